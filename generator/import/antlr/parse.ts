// The syntax of a .g4 file. Of a parser rule, only the literals are read.
import { ANY } from '../../charset/charset.ts';
import { MAX_GROUP_DEPTH } from '../../pattern/limits.ts';
import {
  type Characters,
  type Code,
  type Command,
  DEFAULT_MODE,
  type Element,
  EMPTY,
  EOF,
  type Grammar,
  type LexerRule,
  type Name,
  repeat,
  sequence,
} from './grammar.ts';
import { failure, Scanner } from './scanner.ts';
import { anyOf, codePointsOf, joined, negated, rangeOf, readSet } from './sets.ts';

/** `inherited` is the `caseInsensitive` of the grammar that imports this one, whose options alone count. */
export function parseGrammar(file: string, text: string, inherited?: boolean): Grammar {
  return new Parser(new Scanner(file, text), inherited).run();
}

export const ignoresCase = (options: Grammar['options'], otherwise = false): boolean =>
  options.has('caseInsensitive') ? options.get('caseInsensitive')!.text === 'true' : otherwise;

class Parser {
  private readonly input: Scanner;
  private readonly grammar: Grammar;
  private readonly inherited: boolean | undefined;
  private mode = DEFAULT_MODE;
  /** These are about the rule at hand. */
  private ignoreCase = false;
  private code: Code[] = [];
  private literals: Name[] = [];
  private atoms = 0;

  constructor(input: Scanner, inherited: boolean | undefined) {
    this.input = input;
    this.inherited = inherited;
    const kind = input.acceptWord('lexer') ? 'lexer' : input.acceptWord('parser') ? 'parser' : 'combined';
    if (!input.acceptWord('grammar')) throw input.unexpected('"grammar"');
    this.grammar = {
      ...{ kind, name: input.name(), options: new Map(), imports: [], tokens: [], channels: [] },
      ...{ modes: [DEFAULT_MODE], members: [], rules: [], literals: new Map() },
    };
    input.expect(';');
  }

  run(): Grammar {
    const { input, grammar } = this;
    while (!input.isAtEnd) {
      if (input.accept('@')) {
        this.namedAction();
        continue;
      }
      const isFragment = input.acceptWord('fragment');
      const name = input.name();
      if (name.text === 'options' && input.sees('{')) grammar.options = this.options();
      else if ((name.text === 'tokens' || name.text === 'channels') && input.accept('{'))
        grammar[name.text].push(...this.names('}').map(({ text }) => text));
      else if (name.text === 'import') grammar.imports.push(...this.names(';'));
      else if (name.text === 'mode') this.enterMode();
      else if (/^\p{Lu}/u.test(name.text)) grammar.rules.push(this.lexerRule(name, isFragment));
      else this.parserRule(name);
    }
    return grammar;
  }

  private enterMode(): void {
    this.mode = this.input.name().text;
    if (!this.grammar.modes.includes(this.mode)) this.grammar.modes.push(this.mode);
    this.input.expect(';');
  }

  private namedAction(): void {
    const { input } = this;
    const first = input.name().text;
    const [scope, name] = input.accept('::') ? [first, input.name().text] : ['lexer', first];
    const code = input.acceptCode();
    if (!code) throw input.unexpected('"{"');
    if (scope === 'lexer' && name === 'members') this.grammar.members.push(code);
  }

  private options(): Grammar['options'] {
    const { input } = this;
    const options: Grammar['options'] = new Map();
    input.expect('{');
    while (!input.accept('}')) {
      const key = input.name().text;
      input.expect('=');
      const value = input.acceptLiteral() ?? input.acceptCode() ?? input.name();
      while (input.accept('.')) value.text += `.${input.name().text}`;
      options.set(key, value);
      input.expect(';');
    }
    return options;
  }

  /** Of `A = B`, as an import may have it, B counts. */
  private names(closer: string): Name[] {
    const { input } = this;
    const names: Name[] = [];
    while (!input.accept(closer)) {
      const name = input.name();
      names.push(input.accept('=') ? input.name() : name);
      if (!input.sees(closer)) input.expect(',');
    }
    return names;
  }

  private parserRule(name: Name): void {
    const { input } = this;
    const skipCode = (): unknown => input.acceptCode() ?? input.acceptCode('[', ']');
    while (!input.accept(':')) if (!skipCode()) input.skip('":"');
    this.ignoreCase = this.inherited ?? ignoresCase(this.grammar.options);
    const rules: LexerRule[] = [];
    while (!input.accept(';')) {
      const literal = input.acceptLiteral();
      if (literal) {
        const { text, origin } = literal;
        const body = this.literal(literal);
        rules.push({
          name: text,
          origin,
          mode: DEFAULT_MODE,
          isFragment: false,
          body,
          commands: [],
          code: [],
        });
      } else if (input.sees('<')) this.elementOptions();
      else if (!skipCode()) input.skip('";"');
    }
    while (input.acceptWord('catch') || input.acceptWord('finally')) while (skipCode());
    this.grammar.literals.set(name.text, rules);
  }

  private lexerRule({ text: name, origin }: Name, isFragment: boolean): LexerRule {
    const { input } = this;
    const options = input.acceptWord('options') ? this.options() : new Map();
    this.ignoreCase = ignoresCase(options, this.inherited ?? ignoresCase(this.grammar.options));
    [this.code, this.literals, this.atoms] = [[], [], 0];
    input.expect(':');
    const alternatives = this.alternatives(0);
    const commands = input.accept('->') ? this.commands() : [];
    if (commands.length > 0 && (alternatives.length > 1 || input.sees('|')))
      throw failure(
        `rule ${name} has a command for one of several alternatives, which ANTLR refuses`,
        commands[0]!.origin,
        'put the alternatives in parentheses, or make each a rule',
      );
    input.expect(';');
    // These are the forms that ANTLR looks for.
    const calls = commands.filter(({ argument }) => argument !== undefined);
    const isBare =
      this.code.length > 0
        ? this.code.length + commands.length === 1
        : commands.length < 3 && calls.length < 2;
    const isAlias =
      this.atoms === 1 && alternatives.length === 1 && isBare && !isFragment && options.size === 0;
    const alias = isAlias ? this.literals[0]?.text : undefined;
    return {
      name,
      origin,
      mode: this.mode,
      isFragment,
      body: anyOf(alternatives),
      commands,
      code: this.code,
      alias,
    };
  }

  private commands(): Command[] {
    const { input } = this;
    const commands: Command[] = [];
    do {
      const { text: name, origin } = input.name();
      const argument = input.accept('(') ? input.name().text : undefined;
      if (argument !== undefined) input.expect(')');
      commands.push({ name, argument, origin });
    } while (input.accept(','));
    return commands;
  }

  private alternatives(depth: number): Element[] {
    const { input } = this;
    if (depth > MAX_GROUP_DEPTH) throw failure(`groups nest more than ${MAX_GROUP_DEPTH} deep`, input.origin);
    const alternatives: Element[] = [];
    do {
      const items: Element[] = [];
      while (!['|', ')', ';', '->'].some((end) => input.sees(end))) items.push(this.element(depth));
      alternatives.push(sequence(items));
    } while (input.accept('|'));
    return alternatives;
  }

  private element(depth: number): Element {
    const { input } = this;
    const code = input.acceptCode();
    if (code) {
      this.code.push({ ...code, kind: input.accept('?') ? 'predicate' : 'action' });
      this.elementOptions();
      return EMPTY;
    }
    const body = this.atom(depth);
    this.atoms++;
    this.elementOptions();
    const suffix = ['?', '*', '+'].find((each) => input.accept(each));
    if (suffix === undefined) return body;
    this.atoms++;
    return repeat(body, suffix === '+' ? 1 : 0, suffix === '?' ? 1 : Infinity, input.accept('?'));
  }

  private atom(depth: number): Element {
    const { input } = this;
    if (input.accept('(')) {
      const alternatives = this.alternatives(depth + 1);
      input.expect(')');
      return anyOf(alternatives);
    }
    if (input.accept('.')) return { kind: 'chars', set: ANY };
    if (input.accept('~')) return negated(this.excluded());
    const literal = input.acceptLiteral();
    if (literal && input.sees('..')) return this.range(literal);
    if (literal) {
      this.literals.push(literal);
      return this.literal(literal);
    }
    const set = input.acceptSet();
    if (set) return readSet(set, this.ignoreCase, this.code);
    const name = input.acceptName();
    if (!name) throw input.unexpected('a literal, a set, a name or ";"');
    // A label means nothing to a lexer.
    if (input.accept('=') || input.accept('+=')) return this.atom(depth + 1);
    return name.text === 'EOF' ? EOF : { kind: 'reference', name: name.text, origin: name.origin };
  }

  private literal(literal: Name): Element {
    const { ignoreCase } = this;
    return sequence(
      codePointsOf(literal).map((codePoint) => ({
        kind: 'chars',
        set: rangeOf(codePoint, codePoint, ignoreCase, literal),
        letter: ignoreCase ? String.fromCodePoint(codePoint) : undefined,
      })),
    );
  }

  /** What follows a `~`. */
  private excluded(): Characters {
    const { input } = this;
    const member = (): Characters => {
      const set = input.acceptSet();
      if (set) return readSet(set, this.ignoreCase, this.code);
      const literal = input.acceptLiteral();
      if (!literal) throw input.unexpected('a literal or a set');
      return this.range(literal);
    };
    if (!input.accept('(')) return member();
    const members = [member()];
    while (input.accept('|')) members.push(member());
    input.expect(')');
    return joined(members);
  }

  /** `'a'..'z'`, or just `'a'`. */
  private range(from: Name): Characters {
    const { input } = this;
    const to = input.accept('..') ? input.acceptLiteral() : from;
    if (!to) throw input.unexpected('a literal');
    const [first, last] = [from, to].map((end) => {
      const [codePoint, ...more] = codePointsOf(end);
      if (more.length > 0) throw failure(`${end.text} is more than one character`, end.origin);
      return codePoint!;
    });
    return { kind: 'chars', set: rangeOf(first!, last!, this.ignoreCase, from) };
  }

  /** Such as `<assoc = right>`. */
  private elementOptions(): void {
    const { input } = this;
    if (!input.accept('<')) return;
    while (!input.accept('>')) if (!(input.acceptLiteral() ?? input.acceptCode())) input.skip('">"');
  }
}

// The tokens of C code, after its preprocessor. Headers are not read, and nothing is defined but what the file defines.
import { check } from '../limits.ts';

export interface Token {
  text: string;
  /** Its place in the code, or that of the use of the macro that it comes from. */
  start: number;
  end: number;
  macro?: string;
}

interface Macro {
  parameters?: string[];
  body: Token[];
}

/** Comments, strings and character constants, in which a brace does not count. */
export const C_TEXT = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/;
const DIRECTIVE = new RegExp(`^[ \\t]*#(?:${C_TEXT.source}|\\\\\\n|.)*`, 'gm');
const TOKEN = new RegExp(
  `${C_TEXT.source}|\\.?\\d(?:[eEpP][-+]|[\\w.])*|\\w+|\\.\\.\\.|->|::|##|\\+\\+|--|&&|\\|\\||(?:<<|>>|[-+*/%&|^!=<>])=?|[^\\s\\\\]`,
  'g',
);
const TOKEN_OR_DIRECTIVE = new RegExp(`(${DIRECTIVE.source})|${TOKEN.source}`, 'gm');

function split(code: string, regexp: RegExp): Token[] {
  return Array.from(code.matchAll(regexp), ({ 0: text, 1: directive, index }) => ({
    text: directive ? `\n${text.trim().slice(1)}` : text,
    start: index,
    end: index + text.length,
  })).filter(({ text }) => !/^\/[/*]/.test(text));
}

/** The index of the bracket that closes the one at `from`, or the length. */
export function closerOf(tokens: readonly Token[], from: number): number {
  for (let at = from, depth = 0; at < tokens.length; at++) {
    const { text } = tokens[at]!;
    depth += /^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0;
    if (depth === 0) return at;
  }
  return tokens.length;
}

export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const lists: Token[][] = tokens.length > 0 ? [[]] : [];
  for (let at = 0; at < tokens.length; ) {
    const end = closerOf(tokens, at) + 1;
    if (tokens[at]!.text === ',') lists.push([]);
    else for (const token of tokens.slice(at, end)) lists.at(-1)!.push(token);
    at = end;
  }
  return lists;
}

export class Preprocessor {
  readonly macros = new Map<string, Macro>();
  /** Macros that stand for a number. They keep their names, which may be those of types. */
  readonly constants = new Map<string, number>();
  private readonly evaluate: (tokens: Token[]) => number | undefined;
  private size = 0;

  constructor(evaluate: (tokens: Token[]) => number | undefined) {
    this.evaluate = evaluate;
  }

  tokensOf(code: string): Token[] {
    const parts: Token[][] = [];
    const branches: ('taken' | 'sought' | 'past')[] = [];
    let plain: Token[] = [];
    this.size = 0;
    for (const token of split(code, TOKEN_OR_DIRECTIVE)) {
      const isLive = (branches.at(-1) ?? 'taken') === 'taken';
      if (!token.text.startsWith('\n')) {
        if (isLive) plain.push(token);
        continue;
      }
      parts.push(this.expand(plain, []));
      plain = [];
      const [first, ...rest] = split(token.text, TOKEN);
      const word = first?.text ?? '';
      if (word.startsWith('if')) branches.push(!isLive ? 'past' : this.branch(word, rest));
      else if (word.startsWith('el'))
        branches.push(branches.pop() === 'sought' ? this.branch(word, rest) : 'past');
      else if (word === 'endif') branches.pop();
      else if (isLive && rest[0] && (word === 'define' || word === 'undef')) {
        this.macros.delete(rest[0].text);
        this.constants.delete(rest[0].text);
        if (word === 'define') this.define(rest);
      }
    }
    return [...parts, this.expand(plain, [])].flat();
  }

  private branch(word: string, condition: Token[]): 'taken' | 'sought' {
    const isDefined = ({ text }: Token): boolean => this.macros.has(text) || this.constants.has(text);
    if (word === 'else') return 'taken';
    if (word.endsWith('def')) return condition.some(isDefined) === word.endsWith('ndef') ? 'sought' : 'taken';
    const asked = condition.flatMap((token, at) => {
      const before = condition[at - (condition[at - 1]?.text === '(' ? 2 : 1)];
      if (token.text === 'defined') return [];
      return before?.text === 'defined' && /^\w/.test(token.text)
        ? { ...token, text: `${+isDefined(token)}` }
        : token;
    });
    const numbers = this.expand(asked, []).map((token) =>
      /^[a-z_]/i.test(token.text) ? { ...token, text: `${this.constants.get(token.text) || 0}` } : token,
    );
    return this.evaluate(numbers) ? 'taken' : 'sought';
  }

  private define([name, ...rest]: Token[]): void {
    if (rest[0]?.text === '(' && rest[0].start === name!.end) {
      const end = closerOf(rest, 0);
      const parameters = splitAtCommas(rest.slice(1, end)).map((words) =>
        words.map(({ text }) => text).join(''),
      );
      this.macros.set(name!.text, { parameters, body: rest.slice(end + 1) });
      return;
    }
    const texts = rest.map(({ text }) => text);
    const isArithmetic = texts.every((text) => /^(\d\w*|[-+*|()]|<<|(?!BEGIN$)[A-Z][A-Z\d_]*)$/.test(text));
    const hasCall = texts.some((text, at) => text === '(' && /^\w/.test(texts[at - 1] ?? ''));
    if (isArithmetic && !hasCall && texts.some((text) => /^\d/.test(text))) {
      const known = rest.map((token) => ({
        ...token,
        text: `${this.constants.get(token.text) ?? token.text}`,
      }));
      this.constants.set(name!.text, this.evaluate(known) ?? Number.NaN);
    } else this.macros.set(name!.text, { body: rest });
  }

  private expand(tokens: readonly Token[], within: readonly string[]): Token[] {
    check('codeDepth', within.length);
    const parts: Token[][] = [];
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at]!;
      const macro = within.includes(token.text) ? undefined : this.macros.get(token.text);
      if (within.length > 0) check('codeSize', ++this.size);
      if (!macro || (macro.parameters && tokens[at + 1]?.text !== '(')) {
        parts.push([token]);
        continue;
      }
      const last = macro.parameters ? closerOf(tokens, at + 1) : at;
      const args = splitAtCommas(tokens.slice(at + 2, last));
      // One that only renames something is no code of its own.
      const name = token.macro ?? (macro.body.length > 1 ? token.text : undefined);
      const use = { start: token.start, end: (tokens[last] ?? token).end, macro: name };
      const body = this.substitute(macro, args, use, [...within, '']);
      parts.push(this.expand(body, [...within, token.text]));
      at = last;
    }
    return parts.flat();
  }

  private substitute(
    { parameters = [], body }: Macro,
    args: readonly Token[][],
    use: Omit<Token, 'text'>,
    within: readonly string[],
  ): Token[] {
    const argumentFor = (name: string): Token[] | undefined => {
      const rest = parameters.indexOf(name === '__VA_ARGS__' ? '...' : `${name}...`);
      if (rest >= 0)
        return args.slice(rest).flatMap((arg, at) => (at > 0 ? [{ ...use, text: ',' }, ...arg] : arg));
      return parameters.includes(name) ? (args[parameters.indexOf(name)] ?? []) : undefined;
    };
    let result: Token[] = [];
    for (const [at, { text }] of body.entries()) {
      const [before, after, given] = [body[at - 1]?.text, body[at + 1]?.text, argumentFor(text)];
      if (text === '#' || text === '##') continue;
      let added = given ?? [{ ...use, text }];
      if (before === '#')
        added = [{ ...use, text: JSON.stringify(added.map((token) => token.text).join(' ')) }];
      else if (before === '##' && result.at(-1)?.text === ',')
        result = added.length > 0 ? result : result.slice(0, -1);
      else if (before === '##' && added[0])
        added = [{ ...use, text: (result.pop()?.text ?? '') + added[0].text }, ...added.slice(1)];
      else if (given && after !== '##') added = this.expand(given, within);
      for (const token of added) result.push(token);
    }
    return result;
  }
}

// The tokens of a mode as the rules of a spec.
import { addTodo, changesMode, type Description, newRule, type Origin, type Rule } from '../model.ts';
import { asItem, END_OF_INPUT } from '../patterns/print.ts';
import { ignoreCaseOfKeywords } from '../patterns/trees.ts';
import type { Definitions } from './definitions.ts';
import { emptyAtEnd, type Openness, winnersAtEnd } from './ends.ts';
import { DEFAULT_MODE } from './grammar.ts';
import { findKeywords } from './keywords.ts';
import { Nesting } from './nesting.ts';
import { type Matching, Patterns } from './patterns.ts';
import { unlessTooComplex } from './threads.ts';
import type { Token } from './tokens.ts';

/** How a token that nests is written. */
export interface Form {
  /** With `until`; in pieces; or in pieces only from where it first nests, so that the rest competes by its length. */
  way: 'until' | 'pieces' | 'unrolled';
  /** Its opener is shorter than the whole, so it may have to stand before rules that the whole beats by its length. */
  isFirst: boolean;
}

export class Translator {
  private readonly patterns: Patterns;
  private readonly nesting: Nesting;
  private readonly definitions: Definitions;

  constructor(definitions: Definitions, modes: readonly string[]) {
    this.definitions = definitions;
    this.patterns = new Patterns(definitions);
    this.nesting = new Nesting(definitions, this.patterns, modes);
  }

  /** `forms` has those of the tokens that nest, by their rules' names. */
  rulesOf(tokens: readonly Token[], openness: Openness, forms: ReadonlyMap<string, Form>): Rule[] {
    const { definitions, patterns } = this;
    const { rules, keywords } = findKeywords(tokens, definitions);
    const winners = unlessTooComplex(() => winnersAtEnd(tokens, definitions));
    const first = (winners ?? []).flatMap(([token, element]) =>
      patterns.matchings(element).map((matching) => {
        const notes = ['In ANTLR, EOF counts towards the length of a match, so this beats the rules below.'];
        return newRule(token.origin, { ...token.effects, ...matching, notes, isImplied: true });
      }),
    );
    const rankOf = ({ name }: Token): number => (forms.get(name)?.isFirst ? 0 : 1);
    const own = rules
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .flatMap((token) => {
        const made = unlessTooComplex(() => this.ofToken(token, forms.get(token.name))) ?? [
          this.asWritten(token),
        ];
        if (made.length === 0) made.push(this.neverMatching(token));
        made[0]!.todos.push(...token.todos);
        const words = keywords.get(token);
        for (const rule of words ? made : []) {
          rule.keywords = new Map(words!.types);
          if (words!.ignoreCase) ignoreCaseOfKeywords(rule);
        }
        return made;
      });
    if (!winners)
      addTodo(
        own[0]!,
        'the rules of its mode are too complex to tell which wins at EOF',
        'put those with EOF first',
      );
    return [...first, ...own, ...this.atEnd(tokens, openness)];
  }

  /** The forms that a token that nests may have, the simplest first. It leaves modes behind, so ask a translator of its own. */
  formsFor(token: Token): Form[] {
    if (!unlessTooComplex(() => this.nesting.inPieces(token, false))) return [];
    const ways: Form['way'][] = unlessTooComplex(() => this.nesting.delimited(token))
      ? ['until', 'pieces']
      : ['pieces'];
    const plain = ways.flatMap((way) => [false, true].map((isFirst) => ({ way, isFirst })));
    return [...plain, { way: 'unrolled', isFirst: false }];
  }

  /** With the fragments and further modes that those rules need. */
  describe(modes: ReadonlyMap<string, Rule[]>, origin: Origin): Description {
    return {
      ...{ tool: 'antlr', origin, order: 'longest', start: DEFAULT_MODE, todos: [] },
      fragments: this.patterns.fragments,
      modes: new Map([...modes, ...this.nesting.modes]),
    };
  }

  private ofToken(token: Token, form: Form | undefined): Rule[] | undefined {
    const { body, written, effects, origin } = token;
    if (form)
      return form.way === 'until'
        ? this.nesting.delimited(token)!
        : this.nesting.inPieces(token, form.way === 'unrolled');
    if (this.definitions.nests(body)) return undefined;
    // An empty match that changes no mode is taken for ever, so here it is an error.
    const keepsEmpty = changesMode(effects) && this.definitions.isNullable(body, false);
    const beforeEnd = (matching: Matching): Matching =>
      keepsEmpty && matching.pattern
        ? { pattern: `(?=[^])${asItem(matching.pattern).replace(/^\(\?:\)$/, '')}` }
        : matching;
    return this.patterns
      .matchings(body, keepsEmpty, written)
      .map((matching) => newRule(origin, { ...effects, ...beforeEnd(matching) }));
  }

  /** For a token that is too complex to be made exact. */
  private asWritten({ origin, effects, body }: Token): Rule {
    const isOff = this.definitions.nests(body);
    const rule = newRule(origin, { ...effects, pattern: this.patterns.print(body), isOff });
    if (isOff)
      addTodo(rule, 'it nests in too many ways', 'write it by hand, with `more` and a mode for each');
    else {
      const message =
        'it is too complex to be made exact, and with its lazy repeat may take less than in ANTLR';
      addTodo(rule, message, 'give the lazy part a rule of its own');
    }
    return rule;
  }

  private neverMatching({ origin, effects, body }: Token): Rule {
    const notes = ['Left out here, since it can match no character.'];
    return newRule(origin, { ...effects, pattern: this.patterns.print(body), isOff: true, notes });
  }

  /** ANTLR tries its rules at the end only to finish a token that `more` began, or if the input is empty. */
  private atEnd(tokens: readonly Token[], openness: Openness): Rule[] {
    const token = emptyAtEnd(tokens, this.definitions);
    if (!token) return [];
    const { origin, mode, effects } = token;
    const rule = newRule(origin, {
      ...effects,
      ...(!changesMode(effects) && { goto: mode }),
      pattern: END_OF_INPUT,
    });
    if (openness === 'always') return [rule];
    if (openness === 'sometimes') {
      const message =
        'at the end of the input it applies only if `more` has begun a token, and here it always does';
      addTodo(rule, message, 'give the rules that follow a `more` a mode of their own');
      return [rule];
    }
    if (mode !== DEFAULT_MODE || effects.skip) return [];
    return [{ ...rule, pattern: `(?<![^])${END_OF_INPUT}`, notes: ['For an empty input.'] }];
  }
}

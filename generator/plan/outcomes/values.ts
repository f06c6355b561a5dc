import type { Automata } from '../../automata/automata.ts';
import { escapesCanFail, strayTexts } from '../../automata/conversions.ts';
import { relabel } from '../../automata/dfa.ts';
import { edgeChars, nodesOf } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import type { Conversion, Escape, PatternMatcher, Rule, Spec } from '../../spec/model.ts';
import { rulesAfterMore } from '../../spec/modes.ts';
import type { Program, Programs } from '../programs.ts';
import { Linker } from '../table.ts';

/** A TypeScript type: one by name, or an object. */
export type ValueType = string | { name: string; type: string; isOptional: boolean }[];

export interface ValuedType {
  type: string;
  /** The types that its values can have. */
  valueTypes: readonly ValueType[];
  /** The conversion of all its tokens; absent if that depends on the rule. */
  conversion: number | undefined;
  /** That of its first rule, for a text that no rule has matched. */
  first: number;
}

export interface NumberedConversion extends Pick<Conversion, 'strip' | 'as'> {
  /** An index into `Values.escapes`. */
  escapes: number | undefined;
  groups: { program: Program; parts: { name: string; conversion: number }[] } | undefined;
}

/** What a match must note of its conversion. */
export interface Recorded {
  number: number;
  /** When it must run before the token is taken: on the rule's own match, on the token's whole text, or only in a stream. */
  early: 'match' | 'token' | 'stream' | undefined;
}

const DOUBLE_QUOTE = 0x22;

/**
 * Numbers the spec's conversions from 1; 0 leaves the text as it is. One runs when a token object is made, unless it can
 * fail: then it runs early, so that `scan()` and `next()` give the same kinds.
 */
export class Values {
  readonly conversions: NumberedConversion[] = [];
  readonly types: ValuedType[] = [];
  /** `start` indexes the starts of what `escapeLinker` links. */
  readonly escapes: { rule: Rule; entries: readonly Escape[]; start: number }[] = [];
  readonly escapeLinker = new Linker();
  private readonly numbers = new Map<string, number>();
  private readonly escapeIndexes = new Map<string, number>();
  private readonly recorded = new Map<Rule, Recorded>();
  private readonly mixed = new Set<string>();
  private readonly tools: { spec: Spec; automata: Automata; programs: Programs };

  constructor(tools: Values['tools']) {
    const { spec } = tools;
    this.tools = tools;
    const keywordTypes = new Set(spec.rules.flatMap((rule) => rule.keywords.map(({ type }) => type)));
    const valued = spec.rules.filter((rule) => rule.value && rule.error === undefined);
    for (const rule of valued)
      this.recorded.set(rule, { number: this.numberOf(rule.value, rule), early: this.earlinessOf(rule) });
    for (const type of new Set(valued.map((rule) => rule.type))) {
      const rules = spec.rules.filter((rule) => rule.type === type && !rule.more);
      const conversions = new Set(rules.map((rule) => this.recorded.get(rule)?.number ?? 0));
      const valueTypes = new Map(rules.map(valueTypeOf).map((one) => [JSON.stringify(one), one]));
      if (keywordTypes.has(type)) {
        conversions.add(0);
        valueTypes.set('"string"', 'string');
      }
      if (conversions.size > 1 || rules.some((rule) => this.recorded.get(rule)?.early)) this.mixed.add(type);
      const [first = 0] = conversions;
      this.types.push({
        type,
        valueTypes: valueTypes.has('"unknown"') ? ['unknown'] : [...valueTypes.values()],
        conversion: this.mixed.has(type) ? undefined : first,
        first,
      });
    }
  }

  /** What a match of a rule must record because its type alone does not tell. One that records nothing keeps its text. */
  toRecord(rule: Rule): Recorded | undefined {
    return this.mixed.has(rule.type) && !rule.more ? this.recorded.get(rule) : undefined;
  }

  private numberOf(conversion: Conversion | undefined, rule: Rule): number {
    if (!conversion) return 0;
    const { strip, as, escapes, groups } = conversion;
    const numbered = {
      strip,
      as,
      escapes: escapes && this.indexOf(escapes, rule),
      groups: groups && {
        program: this.tools.programs.ofRule(rule),
        parts: groups.map(({ name, conversion: own }) => ({ name, conversion: this.numberOf(own, rule) })),
      },
    };
    const key = groups ? String(this.tools.spec.rules.indexOf(rule)) : JSON.stringify(numbered);
    if (!this.numbers.has(key)) this.numbers.set(key, this.conversions.push(numbered));
    return this.numbers.get(key)!;
  }

  private indexOf(entries: readonly Escape[], rule: Rule): number {
    const key = JSON.stringify(entries.map(({ pattern, meaning }) => [pattern, meaning]));
    if (!this.escapeIndexes.has(key)) {
      const start = this.escapeLinker.add(
        relabel(this.tools.automata.ofEscapes(entries, rule), (label) => label + 1),
      );
      this.escapeIndexes.set(key, this.escapes.push({ rule, entries, start }) - 1);
    }
    return this.escapeIndexes.get(key)!;
  }

  private earlinessOf(rule: Rule): Recorded['early'] {
    const { groups } = rule.value!;
    if (!groups) return this.canFail(rule.value, rule, undefined) ? 'token' : undefined;
    const { pattern, until, reads } = rule.matcher as PatternMatcher;
    // Later the match is no longer known, or the variables have changed.
    const isLost = until || reads.length > 0 || rulesAfterMore(this.tools.spec).has(rule);
    if (isLost || groups.some(({ conversion, body }) => this.canFail(conversion, rule, body))) return 'match';
    // Later a stream could not wait for more input.
    return nodesOf([pattern], true).some(({ kind }) => kind === 'ahead' || kind === 'boundary')
      ? 'stream'
      : undefined;
  }

  private canFail(conversion: Conversion | undefined, rule: Rule, group: Pattern | undefined): boolean {
    if (conversion?.escapes && escapesCanFail(conversion.escapes, rule, this.tools.automata)) return true;
    // What is no number gives NaN.
    return (
      !!conversion &&
      conversion.as !== 'number' &&
      strayTexts(conversion, rule, group, this.tools)?.length !== 0
    );
  }
}

function valueTypeOf({ value, matcher }: Rule): ValueType {
  const typeOf = (conversion: Conversion | undefined, pattern: Pattern | undefined): string => {
    const { as, strip, escapes } = conversion ?? {};
    if (as === 'number' || as === 'bigint') return as;
    if (as !== 'json') return 'string';
    const firsts = pattern && !strip && !escapes ? edgeChars(pattern, 'first').flat() : [];
    return firsts.length > 0 && firsts.every((codePoint) => codePoint === DOUBLE_QUOTE)
      ? 'string'
      : 'unknown';
  };
  const fields = value?.groups?.map(({ name, conversion, body, isOptional }) => ({
    name,
    type: typeOf(conversion, body),
    isOptional,
  }));
  return fields ?? typeOf(value, matcher.kind === 'pattern' ? matcher.pattern : undefined);
}

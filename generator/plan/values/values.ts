import type { Automata } from '../../automata/automata.ts';
import { escapesCanFail, strayTexts } from '../../automata/conversions.ts';
import { fromCodePoints, intersect } from '../../charset/charset.ts';
import { charsOf, spelled } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import { jsonEscapesOf } from '../../spec/json-string.ts';
import type { Conversion, Rule, Spec } from '../../spec/model.ts';
import { charsOfRule } from '../../spec/traits.ts';
import type { Finders } from '../groups/finders.ts';
import { Numbering } from '../numbering.ts';
import { type EscapeSet, Escapes, firstsOf } from './escapes.ts';
import { type Judge, judgeOf, PLAIN, RIGHT, UNKNOWN, type Verdict } from './judges.ts';
import { type ValueType, valueTypesOf } from './types.ts';

export interface ValuedType {
  type: string;
  valueTypes: readonly ValueType[];
  /** The conversion of a match that records none. */
  usual: number;
  /** That of a text that no rule has matched. */
  taken: number;
}

export interface Steps extends Pick<Conversion, 'strip' | 'trim' | 'radix' | 'as'> {
  escapes?: EscapeSet | undefined;
}

export interface NumberedConversion extends Steps {
  /** `rule` is an index into the spec's rules. */
  groups?: { rule: number; parts: (Steps & { name: string; isOptional: boolean })[] };
  /** Makes it that conversion of groups, for a text that may not match the pattern. */
  verified?: number;
}

/** What a match must note of its conversion. */
export interface Recorded {
  number: number;
  /** When it must run before the token is taken: on the rule's own match, on the token's whole text, or only in a stream. */
  early: 'match' | 'token' | 'stream' | undefined;
}

const QUOTES = { start: 1, end: 1 };
const NO_STRIP = { start: 0, end: 0 };
/** A text without these is to `number` what it is to `Number()`. */
const UNUSUAL_IN_NUMBERS = fromCodePoints(Array.from('_bBiIoOxX', (letter) => letter.charCodeAt(0)));

/**
 * Numbers the spec's conversions from 1; 0 leaves the text as it is. One runs when a token object is made, unless it can
 * fail: then it runs early, so that `scan()` and `next()` give the same kinds.
 */
export class Values {
  readonly escapes: Escapes;
  readonly types: ValuedType[] = [];
  /** Whether a rule can give `number` a text that `Number()` does not take. */
  hasUnusualNumbers = false;
  private readonly numbering = new Numbering<NumberedConversion>();
  /** By rule and verdict. */
  private readonly records = new Map<Rule, Recorded[]>();
  private readonly judges = new Map<Rule, Judge | undefined>();
  /** Whether a token can have text before its match. Any can then, as a caller may change the mode between pieces. */
  private readonly hasPieces: boolean;
  private readonly tools: { spec: Spec; automata: Automata; finders: Finders };

  constructor(tools: Values['tools']) {
    const { spec, automata } = tools;
    this.tools = tools;
    this.escapes = new Escapes(spec, automata);
    this.hasPieces = spec.rules.some((rule) => rule.more && charsOfRule(rule).length > 0);
    const keywordTypes = new Set(spec.rules.flatMap((rule) => rule.keywords.map(({ type }) => type)));
    const valued = spec.rules.filter((rule) => rule.value && rule.error === undefined);
    for (const rule of valued) this.records.set(rule, this.recordsOf(rule));
    for (const type of new Set(valued.map((rule) => rule.type))) {
      const rules = spec.rules.filter((rule) => rule.type === type && !rule.more);
      const records = rules.map((rule) => this.records.get(rule));
      const usual = records.map((all) => all?.[PLAIN]).find((record) => !record?.early)?.number ?? 0;
      const first = records[0]?.[UNKNOWN]?.number ?? 0;
      this.types.push({
        type,
        valueTypes: valueTypesOf(rules, keywordTypes.has(type)),
        // A keyword records nothing, and keeps its text.
        usual: keywordTypes.has(type) ? 0 : usual,
        taken: rules[0]!.value?.groups ? this.numberOf({ verified: first }) : first,
      });
    }
  }

  get conversions(): readonly NumberedConversion[] {
    return this.numbering.all;
  }

  /** What a match of a rule must record because its type alone does not tell. */
  toRecord(rule: Rule, verdict: Verdict): Recorded | undefined {
    const usual = rule.more ? undefined : this.types.find(({ type }) => type === rule.type)?.usual;
    const { number = 0, early } = this.records.get(rule)?.[verdict] ?? {};
    if (usual === undefined || (number === usual && !early)) return undefined;
    return { number: number || this.numberOf({}), early };
  }

  judgeOf(rule: Rule): Judge | undefined {
    return this.judges.get(rule);
  }

  /** Whether a match with this verdict can be this word. */
  canBe(word: string, ignoreCase: boolean, rule: Rule, verdict: Verdict): boolean {
    if (verdict !== RIGHT || !this.judgeOf(rule) || !rule.value!.escapes) return true;
    return intersect(charsOf([spelled(word, ignoreCase)]), firstsOf(rule.value!.escapes)).length > 0;
  }

  private recordsOf(rule: Rule): Recorded[] {
    const value = rule.value!;
    const record = (conversion: Conversion): Recorded => ({
      number: this.numberFor(conversion, rule),
      early: this.earlinessOf(conversion, rule),
    });
    const general = record(value);
    const json = jsonEscapesOf(rule);
    const escapes = json ?? value.escapes;
    if (escapes && this.patternOfText(rule)) {
      const strip = json ? QUOTES : (value.strip ?? NO_STRIP);
      this.judges.set(rule, judgeOf({ escapes, strip, trim: !!value.trim }, rule, this.tools.automata));
    }
    if (!this.judgeOf(rule)) return [general, general, general];
    const records: Recorded[] = [];
    records[PLAIN] = record(json ? { strip: QUOTES, place: value.place } : { ...value, escapes: undefined });
    records[RIGHT] =
      json || !this.asCanFail(value, rule, undefined) ? { ...general, early: undefined } : general;
    records[UNKNOWN] = general;
    return records;
  }

  /** The pattern of a rule's tokens, if an automaton matches all of their text. */
  private patternOfText(rule: Rule): Pattern | undefined {
    const { matcher } = rule;
    if (matcher.kind !== 'pattern' || this.hasPieces) return undefined;
    return matcher.until || matcher.reads.length > 0 ? undefined : matcher.pattern;
  }

  private numberOf(conversion: NumberedConversion): number {
    return this.numbering.idOf(conversion) + 1;
  }

  private numberFor(conversion: Conversion, rule: Rule): number {
    const { strip, trim, escapes, as, groups } = conversion;
    if (!groups)
      return strip || trim || escapes || as ? this.numberOf(this.stepsOf(conversion, rule, undefined)) : 0;
    const parts = groups.map(({ name, conversion: own, body, isOptional }) => ({
      name,
      isOptional,
      ...(own && this.stepsOf(own, rule, body)),
    }));
    return this.numberOf({ groups: { rule: this.tools.spec.rules.indexOf(rule), parts } });
  }

  private stepsOf(
    { strip, trim, escapes, radix, as }: Conversion,
    rule: Rule,
    group: Pattern | undefined,
  ): Steps {
    if (as === 'number') {
      const pattern = escapes ? undefined : (group ?? this.patternOfText(rule));
      this.hasUnusualNumbers ||= radix
        ? radix === 16
        : !pattern || intersect(charsOf([pattern]), UNUSUAL_IN_NUMBERS).length > 0;
    }
    return { strip, trim, escapes: escapes && this.escapes.setOf(escapes, rule), radix, as };
  }

  private earlinessOf(conversion: Conversion, rule: Rule): Recorded['early'] {
    const { groups } = conversion;
    if (!groups) return this.canFail(conversion, rule, undefined) ? 'token' : undefined;
    const finder = this.tools.finders.of(rule);
    // Later the match is no longer known, or the variables have changed.
    const isLost = !this.patternOfText(rule);
    if (isLost || groups.some((group) => this.canFail(group.conversion, rule, group.body))) return 'match';
    // Later a stream could not wait for more input.
    return finder.looksAhead ? 'stream' : undefined;
  }

  private canFail(conversion: Conversion | undefined, rule: Rule, group: Pattern | undefined): boolean {
    if (conversion?.escapes && escapesCanFail(conversion.escapes, rule, this.tools.automata)) return true;
    return !!conversion && this.asCanFail(conversion, rule, group);
  }

  /** What is no number gives NaN. */
  private asCanFail(conversion: Conversion, rule: Rule, group: Pattern | undefined): boolean {
    const { as } = conversion;
    if (as !== 'bigint' && as !== 'json') return false;
    return (this.hasPieces && !group) || strayTexts(conversion, rule, group, this.tools)?.length !== 0;
  }
}

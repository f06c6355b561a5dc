import type { Dfa } from '../../automata/dfa.ts';
import type { Mode, Rule, Spec } from '../../spec/model.ts';
import { RIGHT, UNKNOWN, type Verdict, withVerdicts } from '../values/judges.ts';
import type { Recorded, Values } from '../values/values.ts';
import { type Effect, effectOf } from './effects.ts';
import type { Kinds } from './kinds.ts';

/** The outcome of a match that equals one of some words, and of one that does not. */
export interface Lookup {
  words: readonly Word[];
  ignoreCase: boolean;
  otherwise: number;
}

export interface Word {
  text: string;
  outcome: number;
}

/**
 * Numbers what a match can come to. An outcome holds a kind in its low bits and an action above them. Action 0 is
 * to deliver the token, so the commonest outcomes are just kinds; action 1 is that nothing matched.
 */
export class Outcomes {
  readonly kindBits: number;
  readonly effects: { action: number; effect: Effect; types: Set<string> }[] = [];
  readonly lookups: (Lookup & { action: number })[] = [];
  /** Those of matches in which the automaton has met an escape that may be wrong. They are rare, and slow anyway. */
  readonly doubted = new Set<number>();
  private readonly actions = new Map<string, number>([['{}', 0]]);
  private readonly effectsByAction = new Map<number, Outcomes['effects'][number]>();
  private readonly spec: Spec;
  private readonly kinds: Kinds;
  private readonly values: Values;

  constructor(spec: Spec, kinds: Kinds, values: Values) {
    this.spec = spec;
    this.kinds = kinds;
    this.values = values;
    this.kindBits = 32 - Math.clz32(kinds.types.length);
    // Actions are numbered in the order written, so that a new rule renumbers none before it.
    for (const rule of spec.rules) this.ofRule(rule);
  }

  /** How many actions there are so far. */
  get actionCount(): number {
    return this.actions.size + 1;
  }

  /** The outcome of a match of `rule`, leaving its keywords aside. */
  ofRule(rule: Rule, mode?: Mode, verdict: Verdict = UNKNOWN): number {
    return this.of(rule, mode, rule.type, this.values.toRecord(rule, verdict));
  }

  /** The same, by way of a look-up among its keywords and, before them, the `promoted` words. */
  withKeywords(
    rule: Rule,
    mode?: Mode,
    verdict: Verdict = UNKNOWN,
    promoted?: Pick<Lookup, 'words' | 'ignoreCase'>,
  ): number {
    const own = rule.keywords.map(({ word, type }) => ({
      text: word,
      outcome: this.of(rule, mode, type, undefined),
    }));
    const ignoreCase = promoted?.ignoreCase ?? rule.ignoreCase;
    const words = [...(promoted?.words ?? []), ...own].filter(({ text }) =>
      this.values.canBe(text, ignoreCase, rule, verdict),
    );
    const otherwise = this.ofRule(rule, mode, verdict);
    if (words.length === 0) return otherwise;
    const lookup = { words, ignoreCase, otherwise };
    return (
      this.actionOf(JSON.stringify(lookup), (action) => this.lookups.push({ ...lookup, action })) <<
      this.kindBits
    );
  }

  /** An automaton of a mode's rules, with outcomes for its labels. */
  label(dfa: Dfa, mode: Mode, promoted?: ReadonlyMap<number, Pick<Lookup, 'words' | 'ignoreCase'>>): Dfa {
    const { rules } = this.spec;
    const labels = new Map<string, number>();
    const labelled = withVerdicts(
      dfa,
      (index) => this.values.judgeOf(rules[index]!),
      (index, verdict) => {
        const key = `${index} ${verdict}`;
        if (!labels.has(key))
          labels.set(key, this.withKeywords(rules[index]!, mode, verdict, promoted?.get(index)));
        return labels.get(key)!;
      },
    );
    for (const [index, { value }] of rules.entries()) {
      // No byte is known to be right, and they are not rare.
      if (value?.escapes?.some(({ meaning }) => 'isByte' in meaning && meaning.isByte)) continue;
      const [right, unknown] = [RIGHT, UNKNOWN].map((verdict) => labels.get(`${index} ${verdict}`));
      if (right !== undefined && unknown !== undefined && right !== unknown) this.doubted.add(unknown);
    }
    return labelled;
  }

  /** The type that an outcome gives, unless it is a keyword's. */
  typeOf(outcome: number): string {
    const kind = (this.lookupOf(outcome)?.otherwise ?? outcome) & ((1 << this.kindBits) - 1);
    return this.kinds.types[kind - 1]!;
  }

  lookupOf(outcome: number): Outcomes['lookups'][number] | undefined {
    return this.lookups.find(({ action }) => action === outcome >> this.kindBits);
  }

  /** Whether the match is skipped and does nothing else. */
  isJustSkipped(outcome: number): boolean {
    return outcome >> this.kindBits === this.actions.get('{"skip":true}');
  }

  private of(rule: Rule, mode: Mode | undefined, type: string, conversion: Recorded | undefined): number {
    const effect = Object.assign(effectOf(rule, mode, type, this.spec, this.kinds), { conversion });
    const key = JSON.stringify(
      effect.delimited ? { ...effect, delimited: this.spec.rules.indexOf(rule) } : effect,
    );
    const action = this.actionOf(key, (added) => {
      const entry = { action: added, effect, types: new Set<string>() };
      this.effects.push(entry);
      this.effectsByAction.set(added, entry);
    });
    this.effectsByAction.get(action)?.types.add(type);
    return (action << this.kindBits) | this.kinds.of(type);
  }

  private actionOf(key: string, onNew: (action: number) => void): number {
    if (!this.actions.has(key)) {
      const action = this.actionCount;
      this.actions.set(key, action);
      onNew(action);
    }
    return this.actions.get(key)!;
  }
}

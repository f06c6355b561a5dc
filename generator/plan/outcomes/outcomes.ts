import { type Dfa, relabel } from '../../automata/dfa.ts';
import type { Mode, Rule, Spec } from '../../spec/model.ts';
import { type Effect, effectOf } from './effects.ts';
import type { Kinds } from './kinds.ts';
import type { Recorded, Values } from './values.ts';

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
  ofRule(rule: Rule, mode?: Mode): number {
    return this.of(rule, mode, rule.type, this.values.toRecord(rule));
  }

  /** The same, by way of a look-up among its keywords and, before them, the `promoted` words. */
  withKeywords(rule: Rule, mode?: Mode, promoted?: { words: readonly Word[]; ignoreCase: boolean }): number {
    const own = rule.keywords.map(({ word, type }) => ({
      text: word,
      outcome: this.of(rule, mode, type, undefined),
    }));
    const words = [...(promoted?.words ?? []), ...own];
    if (words.length === 0) return this.ofRule(rule, mode);
    const lookup = {
      words,
      ignoreCase: promoted?.ignoreCase ?? rule.ignoreCase,
      otherwise: this.ofRule(rule, mode),
    };
    return (
      this.actionOf(JSON.stringify(lookup), (action) => this.lookups.push({ ...lookup, action })) <<
      this.kindBits
    );
  }

  /** An automaton of a mode's rules, with outcomes for its labels. */
  label(dfa: Dfa, mode: Mode, promoted?: ReadonlyMap<number, Pick<Lookup, 'words' | 'ignoreCase'>>): Dfa {
    const labels = new Map<number, number>();
    return relabel(dfa, (index) => {
      if (!labels.has(index))
        labels.set(index, this.withKeywords(this.spec.rules[index]!, mode, promoted?.get(index)));
      return labels.get(index)!;
    });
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

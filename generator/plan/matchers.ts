import type { Automata } from '../automata/automata.ts';
import { type Dfa, relabel } from '../automata/dfa.ts';
import type { Rule, Spec } from '../spec/model.ts';
import type { Kinds } from './kinds.ts';
import type { Outcomes } from './outcomes.ts';
import { exactTexts } from './spellings.ts';
import { Linker } from './tables.ts';

/** One way for a type to match on its own. `start` indexes the starts of the matchers' automaton. */
export type Matcher =
  | { kind: 'text'; text: string }
  | { kind: 'automaton'; start: number }
  | { kind: 'fallback'; mode: number; outcome: number }
  | { kind: 'eof' };

/** What `match()` needs: for each kind, counted from 1, its ways to match. */
export interface Matchers {
  byKind: Matcher[][];
  dfa: Dfa;
}

export function planMatchers(spec: Spec, automata: Automata, kinds: Kinds, outcomes: Outcomes): Matchers {
  const linker = new Linker();
  const byKind = kinds.types.map((): Matcher[] => []);
  const add = (types: readonly string[], matchers: readonly Matcher[]): void => {
    for (const type of new Set(types))
      for (const matcher of matchers) byKind[kinds.of(type) - 1]!.push(matcher);
  };
  const matchersOf = (rule: Rule, outcome: number): Matcher[] => {
    const { matcher } = rule;
    if (matcher.kind === 'eof') return [{ kind: 'eof' }];
    if (matcher.kind === 'fallback') {
      return spec.modes.flatMap(({ rules }, mode) =>
        rules.includes(rule) ? { kind: 'fallback', mode, outcome } : [],
      );
    }
    return [
      {
        kind: 'automaton',
        start: linker.add(relabel(automata.ofPattern(matcher.pattern, rule), () => outcome)),
      },
    ];
  };
  for (const rule of spec.rules) {
    const texts = exactTexts(rule)?.map((text): Matcher => ({ kind: 'text', text }));
    // Asked for every rule, so that even one that never wins has its action, and no helper in the lexer is unused.
    const outcome = outcomes.ofRule(rule);
    add([rule.type], texts ?? matchersOf(rule, outcome));
    const keywordTypes = rule.keywords.map(({ type }) => type);
    if (keywordTypes.length > 0) add(keywordTypes, matchersOf(rule, outcomes.withKeywords(rule)));
  }
  return { byKind, dfa: linker.link() };
}

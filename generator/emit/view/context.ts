import { isSignificant } from '../../plan/outcomes/effects.ts';
import type { Plan } from '../../plan/plan.ts';
import { START_OF_INPUT } from '../../spec/model.ts';

export interface ContextView {
  start: string;
  /** What `countsAs` adds to the types. */
  labels: string[];
  /** By mode: what a run at which no rule matches counts as, or 0 if it leaves the previous token as it is. */
  ofRuns: number[];
  /** Whether the lexer must know of line breaks since the previous token. */
  sameLine: boolean;
}

export function contextView({ spec, kinds, modes, dfa, automata }: Plan): ContextView | undefined {
  if (!kinds.tracksContext) return undefined;
  return {
    start: START_OF_INPUT,
    sameLine: dfa.states.some(
      (state) => state.kind === 'test' && automata.guards.all[state.guard]!.kind === 'sameLine',
    ),
    labels: kinds.contexts.slice(kinds.types.length + 1),
    ofRuns: modes.map(({ fallback }) => {
      if (!fallback) return kinds.of(spec.errorType);
      const { rule } = fallback;
      return isSignificant(rule) && !rule.more ? kinds.of(rule.countsAs ?? rule.type) : 0;
    }),
  };
}

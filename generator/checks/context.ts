import type { Automata } from '../automata/automata.ts';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { PatternMatcher, Rule, Spec } from '../spec/model.ts';

/** What every check works with. */
export interface Context {
  spec: Spec;
  automata: Automata;
  reporter: Reporter;
}

export type PatternRule = Rule & { matcher: PatternMatcher };

export function hasPattern(rule: Rule): rule is PatternRule {
  return rule.matcher.kind === 'pattern';
}

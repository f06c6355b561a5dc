import type { Automata } from '../automata/automata.ts';
import { type Dfa, relabel } from '../automata/dfa.ts';
import type { Rule, Spec } from '../spec/model.ts';
import { canBeEmpty } from '../spec/traits.ts';
import { cutOf, type Link, linksOf } from './heads.ts';
import type { Kinds } from './outcomes/kinds.ts';
import type { Outcomes } from './outcomes/outcomes.ts';
import type { Program, Programs } from './programs.ts';
import { exactTexts } from './spellings.ts';
import { Linker } from './table.ts';
import { PLAIN } from './values/judges.ts';

/** One way for a type to match on its own. `start` indexes the starts of `Match.dfa`. */
export type Way =
  | { kind: 'text'; text: string }
  | { kind: 'automaton'; start: number }
  | { kind: 'fallback'; mode: number; outcome: number }
  | { kind: 'program'; program: Program; outcome: number; canBeEmpty: boolean }
  | { kind: 'headed'; head: Link[]; start: number; canBeEmpty: boolean }
  | { kind: 'eof' }
  /** The first piece of a token, after which lexing goes on from this mode. */
  | { kind: 'more'; piece: Way; mode: number };

/** What `match()` needs: for each kind, counted from 1, its ways to match. */
export interface Match {
  byKind: Way[][];
  dfa: Dfa;
}

export function planMatch(tools: {
  spec: Spec;
  automata: Automata;
  kinds: Kinds;
  outcomes: Outcomes;
  programs: Programs;
  linker: Linker;
}): Match {
  const { spec, automata, kinds, outcomes, programs } = tools;
  const linker = new Linker();
  const byKind = kinds.types.map((): Way[] => []);
  const add = (types: readonly string[], ways: readonly Way[]): void => {
    for (const type of new Set(types)) for (const way of ways) byKind[kinds.of(type) - 1]!.push(way);
  };
  const waysOf = (rule: Rule, outcome: number): Way[] => {
    const { matcher } = rule;
    if (matcher.kind === 'eof') return [{ kind: 'eof' }];
    if (matcher.kind === 'fallback') {
      return spec.modes.flatMap(({ rules }, mode) =>
        rules.includes(rule) ? { kind: 'fallback', mode, outcome } : [],
      );
    }
    const { head, tail } = cutOf(rule);
    if (!tail)
      return [{ kind: 'program', program: programs.ofRule(rule), outcome, canBeEmpty: canBeEmpty(rule) }];
    const start = linker.add(relabel(automata.ofPattern(tail, rule), () => outcome));
    return head.length > 0
      ? [{ kind: 'headed', head: linksOf(head, rule, tools), start, canBeEmpty: canBeEmpty(rule) }]
      : [{ kind: 'automaton', start }];
  };
  const inOrderOfTries = (rule: Rule): readonly string[] | undefined => {
    const isList = spec.order === 'first' && rule.matcher.kind === 'pattern' && rule.matcher.literals;
    return isList ? exactTexts(rule)?.toSorted((a, b) => b.length - a.length) : exactTexts(rule);
  };
  for (const rule of spec.rules) {
    if (rule.more) {
      for (const [index, mode] of spec.modes.entries()) {
        const pieces = mode.rules.includes(rule) ? waysOf(rule, outcomes.ofRule(rule, mode)) : [];
        add(
          [rule.type],
          pieces.map((piece) => ({ kind: 'more', piece, mode: index })),
        );
      }
      continue;
    }
    const texts = inOrderOfTries(rule)?.map((text): Way => ({ kind: 'text', text }));
    // Asked for every rule, so that even one that never wins has its action, and no helper in the lexer is unused.
    const outcome = outcomes.ofRule(rule);
    add([rule.type], texts ?? waysOf(rule, outcome));
    const keywordTypes = rule.keywords.map(({ type }) => type);
    if (keywordTypes.length > 0)
      add(keywordTypes, waysOf(rule, outcomes.withKeywords(rule, undefined, PLAIN)));
  }
  return { byKind, dfa: linker.link() };
}

import { Automata } from '../automata/automata.ts';
import { NONE } from '../automata/dfa.ts';
import { type Attempt, attempt } from '../automata/run.ts';
import { union } from '../charset/charset.ts';
import { hasPattern, type PatternRule } from '../checks/context.ts';
import { shown } from '../checks/examples.ts';
import type { Place } from '../diagnostics/diagnostic.ts';
import type { Mode, Spec } from '../spec/model.ts';
import { describeSet } from './describe.ts';

/** Where the lexer stood, and the token that it gave there unless it threw. */
export interface Moment {
  offset: number;
  mode: string;
  previous: string | undefined;
  token: { type: string; text: string } | undefined;
}

/** What one rule did. `matched` is the text that it matched, if any. */
export interface Verdict {
  rule: string;
  /** Where the rule is written, if it is one. */
  place?: Place;
  matched: string | undefined;
  reason: string;
}

type Entry = Attempt & { rule: PatternRule; applies: boolean };

/** Tells why a lexer did what it did on one text. */
export class Explainer {
  private readonly spec: Spec;
  private readonly text: string;
  private readonly automata: Automata;

  constructor(spec: Spec, text: string) {
    this.spec = spec;
    this.text = text;
    this.automata = new Automata(spec);
  }

  /** The winner first, and then every rule that got past its first character. */
  verdictsAt({ offset, mode: name, previous, token }: Moment): Verdict[] {
    const { indentation, modes } = this.spec;
    const mode = modes.find((candidate) => candidate.name === name)!;
    if (token?.text === '' || (token && token.type === indentation?.indent)) {
      const isEof = mode.rules.some(({ type, matcher }) => type === token.type && matcher.kind === 'eof');
      return [
        {
          rule: token.type,
          matched: undefined,
          reason: isEof ? 'the input ends in this mode' : 'comes from `indentation`',
        },
      ];
    }
    const entries = this.entriesAt(offset, mode, previous);
    const matches = entries.filter(({ applies, end }) => applies && end !== NONE);
    const winner = this.spec.order === 'first' ? matches[0] : longestOf(matches);
    const others = entries
      .filter((entry) => entry !== winner)
      .sort((a, b) => b.end - a.end || b.reached - a.reached);
    const verdictOf = ({ rule, end }: Entry, reason: string): Verdict => ({
      rule: rule.error === undefined ? rule.label : 'error',
      place: rule.place,
      matched: end === NONE ? undefined : this.text.slice(offset, end),
      reason,
    });
    const fallback = token && mode.rules.find(({ matcher }) => matcher.kind === 'fallback');
    return [
      ...(winner ? [verdictOf(winner, whyWon(winner, matches, this.spec.order, token?.type))] : []),
      ...(!winner && fallback
        ? [
            {
              rule: fallback.label,
              place: fallback.place,
              matched: token.text,
              reason: 'wins: it is the fallback, and no rule matches here',
            },
          ]
        : []),
      ...others.map((entry) => verdictOf(entry, this.whyLost(entry, winner, matches, offset, previous))),
    ];
  }

  private entriesAt(offset: number, mode: Mode, previous: string | undefined): Entry[] {
    return mode.rules.filter(hasPattern).flatMap((rule) => {
      const found = attempt(
        this.automata,
        this.automata.ofPattern(rule.matcher.pattern, rule),
        this.text,
        offset,
      );
      const applies = !rule.context || rule.context.names.includes(previous!) !== rule.context.negated;
      return (applies ? found.reached : found.end) > offset ? { ...found, rule, applies } : [];
    });
  }

  private whyLost(
    entry: Entry,
    winner: Entry | undefined,
    matches: readonly Entry[],
    offset: number,
    previous: string | undefined,
  ): string {
    const { rule, end, reached, state, applies } = entry;
    if (!applies) return `does not apply after ${previous}`;
    if (end !== NONE && winner) {
      if (end === winner.end) return 'as long, but later in the list';
      if (end > winner.end) {
        return this.spec.order === 'first'
          ? 'longer, but later in the list; without `order: first` the longest match wins'
          : `longer, but the opener of ${winner.rule.label} comes earlier in the list`;
      }
      if (entry === matches[0]) return 'earlier in the list, but shorter; with `order: first` it would win';
      return matches.indexOf(entry) < matches.indexOf(winner)
        ? 'earlier in the list, but shorter'
        : 'shorter';
    }
    const read = `no match: read ${shown(this.text.slice(offset, reached))}`;
    const edges = this.automata.ofPattern(rule.matcher.pattern, rule).states[state]?.edges;
    if (!edges) return `${read}, but an assertion does not hold`;
    const expected = union(this.automata.alphabet.classes.filter((_, classId) => edges[classId] !== NONE));
    const next = this.text.codePointAt(reached);
    return `${read}, then needed ${describeSet(expected)} but found ${next === undefined ? 'the end' : shown(String.fromCodePoint(next))}`;
  }
}

function longestOf(matches: readonly Entry[]): Entry | undefined {
  let winner: Entry | undefined;
  for (const entry of matches) {
    if (!winner || entry.end > winner.end) winner = entry;
    if (winner === entry && entry.rule.matcher.until) break;
  }
  return winner;
}

function whyWon(
  { rule, end }: Entry,
  matches: readonly Entry[],
  order: Spec['order'],
  type: string | undefined,
): string {
  const rivals = matches.filter((other) => other.rule !== rule);
  let reason = 'the longest match';
  if (rivals.some((rival) => rival.end === end)) reason = 'the earliest of the longest matches';
  if (order === 'first') reason = 'the first rule that matches';
  if (rivals.length === 0) reason = 'the only match';
  if (rule.matcher.until) reason = 'an opener, so the token runs on to its closer';
  const { transition } = rule;
  const notes = [
    rule.keywords.some((keyword) => keyword.type === type) &&
      type !== rule.type &&
      `it is the keyword ${type}`,
    rule.skip && 'skipped',
    transition && ('mode' in transition ? `${transition.kind} ${shown(transition.mode)}` : 'pop'),
  ];
  return [`wins: ${reason}`, ...notes.filter(Boolean)].join('; ');
}

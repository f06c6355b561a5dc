import { Automata } from '../automata/automata.ts';
import { NONE } from '../automata/dfa.ts';
import { type Attempt, attempt } from '../automata/run.ts';
import { type CharSet, union } from '../charset/charset.ts';
import { hasPattern, type PatternRule } from '../checks/context.ts';
import type { Place } from '../diagnostics/diagnostic.ts';
import { harmless, shown } from '../diagnostics/wording.ts';
import { spelled } from '../pattern/shape.ts';
import { withSlotsFilled } from '../pattern/slots.ts';
import type { Pattern, Slot } from '../pattern/tree.ts';
import type { Mode, Rule, Spec } from '../spec/model.ts';
import { transitionIn } from '../spec/modes.ts';
import { canBeEmpty } from '../spec/traits.ts';
import { describeSet } from './describe.ts';

/** What explaining needs of a lexer's saved state. Each part is there only if the spec uses its feature. */
export interface LexerState {
  offset: number;
  modes?: string[];
  previous?: string;
  sameLine?: boolean;
  variables?: Spec['variables'];
  rounds?: { mode: string; previous?: string; depth: number }[];
}

/** Where the lexer stood, and the text that it took there unless it threw. A piece of a token has no type. */
export interface Moment {
  state: LexerState;
  taken: { type?: string; text: string } | undefined;
}

/** What one rule did. `matched` is the text that it matched, if any. */
export interface Verdict {
  rule: string;
  /** Where the rule is written, if it is one. */
  place?: Place;
  matched: string | undefined;
  reason: string;
}

/** The automata of a spec whose variables have been filled in, and the patterns that this gave its rules. */
interface Filled {
  automata: Automata;
  patterns: ReadonlyMap<Rule, Pattern>;
}

type Entry = Attempt & {
  /** The characters with which it could have gone on, unless an assertion stopped it. */
  needed: CharSet | undefined;
  rule: PatternRule;
  /** Why the rule is out of the running, if it is. */
  obstacle: string | undefined;
};

/** Tells why a lexer did what it did on one text. */
export class Explainer {
  private readonly spec: Spec;
  private readonly text: string;
  private readonly byVariables = new Map<string, Filled>();

  /** `variables` is the lexer's option of that name. */
  constructor(spec: Spec, text: string, variables: Record<string, string> = {}) {
    const given = new Map(Object.entries(variables));
    const initial = spec.variables.map(({ name, text }) => ({ name, text: given.get(name) ?? text }));
    this.spec = { ...spec, variables: initial };
    this.text = text;
  }

  /** The winner first, and then every rule that got past its first character. */
  verdictsAt({ state, taken: token }: Moment): Verdict[] {
    const { indentation, modes, start } = this.spec;
    const { offset } = state;
    const mode = modes.find(({ name }) => name === (state.modes?.at(-1) ?? start))!;
    const entries = this.entriesAt(mode, state);
    const matches = entries.filter(({ obstacle, end }) => obstacle === undefined && end !== NONE);
    const winner = this.spec.order === 'first' ? matches[0] : longestOf(matches);
    const type = token?.type;
    const isLayout = type === indentation?.indent || type === indentation?.dedent;
    if (type !== undefined && (isLayout || (token!.text === '' && winner?.end !== offset))) {
      const isEof = mode.rules.some((rule) => rule.type === type && rule.matcher.kind === 'eof');
      const reason = isEof ? 'the input ends in this mode' : 'comes from `indentation`';
      return [{ rule: type, matched: undefined, reason }];
    }
    const others = entries
      .filter((entry) => entry !== winner)
      .sort((a, b) => b.end - a.end || b.reached - a.reached);
    const verdictOf = ({ rule, end }: Entry, reason: string): Verdict => ({
      rule: rule.error === undefined ? rule.label : 'error',
      place: rule.place,
      matched: end === NONE ? undefined : this.text.slice(offset, end),
      reason: harmless(reason),
    });
    const fallback = token && mode.rules.find(({ matcher }) => matcher.kind === 'fallback');
    return [
      ...(winner ? [verdictOf(winner, whyWon(winner, matches, this.spec.order, mode, type))] : []),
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
      ...others.map((entry) => verdictOf(entry, this.whyLost(entry, winner, matches, offset))),
    ];
  }

  private entriesAt(mode: Mode, state: LexerState): Entry[] {
    const { offset } = state;
    const { automata, patterns } = this.filledWith(state.variables ?? this.spec.variables);
    return mode.rules.filter(hasPattern).flatMap((rule) => {
      const dfa = automata.ofPattern(patterns.get(rule)!, rule);
      const found = attempt(automata, dfa, this.text, offset);
      const obstacle = obstacleTo(rule, found.end === offset, state);
      const gotOn = obstacle === undefined && found.reached > offset;
      if (!gotOn && found.end === NONE) return [];
      const edges = dfa.states[found.state]?.edges;
      const needed =
        edges && union(automata.alphabet.classes.filter((_, classId) => edges[classId] !== NONE));
      return { ...found, rule, obstacle, needed };
    });
  }

  private filledWith(variables: Spec['variables']): Filled {
    const key = JSON.stringify(variables);
    if (!this.byVariables.has(key)) {
      const fill = (slot: Slot): Pattern =>
        spelled(variables.find(({ name }) => name === slot.name)!.text, slot.ignoreCase);
      const own = this.spec.rules.filter(hasPattern);
      const rules = own.map((rule) => ({
        ...rule,
        matcher: { ...rule.matcher, pattern: withSlotsFilled(rule.matcher.pattern, fill) },
      }));
      const patterns = new Map(own.map((rule, index) => [rule, rules[index]!.matcher.pattern]));
      this.byVariables.set(key, { automata: new Automata({ ...this.spec, rules }), patterns });
    }
    return this.byVariables.get(key)!;
  }

  private whyLost(
    entry: Entry,
    winner: Entry | undefined,
    matches: readonly Entry[],
    offset: number,
  ): string {
    const { end, reached, needed, obstacle } = entry;
    if (obstacle !== undefined) return obstacle;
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
    if (!needed) return `${read}, but an assertion does not hold`;
    const next = this.text.codePointAt(reached);
    return `${read}, then needed ${describeSet(needed)} but found ${next === undefined ? 'the end' : shown(String.fromCodePoint(next))}`;
  }
}

function obstacleTo(rule: Rule, isEmpty: boolean, state: LexerState): string | undefined {
  const { context, sameLine } = rule;
  const { modes = [], previous, rounds = [] } = state;
  if (context && context.names.includes(previous!) === context.negated)
    return `does not apply after ${previous}`;
  if (sameLine !== undefined && sameLine === !state.sameLine)
    return `does not apply ${sameLine ? 'after' : 'without'} a line break since the previous token`;
  if (!isEmpty) return undefined;
  if (!canBeEmpty(rule)) return 'empty, as its variables are, but it does not change the mode';
  const hasGoneRound = rounds.some(
    (round) => round.mode === modes.at(-1) && round.previous === previous && round.depth < modes.length,
  );
  return hasGoneRound ? 'empty, and empty matches have come round to this mode again' : undefined;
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
  mode: Mode,
  type: string | undefined,
): string {
  const rivals = matches.filter((other) => other.rule !== rule);
  let reason = 'the longest match';
  if (rivals.some((rival) => rival.end === end)) reason = 'the earliest of the longest matches';
  if (order === 'first') reason = 'the first rule that matches';
  if (rivals.length === 0) reason = 'the only match';
  if (rule.matcher.until) reason = 'an opener, so the token runs on to its closer';
  const { pop = 0, goto, push = [] } = transitionIn(mode, rule) ?? {};
  const notes = [
    rule.keywords.some((keyword) => keyword.type === type) &&
      type !== rule.type &&
      `it is the keyword ${type}`,
    rule.skip && 'skipped',
    ...rule.matcher.assigns.map((name) => `may set ${name}`),
    rule.more && 'the token goes on',
    pop > 0 && (pop > 1 ? `pop ${pop}` : 'pop'),
    goto !== undefined && `goto ${shown(goto)}`,
    push.length > 0 && `push ${push.map(shown).join(', ')}`,
  ];
  return [`wins: ${reason}`, ...notes.filter(Boolean)].join('; ');
}

import type { Automata } from '../../automata/automata.ts';
import { classesByTarget, type Dfa, NONE, type ReadState } from '../../automata/dfa.ts';
import { type LineTypes, RETURN } from '../../spec/lines.ts';
import type { Outcomes } from '../outcomes/outcomes.ts';
import type { Tuning } from '../tuning.ts';
import { statesBefore } from '../values/judges.ts';
import { type Branch, planBranches } from './branches.ts';
import { Specializer } from './contexts.ts';
import { Moves } from './moves.ts';
import { reachOf, type Step } from './steps.ts';
import { Unfolder } from './unfold.ts';
import { SETS_PER_TABLE, type UnitSet, type Units } from './units.ts';
import { type Entry, findWords, type Words } from './words.ts';

/** A run of skipped blanks, passed over before the dispatch: they come before most tokens, and this saves a jump. */
export interface Blanks {
  first: UnitSet;
  loop: UnitSet;
}

/**
 * Where a first character leads, by the previous token or for all alike: 0 to the table; 1 and up to the branches; and
 * past those, for a token that is just this unit, its outcome plus the number of branches.
 */
export type Choice = readonly number[];

/** How a lexer goes from a token's first character to its code. */
export interface Dispatch {
  /** By mode. */
  blanks: (Blanks | undefined)[];
  /** Those that begin words come last. */
  branches: Branch[];
  words: Words | undefined;
  /** By mode, for each class. Equal choices are one object. */
  firsts: Choice[][];
  /** The choices that a variable can patch in: by the outcome of one that is a token of one unit, or else none. */
  led: Map<number | undefined, Choice>;
  /** The most units that a branch reads without asking whether the ring holds them. */
  margin: number;
  blockBits: number;
  lineTypes: LineTypes | undefined;
}

const ASCII_SIZE = 128;

export function planDispatch(
  linked: Dfa,
  /** By mode: its start, or `NONE` if it deserves no direct code. */
  starts: readonly number[],
  firstMode: number,
  /** What lies outside the automaton: by mode, the classes that begin a run; and for each lead, its key in `led`. */
  outside: { runs: readonly number[][]; led: readonly (number | undefined)[] },
  tools: {
    automata: Automata;
    units: Units;
    outcomes: Outcomes;
    contexts: readonly string[];
    lineTypes: LineTypes | undefined;
    tuning: Tuning;
  },
): Dispatch {
  const { automata, units, outcomes, contexts, lineTypes, tuning } = tools;
  const specializer = new Specializer(linked, contexts, automata.guards);
  const { dfa } = specializer;
  const resolve = (id: number): readonly number[] => specializer.byContext(id);
  const { classes } = automata.alphabet;
  const asciiClasses = Array.from({ length: ASCII_SIZE }, (_, unit) => automata.alphabet.classOf(unit));
  const knownClasses = units.known.map((set, id) => (set.length > 0 ? id : NONE));
  const targetsOf = (mode: number, ids: readonly number[]): number[] =>
    ids.map((id) => dfa.states[starts[mode]!]?.edges[id] ?? NONE);

  const starters = classes.map((_, classId) => asciiClasses.filter((id) => id === classId).length);
  const entries = [...new Set([firstMode, ...starts.keys()])].flatMap((mode) =>
    targetsOf(mode, [...classes.keys()]).flatMap((target, classId): Entry[] =>
      target === NONE || knownClasses[classId] === NONE
        ? []
        : specializer
            .sharesOf(target)
            .map(({ state, share }) => ({ mode, classId, state, starters: starters[classId]!, share })),
    ),
  );

  const wanted =
    outcomes.doubted.size > 0 && statesBefore(linked, (outcome) => !outcomes.doubted.has(outcome));
  const rareReturns = lineTypes?.withRareReturns;
  const beforeOneLine = rareReturns?.size
    ? statesBefore(linked, (outcome) => rareReturns.has(outcomes.typeOf(outcome)))
    : undefined;
  const returnClass = automata.alphabet.classOf(RETURN);
  const moves = new Moves(
    dfa,
    automata,
    (classId, target) => classId !== returnClass || !beforeOneLine?.has(specializer.originOf(target)),
  );
  const unfolder = new Unfolder(dfa, moves, units, (id) => !wanted || wanted.has(specializer.originOf(id)));
  const words = findWords(dfa, entries, { units, outcomes, tuning });
  const isWord = (state: number): boolean => words?.states.includes(state) ?? false;
  const byState = planBranches(
    // Of many kinds of word, the table takes those that turn out to be more.
    entries.filter(({ state }) => !(words?.byState && isWord(state))),
    (state) => unfolder.unfold(state, tuning.branchSize),
    (step) => step.kind === 'finish' && !outcomes.lookupOf(step.outcome),
    tuning.totalSize,
  );
  const asciiFirst = [
    ...new Set(starts.flatMap((_, mode) => targetsOf(mode, [...asciiClasses, ...knownClasses]))),
  ].flatMap(resolve);
  const others: Step[] = [
    ...starts.flatMap((_, mode): Step[] => (outside.runs[mode]!.length > 0 ? [{ kind: 'run', mode }] : [])),
    ...(outside.led.length > 0 ? [{ kind: 'led' } as const] : []),
  ].filter(() => tuning.totalSize > 0);
  const branches = [
    ...others.map((step): Branch => ({ state: NONE, step })),
    ...[...new Set(asciiFirst)]
      .flatMap((state) => (isWord(state) ? [] : (byState.get(state) ?? [])))
      .filter(({ step }) => step.kind === 'call'),
    ...(words?.states ?? []).map((state): Branch => byState.get(state) ?? { state, step: { kind: 'table' } }),
  ];
  const numbers = new Map(branches.map(({ state }, index) => [state, index + 1]));
  numbers.delete(NONE);
  const numberOf = (state: number): number => {
    const step = byState.get(state)?.step;
    return numbers.get(state) ?? (step?.kind === 'finish' ? step.outcome + branches.length : 0);
  };
  const choices = new Map<string, Choice>();
  const byTarget = new Map<number, Choice>();
  const shared = (choice: Choice): Choice => {
    if (!choices.has(choice.join())) choices.set(choice.join(), choice);
    return choices.get(choice.join())!;
  };
  const choiceOf = (target: number): Choice => {
    if (!byTarget.has(target)) {
      const all = resolve(target).map(numberOf);
      byTarget.set(target, shared(all.every((number) => number === all[0]) ? [all[0]!] : all));
    }
    return byTarget.get(target)!;
  };
  const firsts = starts.map((_, mode) => targetsOf(mode, knownClasses).map(choiceOf));
  const led: Dispatch['led'] = new Map();
  for (const [index, step] of others.entries()) {
    const choice = shared([index + 1]);
    if (step.kind === 'run')
      for (const classId of outside.runs[step.mode]!) firsts[step.mode]![classId] = choice;
    else
      for (const outcome of [undefined, ...outside.led])
        led.set(outcome, outcome ? shared([outcome + branches.length]) : choice);
  }
  const blanks = starts.map((start) => {
    const state = dfa.states[start];
    return state?.kind === 'read' ? findBlanks(state) : undefined;
  });
  return {
    blanks: fitOneTable(blanks),
    branches: branches.map(({ state, step }) => ({ state: specializer.originOf(state), step })),
    words,
    firsts,
    led,
    margin: 1 + Math.max(0, ...branches.map(({ step }) => reachOf(step))),
    blockBits: tuning.blockBits,
    lineTypes,
  };

  function findBlanks(start: ReadState): Blanks | undefined {
    const candidates = Array.from(classesByTarget(start), ([target, classes]) => {
      const whole = byState.get(target)?.step;
      const step = whole?.kind === 'call' ? whole.step : whole;
      const first = units.of(classes);
      const isRun = step?.kind === 'read' && step.cases.length === 0;
      const finish = isRun ? step.otherwise : step;
      if (finish?.kind !== 'finish' || !outcomes.isJustSkipped(finish.outcome)) return [];
      const loop = (isRun && step.loop) || first;
      // The rest of a line, say, is no run of blanks: it is rare, and is better found by a search.
      return loop.opaque ? [] : [{ first, loop }];
    });
    return candidates.flat()[0];
  }
}

/** A mode picks its blanks by their bits in one table. Those that find no room there are lexed like any token. */
function fitOneTable(byMode: readonly (Blanks | undefined)[]): (Blanks | undefined)[] {
  let sets = new Set<UnitSet>();
  return byMode.map((blanks) => {
    const more = blanks && new Set([...sets, blanks.first, blanks.loop]);
    if (!more || more.size > SETS_PER_TABLE) return undefined;
    sets = more;
    return blanks;
  });
}

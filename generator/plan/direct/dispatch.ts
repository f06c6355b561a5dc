import type { Automata } from '../../automata/automata.ts';
import { classesByTarget, type Dfa, NONE, type ReadState } from '../../automata/dfa.ts';
import { type CharSet, intersect } from '../../charset/charset.ts';
import type { Outcomes } from '../outcomes/outcomes.ts';
import type { Tuning } from '../tuning.ts';
import { type Branch, planBranches } from './branches.ts';
import { Unfolder } from './unfold.ts';
import { SETS_PER_TABLE, type UnitSet, type Units } from './units.ts';
import { findWords, type Words } from './words.ts';

/** A run of skipped blanks, passed over before the dispatch: they come before most tokens, and this saves a jump. */
export interface Blanks {
  first: UnitSet;
  loop: UnitSet;
}

/** How a lexer goes from a token's first character to its code. */
export interface Dispatch {
  /** By mode. */
  blanks: (Blanks | undefined)[];
  /** Those that begin words come last. */
  branches: Branch[];
  words: Words | undefined;
  /**
   * By mode, for each ASCII unit: 0 for the table; 1 and up for the branches; and past those, for a token that is just
   * this unit, its outcome plus the number of branches.
   */
  firsts: number[][];
  /** The same for each class of the other characters of one unit, if any of those has direct code. */
  wideFirsts: number[][] | undefined;
}

const ASCII_SIZE = 128;
const WIDE: CharSet = [
  [ASCII_SIZE, 0xd7ff],
  [0xe000, 0xffff],
];

export function planDispatch(
  dfa: Dfa,
  /** By mode: its start, or `NONE` if it deserves no direct code. */
  starts: readonly number[],
  firstMode: number,
  tools: { automata: Automata; units: Units; outcomes: Outcomes; tuning: Tuning },
): Dispatch {
  const { automata, units, outcomes, tuning } = tools;
  const unfolder = new Unfolder(dfa, automata, units);
  const asciiClasses = Array.from({ length: ASCII_SIZE }, (_, unit) => automata.alphabet.classOf(unit));
  const targets = starts.map((start) => asciiClasses.map((id) => dfa.states[start]?.edges[id] ?? NONE));
  const isWide = automata.alphabet.classes.map((set) => intersect(set, WIDE).length > 0);
  const wideTargets = starts.map((start) =>
    isWide.map((wide, id) => (wide ? (dfa.states[start]?.edges[id] ?? NONE) : NONE)),
  );
  const allTargets = [...targets, ...wideTargets].flat();
  const byState = planBranches(
    allTargets,
    (state) => unfolder.unfold(state, tuning.branchSize),
    (step) => step.kind === 'finish' && !outcomes.lookupOf(step.outcome),
    tuning.totalSize,
  );
  const coded = [...new Set(allTargets)]
    .flatMap((target) => byState.get(target) ?? [])
    .filter(({ step }) => step.kind === 'call');

  const codedStates = new Set(coded.map(({ state }) => state));
  const codedTargets = [targets[firstMode]!, ...targets].map((row) =>
    row.filter((id) => codedStates.has(id)),
  );
  const words = findWords(dfa, codedTargets, units, tuning.wordStarts);
  const beginsWords = ({ state }: Branch): number => Number(words?.states.has(state) ?? false);
  const branches = coded.toSorted((a, b) => beginsWords(a) - beginsWords(b));
  const firstOf = (target: number): number => {
    const branch = byState.get(target);
    if (!branch) return 0;
    return branch.step.kind === 'finish'
      ? branch.step.outcome + branches.length
      : branches.indexOf(branch) + 1;
  };
  const firsts = targets.map((row) => row.map(firstOf));
  const wide = wideTargets.map((row) => row.map(firstOf));
  const blanks = starts.map((start) => {
    const state = dfa.states[start];
    return state?.kind === 'read' ? findBlanks(state) : undefined;
  });
  return {
    blanks: fitOneTable(blanks),
    branches,
    words,
    firsts,
    wideFirsts: wide.flat().some(Boolean) ? wide : undefined,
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
      return loop.surrogates ? [] : [{ first, loop }];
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

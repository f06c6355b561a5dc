import type { Automata } from '../automata/automata.ts';
import { type Dfa, NONE, type ReadState } from '../automata/dfa.ts';
import type { Outcomes } from './outcomes.ts';
import { shareSteps } from './share.ts';
import { type Step, sizeOfStep } from './steps.ts';
import type { Tuning } from './tuning.ts';
import { Unfolder } from './unfold.ts';
import type { UnitSet, Units } from './units.ts';

/** Direct code for the tokens whose first character leads to `state`. */
export interface Branch {
  state: number;
  step: Step;
}

/** How a mode goes from a token's first character to its code. Modes that read alike share one. */
export interface Dispatch {
  start: number;
  /** Skipped blanks, passed over before the dispatch: they come before most tokens, and this saves a jump. */
  blanks: { first: UnitSet; loop: UnitSet } | undefined;
  branches: { branch: Branch; units: number[] }[];
  /**
   * For each ASCII unit: 0 for the table; 1 and up for the branches; and past those, for a token that is just this
   * unit, its outcome plus the number of branches.
   */
  firsts: number[];
}

const ASCII_SIZE = 128;

export function planDispatch(
  dfa: Dfa,
  starts: readonly number[],
  /** The starts that deserve direct code. */
  lexed: ReadonlySet<number>,
  tools: { automata: Automata; units: Units; outcomes: Outcomes; tuning: Tuning },
): Dispatch[] {
  const { automata, units, outcomes, tuning } = tools;
  const unfolder = new Unfolder(dfa, automata, units);
  const distinct = [...new Set(starts)];
  const targets = distinct.map((start) => {
    const edges = lexed.has(start) ? dfa.states[start]?.edges : undefined;
    return Array.from({ length: ASCII_SIZE }, (_, unit) => edges?.[automata.alphabet.classOf(unit)] ?? NONE);
  });
  const branches = planBranches(
    targets.flat(),
    (state) => unfolder.unfold(state, tuning.branchSize),
    tuning.totalSize,
  );

  return distinct.map((start, index) => {
    const steps = targets[index]!.map((target) => branches.get(target));
    const isSingle = ({ step }: Branch): boolean =>
      step.kind === 'finish' && !outcomes.lookupOf(step.outcome);
    const coded = [...new Set(steps.filter((branch) => branch !== undefined))].filter(
      (branch) => !isSingle(branch),
    );
    const firsts = steps.map((branch) => {
      if (branch?.step.kind === 'finish' && isSingle(branch)) return branch.step.outcome + coded.length;
      return branch ? coded.indexOf(branch) + 1 : 0;
    });
    const state = dfa.states[start];
    return {
      start,
      blanks: state?.kind === 'read' && firsts.some((first) => first > 0) ? findBlanks(state) : undefined,
      branches: coded.map((branch) => ({
        branch,
        units: [...steps.keys()].filter((unit) => steps[unit] === branch),
      })),
      firsts,
    };
  });

  function findBlanks(start: ReadState): Dispatch['blanks'] {
    const candidates = Array.from(unfolder.classesByTarget(start), ([target, classes]) => {
      const whole = branches.get(target)?.step;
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

/**
 * Spends the budget on the smallest branches first, since those gain most from being direct code. Each that tests
 * anything gets a method: V8 optimises small ones sooner, and inlines those that turn out to be hot.
 */
function planBranches(
  states: readonly number[],
  unfold: (state: number) => Step,
  budget: number,
): Map<number, Branch> {
  const unfolded = Array.from(new Set(states), (state) => {
    const step = unfold(state);
    return { state, step, size: sizeOfStep(step) };
  });
  let total = 0;
  const chosen = unfolded
    .sort((a, b) => a.size - b.size)
    .filter(({ step, size }) => {
      total += size;
      return step.kind !== 'table' && total < budget;
    });
  const branches = shareSteps(chosen.map(({ step }) => step)).map(
    (step, index): Branch => ({
      state: chosen[index]!.state,
      step: sizeOfStep(step) === 0 ? step : { kind: 'call', step },
    }),
  );
  return new Map(branches.map((branch) => [branch.state, branch]));
}

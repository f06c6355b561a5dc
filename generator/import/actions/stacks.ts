// A scanner without a stack of modes keeps one in a variable. These are the two usual ways, as `push` and `pop`.
import { type Case, effectOf, modeKeys, type Use } from './cases.ts';
import type { Language } from './language.ts';
import type { ModeStep, Path } from './path.ts';
import { pathsOf } from './run.ts';
import { constant, integerOf } from './values.ts';

/** A depth that no code treats in a way of its own. */
const DEEP = 7;

const enter = (from: string, beneath: string, name: string): ModeStep[] => [
  ...(beneath === from ? [] : [{ kind: 'goto', name: beneath } as const]),
  { kind: 'push', name },
];

/** A counter that says how deeply one mode is nested, as that of comments. */
export function stackCounters(
  uses: readonly Use[],
  language: Language,
  initial: (name: string) => number,
): void {
  const counters = new Set(uses.flatMap(({ paths }) => paths.flatMap(({ counted }) => [...counted])));
  for (const name of counters) {
    const users = uses.filter(({ paths }) => paths.some(({ touched }) => touched.has(name)));
    if (!users.some(({ paths }) => paths.some((path) => effectOf(path) !== effectOf(paths[0]!)))) continue;
    const counter = new Counter(name, initial(name), language);
    for (const mode of new Set(users.map((use) => use.mode))) {
      const plan = counter.planFor(mode, uses, users);
      for (const [use, paths] of plan ?? []) use.paths = paths;
      if (plan) break;
    }
  }
}

interface Trial {
  paths: Path[];
  /** The mode and the count that it leads to. */
  mode: string;
  count: number | undefined;
}

class Counter {
  private readonly name: string;
  private readonly initial: number;
  private readonly language: Language;

  constructor(name: string, initial: number, language: Language) {
    this.name = name;
    this.initial = initial;
    this.language = language;
  }

  /** There is none if the paths do not agree. */
  private try({ action, mode }: Use, count: number): Trial | undefined {
    const paths = pathsOf(action.body, action.subject, this.language, {
      mode,
      variables: new Map([[this.name, constant(count)]]),
    });
    const trials = paths.map(({ steps, variables }) => {
      const { goto = mode, pop, push } = modeKeys(steps);
      return { mode: pop || push ? '' : goto, count: integerOf(variables.get(this.name)) };
    });
    const agree = trials.every((trial) => trial.mode === trials[0]!.mode && trial.count === trials[0]!.count);
    return agree && trials[0]!.mode !== '' ? { ...trials[0]!, paths } : undefined;
  }

  /** The new paths of each use, if the counter does nothing but hold the depth of this mode. */
  planFor(nested: string, uses: readonly Use[], users: readonly Use[]): Map<Use, Path[]> | undefined {
    const enters = ({ mode, paths }: Use): boolean =>
      mode !== nested && paths.some(({ steps }) => modeKeys(steps).goto === nested);
    const entries = uses.filter(enters).map((use) => ({ use, trial: this.try(use, this.initial) }));
    const first = entries[0]?.trial?.count;
    if (first === undefined || !entries.every(({ trial }) => trial?.mode === nested && trial.count === first))
      return undefined;
    const outsiders = users.filter((use) => use.mode !== nested && !enters(use));
    const isReset =
      outsiders.length === 0 && entries.every(({ use }) => this.try(use, DEEP)?.count === first);

    const plan = new Map<Use, Path[]>();
    const give = (use: Use, { paths }: Trial, steps?: ModeStep[]): void => {
      for (const path of paths) {
        path.steps = steps ?? path.steps;
        const others = path.chores.filter(({ variable }) => variable !== this.name.split('.').at(-1));
        path.chores.splice(0, Infinity, ...others);
      }
      plan.set(use, paths);
    };
    for (const use of outsiders) {
      const trial = this.try(use, this.initial);
      if (trial?.count !== this.initial) return undefined;
      give(use, trial);
    }
    const exits = new Set<string>();
    for (const use of users.filter(({ mode }) => mode === nested)) {
      const trials = [0, 1, DEEP].map((depth) => this.try(use, first + depth));
      const [top] = trials;
      const ends = new Set(trials.map((trial) => JSON.stringify(trial?.paths.map(({ end }) => end))));
      if (!top || ends.size > 1) return undefined;
      const moves = (by: number, from = 0): boolean =>
        [0, 1, DEEP].every(
          (depth, at) =>
            at < from || (trials[at]!.mode === nested && trials[at]!.count === first + depth + by),
        );
      const leaves = (trial: Trial | undefined): boolean =>
        trial!.mode !== nested && trial!.mode === top.mode && (isReset || trial!.count === this.initial);
      if (moves(1)) give(use, top, [{ kind: 'push', name: nested }]);
      else if (moves(0) || trials.every(leaves) || use.action.subject.rule.eof) give(use, top);
      else if (leaves(top) && moves(-1, 1)) {
        exits.add(top.mode);
        give(use, top, [{ kind: 'pop' }]);
      } else return undefined;
    }
    if (exits.size !== 1) return undefined;
    for (const { use, trial } of entries) give(use, trial!, enter(use.mode, [...exits][0]!, nested));
    return plan;
  }
}

/** A variable that holds the mode to go back to, as after `caller = YY_START`. */
export function stackCallers(cases: readonly Case[], modes: readonly string[]): void {
  const goesBack = ({ steps }: Case, name: string): boolean =>
    steps.some((step) => step.kind === 'back' && step.name === name);
  for (const name of new Set(
    cases.flatMap(({ steps }) => steps.flatMap((step) => (step.kind === 'back' ? step.name : []))),
  )) {
    const savedBy = (one: Case): string | undefined => modes[integerOf(one.variables.get(name)) ?? -1];
    const savers = cases.filter(({ variables }) => variables.has(name));
    const returners = cases.filter((one) => goesBack(one, name));
    // The modes in which the variable may hold nothing that a rule has just saved.
    const bare = new Set([modes[0]!, ...savers.flatMap((one) => savedBy(one) ?? [])]);
    for (const mode of bare) {
      for (const one of cases.filter((other) => other.mode === mode && !savers.includes(other)))
        for (const step of one.steps) if (step.kind === 'goto' || step.kind === 'push') bare.add(step.name);
    }
    const isStack =
      savers.length > 0 &&
      savers.every(
        (one) => savedBy(one) !== undefined && one.steps.length === 1 && one.steps[0]!.kind === 'goto',
      ) &&
      returners.every(({ mode, steps }) => !bare.has(mode) && steps.length === 1);
    for (const one of isStack ? savers : []) {
      one.steps = enter(one.mode, savedBy(one)!, modeKeys(one.steps).goto!);
      one.chores = one.chores.filter(({ variable }) => variable !== name.split('.').at(-1));
    }
    for (const one of returners) {
      one.steps = isStack ? [{ kind: 'pop' }] : one.steps.filter(({ kind }) => kind !== 'back');
      const message = 'it enters a mode that is chosen by code, and the spec stays where it is';
      if (!isStack)
        one.problems = [
          ...one.problems,
          { message, hint: '`push` and `pop` remember the mode to go back to', site: '' },
        ];
    }
  }
}

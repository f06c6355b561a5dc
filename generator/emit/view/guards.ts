import type { Guard } from '../../automata/guards.ts';
import type { CharSet } from '../../charset/charset.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, rowOf, toRuns } from '../../plan/table.ts';
import { inWords, nameOfSet } from './characters.ts';
import { type Is, is, type Names } from './names.ts';

export interface GuardView {
  number: number;
  is: Is<Guard['kind']>;
  atStart: boolean;
  /** The constant that holds its classes or contexts. */
  set: string | undefined;
  row: number | undefined;
}

export interface GuardsView {
  all: GuardView[];
  sets: (Pick<RunTable, 'length' | 'runs'> & { name: string })[];
  /** What asking takes, by the names that the templates give them: the test state, and the offsets asked about. */
  parameters: string[];
  useHere: boolean;
  lookNext: boolean;
  lookLast: boolean;
  lookAhead: boolean;
  lookBehind: boolean;
  /** Either of the last two. */
  lookBack: boolean;
  useStart: boolean;
}

export function guardsView(plan: Plan, names: Names): GuardsView | undefined {
  const tests = [...plan.dfa.states, ...plan.match.dfa.states].filter((state) => state.kind === 'test');
  const ids = [...new Set(tests.map(({ guard }) => guard))].sort((a, b) => a - b);
  if (ids.length === 0) return undefined;
  const sets = new Map<string, GuardsView['sets'][number]>();
  const setOf = (guard: Guard): string | undefined => {
    if ('body' in guard || guard.kind === 'sameLine') return undefined;
    const table =
      guard.kind === 'previous'
        ? toRuns(plan.kinds.contexts.map((name) => Number(guard.names.includes(name))))
        : classFlags(plan, guard.set);
    const key = `${guard.kind === 'previous'} ${table.runs}`;
    if (!sets.has(key)) {
      const name =
        guard.kind === 'previous'
          ? names.constant('AFTER', firstOf(guard.names))
          : names.constant('CHARS', nameOfSet(guard.set));
      sets.set(key, { ...table, name });
    }
    return sets.get(key)!.name;
  };
  const all = ids.map((id): GuardView => {
    const guard = plan.automata.guards.all[id]!;
    const row = 'body' in guard ? rowOf(plan.lookarounds.get(id)!) : undefined;
    return {
      number: id + 1,
      is: is(guard.kind),
      atStart: 'atStart' in guard && guard.atStart,
      set: setOf(guard),
      row,
    };
  });
  const useStart = all.some((guard) => guard.atStart);
  const useHere = all.some((guard) => !guard.atStart && !guard.is.previous);
  return {
    all,
    sets: [...sets.values()],
    parameters: ['state', ...(useStart ? ['start'] : []), ...(useHere ? ['i'] : [])],
    useHere,
    lookNext: all.some((guard) => guard.is.next || guard.is.boundary),
    lookLast: all.some((guard) => guard.is.last || guard.is.boundary),
    lookAhead: all.some((guard) => guard.is.ahead),
    lookBehind: all.some((guard) => guard.is.behind),
    lookBack: all.some(({ is: kind }) => kind.last || kind.boundary || kind.behind),
    useStart,
  };
}

function firstOf(types: readonly string[]): string {
  return (types.length > 3 ? [...types.slice(0, 2), 'etc'] : types).map(inWords).join(' ');
}

/** For each class, 1 if it is in the set. */
export function classFlags({ automata: { alphabet } }: Plan, set: CharSet): RunTable {
  const members = new Set(alphabet.classesOf(set));
  return toRuns(alphabet.classes.map((_, classId) => Number(members.has(classId))));
}

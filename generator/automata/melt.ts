import type { Alphabet } from './alphabet.ts';
import { type Dfa, labelOf, NONE, type State } from './dfa.ts';
import type { Guards } from './guards.ts';

/** Where the tests of the next character lead from one state: at the end of the input, and for each class. */
interface Fork {
  atEnd: number;
  byClass: Int32Array;
}

/**
 * Turns tests of the next character into plain edges. That is possible unless the answer decides whether a match ends
 * here; and even then, if that match would be overtaken by a longer one anyway, as in `\w+\b`.
 */
export function melt(dfa: Dfa, guards: Guards, alphabet: Alphabet): Dfa {
  const forks = forksOf(dfa, guards, alphabet);
  if (forks.size === 0) return dfa;
  const unsure = statesThatMayFail(dfa, forks);
  const states = dfa.states.map((state, id): State => {
    const fork = forks.get(id);
    if (!fork || [fork.atEnd, ...fork.byClass].some((leaf) => dfa.states[leaf]?.kind === 'test'))
      return state;
    const label = labelOf(dfa, fork.atEnd);
    const edges = fork.byClass.map((leaf, classId) => dfa.states[leaf]?.edges[classId] ?? NONE);
    const melts = fork.byClass.every(
      (leaf, classId) => labelOf(dfa, leaf) === label || !unsure.has(edges[classId]!),
    );
    return melts ? { kind: 'read', label, edges } : state;
  });
  return { states, starts: dfa.starts };
}

function forksOf({ states }: Dfa, guards: Guards, alphabet: Alphabet): Map<number, Fork> {
  const forks = new Map<number, Fork>();
  const forkOf = (id: number): Fork | undefined => {
    const state = states[id];
    const guard = state?.kind === 'test' ? guards.all[state.guard] : undefined;
    if (guard?.kind !== 'next' || forks.has(id)) return forks.get(id);
    const [no, yes] = [state!.edges[0]!, state!.edges[1]!];
    const [ifNo, ifYes] = [forkOf(no), forkOf(yes)];
    const byClass = ifNo?.byClass.slice() ?? new Int32Array(alphabet.size).fill(no);
    for (const classId of alphabet.classesOf(guard.set)) byClass[classId] = ifYes?.byClass[classId] ?? yes;
    return forks.set(id, { atEnd: ifNo?.atEnd ?? no, byClass }).get(id);
  };
  for (const id of states.keys()) forkOf(id);
  return forks;
}

/** The states from which some input gives no match, here or later. `NONE` is one of them. */
function statesThatMayFail(dfa: Dfa, forks: ReadonlyMap<number, Fork>): Set<number> {
  const unsure = new Set([NONE]);
  const dependants = new Map<number, number[]>();
  const isUnlabelled = (id: number): boolean => dfa.states[id]?.kind === 'read' && labelOf(dfa, id) === NONE;
  for (const [id, state] of dfa.states.entries()) {
    if (isUnlabelled(id)) unsure.add(id);
    if (state.kind === 'read') continue;
    const fork = forks.get(id);
    const onward = fork?.byClass.map((leaf, classId) =>
      isUnlabelled(leaf) ? dfa.states[leaf]!.edges[classId]! : leaf,
    );
    for (const needed of new Set(fork ? [fork.atEnd, ...onward!] : state.edges)) {
      if (!dependants.has(needed)) dependants.set(needed, []);
      dependants.get(needed)!.push(id);
    }
  }
  for (const id of unsure) for (const dependant of dependants.get(id) ?? []) unsure.add(dependant);
  return unsure;
}

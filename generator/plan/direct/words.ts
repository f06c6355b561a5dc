// In most languages the commonest token of any length is a word. With its loop beside the dispatch, and all other
// branches in a method of their own, `read()` is small enough for V8 to inline into its caller.
import { classesByTarget, type Dfa, NONE, type ReadState } from '../../automata/dfa.ts';
import type { UnitSet, Units } from './units.ts';

/** Tokens that are a first character and a run of `loop`, and come to the same outcome whatever their length. */
export interface Words {
  /** Where their first characters lead. */
  states: ReadonlySet<number>;
  loop: UnitSet;
  /** The units after which it may be more than a word, such as a quote after a string's prefix. */
  onward: UnitSet;
  outcome: number;
}

const SPACE = 0x20;

/** Takes the first mode in which at least `minStarts` characters begin words. A mode is given as their targets. */
export function findWords(
  dfa: Dfa,
  modes: readonly (readonly number[])[],
  units: Units,
  minStarts: number,
): Words | undefined {
  const allTargets = new Set(modes.flat());
  for (const targets of modes) {
    const candidates = [...new Set(targets)].flatMap((id) => {
      const state = dfa.states[id];
      if (state?.kind !== 'read' || state.label === NONE) return [];
      const loop = units.ofLoop(classesByTarget(state).get(id) ?? []);
      // Running text is left to its branch, which may find its end by a search and never reads it twice.
      if (loop.isEmpty || units.has(loop, SPACE)) return [];
      return { loop, outcome: state.label, weight: targets.filter((target) => target === id).length };
    });
    const [widest] = candidates.sort((a, b) => b.weight - a.weight);
    const words = widest && wordsOf(dfa, allTargets, widest.loop, widest.outcome, units);
    if (words && targets.filter((id) => words.states.has(id)).length >= minStarts) return words;
  }
  return undefined;
}

function wordsOf(
  dfa: Dfa,
  targets: ReadonlySet<number>,
  loop: UnitSet,
  outcome: number,
  units: Units,
): Words {
  const states = new Set<number>();
  const passed = new Set<ReadState>();
  for (const target of targets) {
    const run = statesOfRun(dfa, target, loop, outcome);
    if (run) states.add(target);
    for (const state of run ?? []) passed.add(state);
  }
  const live = new Set([...passed].flatMap((state) => [...classesByTarget(state).values()].flat()));
  const needsPairs = !loop.surrogates && units.needSurrogates([...live]);
  for (const classId of loop.classes) live.delete(classId);
  return { states, loop, onward: units.of([...live], needsPairs), outcome };
}

/** The states that runs of `loop` lead to, provided that each run is a match with this outcome. */
function statesOfRun(dfa: Dfa, from: number, loop: UnitSet, outcome: number): ReadState[] | undefined {
  const reached = new Set([from]);
  const states: ReadState[] = [];
  for (const id of reached) {
    const state = dfa.states[id];
    if (state?.kind !== 'read' || state.label !== outcome) return undefined;
    states.push(state);
    for (const classId of loop.classes) reached.add(state.edges[classId]!);
  }
  return states;
}

// Runs automata inside the generator, for checks, planning and explanations.
import { contains } from '../charset/charset.ts';
import { caseVariants } from '../charset/fold.ts';
import type { Alphabet } from './alphabet.ts';
import type { Automata } from './automata.ts';
import { type Dfa, labelOf, NONE, pastTests } from './dfa.ts';

/** The read states that `text` leads to, whatever the guards answer, and with `ignoreCase` in any letter case. */
export function statesAfter(
  dfa: Dfa,
  from: readonly number[],
  text: string,
  alphabet: Alphabet,
  ignoreCase = false,
): number[] {
  let current = new Set<number>();
  for (const id of from) reach(dfa, id, current);
  for (const character of text) {
    if (current.size === 1 && current.has(NONE)) break;
    const codePoint = character.codePointAt(0)!;
    const next = new Set<number>();
    for (const variant of ignoreCase ? caseVariants(codePoint) : [codePoint]) {
      const classId = alphabet.classOf(variant);
      for (const id of current) reach(dfa, id === NONE ? NONE : dfa.states[id]!.edges[classId]!, next);
    }
    current = next;
  }
  return [...current];
}

function reach(dfa: Dfa, id: number, reached: Set<number>): void {
  if (id === NONE || dfa.states[id]!.kind !== 'test') reached.add(id);
  else for (const past of pastTests(dfa, id)) reached.add(past);
}

/** The labels that the whole of `text` can get, `NONE` among them if it can get none. */
export function labelsOf(dfa: Dfa, text: string, alphabet: Alphabet, ignoreCase = false): number[] {
  return [...new Set(statesAfter(dfa, dfa.starts, text, alphabet, ignoreCase).map((id) => labelOf(dfa, id)))];
}

export interface Attempt {
  /** Where the longest match ends, or `NONE`. */
  end: number;
  /** How far it read. */
  reached: number;
  /** The state in which it could not go on; `NONE` if a guard stopped it. */
  state: number;
}

/** Runs the automaton of a pattern on a text. It has no guard about the previous token. */
export function attempt(
  automata: Automata,
  dfa: Dfa,
  text: string,
  start: number,
  backward = false,
): Attempt {
  const result = { end: NONE, reached: start, state: dfa.starts[0]! };
  for (let state = dfa.states[result.state]; state; state = dfa.states[result.state]) {
    if (state.kind === 'test') {
      result.state = state.edges[Number(holds(automata, state.guard, text, result.reached))]!;
      continue;
    }
    if (state.label !== NONE) result.end = result.reached;
    const codePoint = backward ? codePointBefore(text, result.reached) : text.codePointAt(result.reached);
    const next = codePoint === undefined ? NONE : state.edges[automata.alphabet.classOf(codePoint)]!;
    if (next === NONE) break;
    result.state = next;
    result.reached += (codePoint! > 0xffff ? 2 : 1) * (backward ? -1 : 1);
  }
  return result;
}

function holds(automata: Automata, id: number, text: string, at: number): boolean {
  const guard = automata.guards.all[id]!;
  if ('body' in guard)
    return attempt(automata, automata.ofLookaround(guard), text, at, guard.kind === 'behind').end !== NONE;
  if (guard.kind === 'previous' || guard.kind === 'sameLine') return true;
  const has = (codePoint: number | undefined): boolean =>
    codePoint !== undefined && contains(guard.set, codePoint);
  const last = has(codePointBefore(text, at));
  const next = has(text.codePointAt(at));
  return { last, next, boundary: last !== next }[guard.kind];
}

function codePointBefore(text: string, at: number): number | undefined {
  return [...text.slice(Math.max(0, at - 2), at)].at(-1)?.codePointAt(0);
}

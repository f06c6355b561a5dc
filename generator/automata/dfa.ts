/** Stands for no state, and for no label. */
export const NONE = -1;

/** Reports `label` for the text read so far, unless it is `NONE`, then follows the next character's class. */
export interface ReadState {
  kind: 'read';
  label: number;
  edges: Int32Array;
}

/** Asks a guard and reads nothing. `edges` holds the state for no, then the one for yes. */
export interface TestState {
  kind: 'test';
  guard: number;
  edges: Int32Array;
}

export type State = ReadState | TestState;

/** One or more automata that may share states. A start is `NONE` if it can match nothing. */
export interface Dfa {
  states: readonly State[];
  starts: readonly number[];
}

export function labelOf(dfa: Dfa, id: number): number {
  const state = dfa.states[id];
  return state?.kind === 'read' ? state.label : NONE;
}

export function targetsOf({ edges }: State): number[] {
  const targets = new Set<number>();
  for (let symbol = 0, latest = NONE; symbol < edges.length; symbol++) {
    const target = edges[symbol]!;
    if (target !== NONE && target !== latest) targets.add(target);
    latest = target;
  }
  return [...targets];
}

/** A read state's classes, by the state that they lead to. */
export function classesByTarget({ edges }: ReadState): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  edges.forEach((target, classId) => {
    if (groups.has(target)) groups.get(target)!.push(classId);
    else if (target !== NONE) groups.set(target, [classId]);
  });
  return groups;
}

export function withTargets(state: State, move: (target: number) => number): State {
  // A loop, since a typed array's own `map` is several times slower and this is the hottest code in a large spec.
  const edges = state.edges.slice();
  for (let symbol = 0; symbol < edges.length; symbol++) {
    if (edges[symbol] !== NONE) edges[symbol] = move(edges[symbol]!);
  }
  return state.kind === 'read'
    ? { kind: 'read', label: state.label, edges }
    : { kind: 'test', guard: state.guard, edges };
}

/** What the starts lead to, numbered breadth-first, once every state is replaced by `replacements[state]`. */
export function reachable(dfa: Dfa, replacements?: readonly number[]): Dfa {
  const numbers = new Int32Array(dfa.states.length).fill(NONE);
  const order: number[] = [];
  const renumber = (id: number): number => {
    const kept = id === NONE || !replacements ? id : replacements[id]!;
    if (kept === NONE) return NONE;
    if (numbers[kept] === NONE) numbers[kept] = order.push(kept) - 1;
    return numbers[kept]!;
  };
  const starts = dfa.starts.map(renumber);
  const states: State[] = [];
  for (const id of order) states.push(withTargets(dfa.states[id]!, renumber));
  return { states, starts };
}

/** The read states that `id` stands for, over all answers of the guards; `NONE` if some answers end the match. */
export function pastTests(dfa: Dfa, id: number): readonly number[] {
  const seen = new Set([id]);
  const found: number[] = [];
  for (const current of seen) {
    const state = current === NONE ? undefined : dfa.states[current];
    if (state?.kind === 'test') seen.add(state.edges[0]!).add(state.edges[1]!);
    else found.push(current);
  }
  return found;
}

export function relabel(dfa: Dfa, labelOf: (label: number) => number): Dfa {
  const states = dfa.states.map((state) =>
    state.kind === 'read' && state.label !== NONE ? { ...state, label: labelOf(state.label) } : state,
  );
  return { states, starts: dfa.starts };
}

/** Puts automata side by side, with their starts in order. */
export function concatenate(dfas: readonly Dfa[]): Dfa {
  const states: State[] = [];
  const starts: number[] = [];
  for (const dfa of dfas) {
    const offset = states.length;
    const move = (id: number): number => (id === NONE ? NONE : id + offset);
    for (const state of dfa.states) states.push(withTargets(state, move));
    for (const start of dfa.starts) starts.push(move(start));
  }
  return { states, starts };
}

/** The states from which an attempt can run on without bound and yet find no longer match. */
export function statesThatCanOverrun(dfa: Dfa): Set<number> {
  const sources = dfa.states.map((): number[] => []);
  const accepts = dfa.states.map((state) => state.kind === 'read' && state.label !== NONE);
  const exits = dfa.states.map((state, id) => {
    const targets = targetsOf(state);
    for (const target of targets) sources[target]!.push(id);
    return targets.filter((target) => !accepts[target]).length;
  });
  // Peeling off the states with no way into another that does not accept leaves those that lead to such a cycle.
  const peeled = new Set([...exits.keys()].filter((id) => exits[id] === 0));
  for (const id of peeled) {
    if (!accepts[id]) for (const source of sources[id]!) if (--exits[source]! === 0) peeled.add(source);
  }
  const overrunning = new Set([...exits.keys()].filter((id) => !peeled.has(id)));
  for (const id of overrunning) for (const source of sources[id]!) overrunning.add(source);
  return overrunning;
}

/** Each largest set of states that can all reach each other, and themselves (Kosaraju's algorithm). */
export function cyclesOf({ states }: Dfa): Set<number>[] {
  const untried = states.map(targetsOf);
  const sources = states.map((): number[] => []);
  for (const [id, targets] of untried.entries()) for (const target of targets) sources[target]!.push(id);
  const finished: number[] = [];
  const left = new Set<number>();
  for (const root of states.keys()) {
    const path = left.has(root) ? [] : [root];
    while (path.length > 0) {
      left.add(path.at(-1)!);
      const target = untried[path.at(-1)!]!.pop();
      if (target === undefined) finished.push(path.pop()!);
      else if (!left.has(target)) path.push(target);
    }
  }
  return finished.reverse().flatMap((root) => {
    const members = new Set(left.delete(root) ? [root] : []);
    for (const id of members) for (const source of sources[id]!) if (left.delete(source)) members.add(source);
    return members.size > 1 || (members.size === 1 && sources[root]!.includes(root)) ? [members] : [];
  });
}

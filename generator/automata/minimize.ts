import { type Dfa, NONE, reachable, targetsOf } from './dfa.ts';

/** The smallest equivalent automaton, numbered breadth-first so that equal automata come out alike. */
export function minimize(dfa: Dfa): Dfa {
  let current = reachable(dfa, usefulStates(dfa));
  for (;;) {
    current = reachable(current, representatives(current));
    const shortcuts = pastIdleTests(current);
    if (shortcuts.every((target, id) => target === id)) return current;
    current = reachable(current, shortcuts);
  }
}

/** Maps each state that cannot lead to a match to `NONE`, and the others to themselves. */
function usefulStates({ states }: Dfa): number[] {
  const sources = states.map((): number[] => []);
  const useful = new Set<number>();
  for (const [id, state] of states.entries()) {
    for (const target of targetsOf(state)) sources[target]!.push(id);
    if (state.kind === 'read' && state.label !== NONE) useful.add(id);
  }
  for (const id of useful) for (const source of sources[id]!) useful.add(source);
  return states.map((_, id) => (useful.has(id) ? id : NONE));
}

/** Maps each test whose answers lead to the same state to that state. */
function pastIdleTests({ states }: Dfa): number[] {
  const follow = (id: number): number => {
    const state = states[id];
    return state?.kind === 'test' && state.edges[0] === state.edges[1] ? follow(state.edges[0]!) : id;
  };
  return states.map((_, id) => follow(id));
}

/** Hopcroft's partition refinement. Maps each state to one member of its class of equivalent states. */
function representatives({ states }: Dfa): number[] {
  const incoming = states.map((): number[] => []);
  const initial = new Map<string, Set<number>>();
  for (const [id, state] of states.entries()) {
    for (let symbol = 0; symbol < state.edges.length; symbol++) {
      const target = state.edges[symbol]!;
      if (target !== NONE) incoming[target]!.push(symbol, id);
    }
    const key = state.kind === 'read' ? `read ${state.label}` : `test ${state.guard}`;
    initial.set(key, (initial.get(key) ?? new Set<number>()).add(id));
  }
  const blocks = [...initial.values()];
  const blockOf = new Int32Array(states.length);
  for (const [block, members] of blocks.entries()) for (const id of members) blockOf[id] = block;

  // Each block is a splitter once. The smaller half of a split becomes the new block, which bounds the work.
  for (const splitter of blocks) {
    let latest: readonly number[] = [];
    for (const sources of sourcesBySymbol(splitter, incoming)) {
      // Many classes, such as most letters, have the same sources, and those split nothing a second time.
      if (sources.length === latest.length && sources.every((id, at) => id === latest[at])) continue;
      latest = sources;
      for (const [block, touched] of groupBy(sources, (id) => blockOf[id]!)) {
        const members = blocks[block]!;
        if (touched.length === members.size) continue;
        let half = new Set(touched);
        if (touched.length * 2 > members.size) half = new Set([...members].filter((id) => !half.has(id)));
        for (const id of half) {
          members.delete(id);
          blockOf[id] = blocks.length;
        }
        blocks.push(half);
      }
    }
  }
  const firsts = blocks.map((members) => members.values().next().value!);
  return states.map((_, id) => firsts[blockOf[id]!]!);
}

function sourcesBySymbol(targets: Iterable<number>, incoming: readonly number[][]): Iterable<number[]> {
  const sources = new Map<number, number[]>();
  for (const target of targets) {
    const edges = incoming[target]!;
    for (let at = 0; at < edges.length; at += 2) append(sources, edges[at]!, edges[at + 1]!);
  }
  return sources.values();
}

function groupBy(ids: readonly number[], keyOf: (id: number) => number): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const id of ids) append(groups, keyOf(id), id);
  return groups;
}

function append(groups: Map<number, number[]>, key: number, id: number): void {
  const group = groups.get(key);
  if (group) group.push(id);
  else groups.set(key, [id]);
}

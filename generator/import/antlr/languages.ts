// Questions about all that a rule matches, and a plain pattern for just that.
import { type CharSet, union } from '../../charset/charset.ts';
import { choice, type Element, EMPTY, EOF, NOTHING, optional, partsOf, repeat, sequence } from './grammar.ts';
import { isAlive, lettersOf, type Machine, type State, sampleOf, TooComplex } from './threads.ts';

const MAX_STATES = 3000;
const MAX_PARTS = 5000;

/** Whether each has a match, in the middle of the input or at its end, just where the other has. */
export function matchAlike(a: Machine, b: Machine): boolean {
  const matches = ({ winner }: State): boolean => winner !== undefined;
  const matchesAtEnd = (machine: Machine, state: State): boolean =>
    (machine.winnerAtEnd(state) ?? state.winner) !== undefined;
  const pairs = new Map([['', [a.start, b.start] as const]]);
  for (const [one, other] of pairs.values()) {
    if (pairs.size > MAX_STATES) throw new TooComplex();
    if (matches(one) !== matches(other) || matchesAtEnd(a, one) !== matchesAtEnd(b, other)) return false;
    for (const character of lettersOf(one, other).map(sampleOf)) {
      const next = [a.step(one, character), b.step(other, character)] as const;
      pairs.set(`${next[0].id} ${next[1].id}`, next);
    }
  }
  return true;
}

/** The states that can be reached through those that `goesOn` takes, each with its characters by their target. */
export function statesOf(
  machine: Machine,
  goesOn: (state: State) => boolean,
): Map<State, Map<State, CharSet>> {
  const states = new Map([[machine.start, new Map<State, CharSet>()]]);
  for (const [state, edges] of states) {
    if (states.size > MAX_STATES) throw new TooComplex();
    for (const letter of goesOn(state) ? lettersOf(state) : []) {
      const target = machine.step(state, sampleOf(letter));
      if (!isAlive(target) && target.winner === undefined) continue;
      edges.set(target, union([edges.get(target) ?? [], letter]));
      if (!states.has(target)) states.set(target, new Map());
    }
  }
  return states;
}

/** What a machine matches, without a lazy repeat; with `onlyAtEnd`, just what it matches by way of `EOF`. */
export function spellOut(machine: Machine, onlyAtEnd = false): Element {
  const endingOf = (state: State): Element => {
    if (state.winner !== undefined && !onlyAtEnd) return EMPTY;
    return machine.winnerAtEnd(state) === undefined ? NOTHING : EOF;
  };
  return withoutStates(minimal(statesOf(machine, isAlive), endingOf));
}

/** A state's ways on, by the number of their target. */
type Row = Map<number, Element>;

const END = -1;

function minimal(states: ReturnType<typeof statesOf>, endingOf: (state: State) => Element): Row[] {
  let groups = new Map(Array.from(states.keys(), (state) => [state, 0]));
  for (let count = 1; ; ) {
    const rows = new Map<string, { group: number; row: Row }>();
    const regrouped = Array.from(states, ([state, edges]): [State, number] => {
      const sets = new Map<number, CharSet>();
      for (const [target, set] of edges)
        sets.set(groups.get(target)!, union([sets.get(groups.get(target)!) ?? [], set]));
      const sorted = [...sets].sort(([a], [b]) => a - b);
      const key = JSON.stringify([groups.get(state), endingOf(state), sorted]);
      const row: Row = new Map(sorted.map(([group, set]) => [group, { kind: 'chars', set }]));
      if (!rows.has(key)) rows.set(key, { group: rows.size, row: row.set(END, endingOf(state)) });
      return [state, rows.get(key)!.group];
    });
    if (rows.size === count) return Array.from(rows.values(), ({ row }) => row);
    [groups, count] = [new Map(regrouped), rows.size];
  }
}

/** Takes out one state after another, that with the fewest ways through it first, until only the start is left. */
function withoutStates(rows: readonly Row[]): Element {
  const left = new Map(rows.entries());
  const leaving = (id: number): [number, Element][] => {
    const loop = repeat(rows[id]!.get(id) ?? NOTHING, 0, Infinity);
    return [...rows[id]!].flatMap(([to, way]) => (to === id ? [] : [[to, sequence([loop, way])]]));
  };
  const sourcesOf = (id: number): Row[] =>
    [...left.values()].filter((row) => row !== rows[id] && row.has(id));
  while (left.size > 1) {
    const costs = [...left.keys()]
      .slice(1)
      .map((id) => ({ id, cost: sourcesOf(id).length * rows[id]!.size }));
    const { id } = costs.reduce((least, each) => (each.cost <= least.cost ? each : least));
    for (const row of sourcesOf(id)) {
      for (const [to, way] of leaving(id)) {
        const joined = either(row.get(to) ?? NOTHING, sequence([row.get(id)!, way]));
        if (sizeOf(joined) > MAX_PARTS) throw new TooComplex();
        row.set(to, joined);
      }
      row.delete(id);
    }
    left.delete(id);
  }
  return leaving(0)[0]![1];
}

const either = (a: Element, b: Element): Element => (a === EMPTY ? optional(b) : choice([a, b]));

const sizeOf = (element: Element): number => partsOf(element).reduce((size, part) => size + sizeOf(part), 1);

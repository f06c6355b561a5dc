// Where one pattern takes more than another. Other tools ask that while lexing; a spec has to spell it out.
import { type CharSet, complement, union } from '../../charset/charset.ts';
import { sequence, withoutAssertions } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import { decide, type Letter, lettersOf, Machine, type State, Undecidable } from './machine.ts';
import { printTree } from './print.ts';
import { choice } from './trees.ts';

const MAX_STATES = 2000;
const MAX_PRINTED_STATES = 60;
const MAX_PRINTED_SIZE = 1500;
const [LOST, WON] = [-1, -2];

/** For each state and letter, the next state, `WON` or `LOST`. The first state is the start. */
type Table = number[][];

interface Pair {
  states: [State, State];
  /** What the text so far has shown. */
  memory: string;
}

/** Runs two machines on every text. `judge` is told which of them match, and gives the new memory or a verdict. */
function explore(
  machines: readonly [Machine, Machine],
  letters: readonly Letter[],
  judge: (memory: string, matches: [boolean, boolean], states: [State, State]) => string | boolean,
): Table {
  const pairs: Pair[] = [{ states: [machines[0].start, machines[1].start], memory: '' }];
  const numbers = new Map<string, number>();
  const table: Table = [];
  for (const pair of pairs) {
    if (pairs.length > MAX_STATES) throw new Undecidable();
    const row = letters.map(({ sample }) => {
      const [a, b] = [machines[0].step(pair.states[0], sample), machines[1].step(pair.states[1], sample)];
      const states: Pair['states'] = [a.next, b.next];
      const memory = judge(pair.memory, [a.matches, b.matches], states);
      if (typeof memory === 'boolean') return memory ? WON : LOST;
      const key = `${a.next.key};${b.next.key};${memory}`;
      if (!numbers.has(key)) numbers.set(key, pairs.push({ states, memory }) - 1);
      return numbers.get(key)!;
    });
    table.push(row);
  }
  return table;
}

const isDead = ({ threads }: State): boolean => threads.length === 0;
const canWin = (table: Table): boolean => table.some((row) => row.includes(WON));

function race(holder: Machine, rival: Machine, winsTies: boolean, letters: readonly Letter[]): Table {
  return explore([holder, rival], letters, (leader, [holds, rivals], states) => {
    const isRival = holds ? rivals && winsTies : leader === 'rival' || (rivals && leader !== '');
    const now = isRival ? 'rival' : holds || leader !== '' ? 'holder' : '';
    if (isDead(states[0]) && now !== 'holder') return isRival;
    return isDead(states[1]) && !isRival ? false : now;
  });
}

/** Whether there is a text at which both match, and the rival takes more. */
export function canOutrun(holder: Machine, rival: Machine): boolean {
  return canWin(race(holder, rival, false, lettersOf(holder, rival)));
}

/** A pattern for a lookahead that holds just at those texts, or nothing if there are none. */
export function whereOutruns(holder: Machine, rival: Machine, winsTies = false): Pattern | undefined {
  const letters = lettersOf(holder, rival);
  const table = race(holder, rival, winsTies, letters);
  if (!canWin(table)) return undefined;
  const asked = [holder, rival].filter(({ looksBack }) => looksBack);
  const checks = asked.map(({ tree }): Pattern => ({ kind: 'ahead', body: tree, negated: false }));
  return sequence(...checks, asPattern(minimal(table), letters));
}

/** Whether there is a text in which the rival can end after a place where the holder can. */
export function canPass(holder: Machine, rival: Machine): boolean {
  const passes = explore([holder, rival], lettersOf(holder, rival), (memory, [holds, rivals], states) => {
    if (memory !== '' && rivals) return true;
    const now = holds ? 'held' : memory;
    return isDead(states[1]) || (now === '' && isDead(states[0])) ? false : now;
  });
  return canWin(passes);
}

/** Whether `allowed` is known to match each text that `tree` does. */
export function isWithin(tree: Pattern | undefined, allowed: Pattern | undefined): boolean {
  return decide(() => {
    const machines = [
      new Machine(tree && withoutAssertions(tree), 'longest'),
      new Machine(allowed, 'longest'),
    ] as const;
    const strays = explore(machines, lettersOf(...machines), (_, [matches, isAllowed], [state]) =>
      matches && !isAllowed ? true : isDead(state) ? false : '',
    );
    return !canWin(strays);
  }, false);
}

/** Merges states that behave alike, and makes a verdict of those whose end is certain. */
function minimal(table: Table): Table {
  const reaching = (verdict: number): Set<number> => {
    const found = new Set([verdict]);
    for (const target of found)
      for (const [id, row] of table.entries()) if (row.includes(target)) found.add(id);
    return found;
  };
  const [winning, losing] = [reaching(WON), reaching(LOST)];
  const settled = table.map((row) => row.map((to) => (!winning.has(to) ? LOST : losing.has(to) ? to : WON)));
  let groups = settled.map(() => 0);
  for (let count = 1; ; ) {
    const rows = settled.map((row) => row.map((to) => groups[to] ?? to));
    const keys = rows.map((row, id) => `${groups[id]};${row}`);
    const distinct = [...new Set(keys)];
    if (distinct.length > MAX_PRINTED_STATES) throw new Undecidable();
    if (distinct.length === count) return distinct.map((key) => rows[keys.indexOf(key)]!);
    groups = keys.map((key) => distinct.indexOf(key));
    count = distinct.length;
  }
}

/** Takes out one state after another, until a single edge leads from the start to `WON`. */
function asPattern(table: Table, letters: readonly Letter[]): Pattern {
  const edges = table.map((row) => {
    const edgeTo = (target: number): Pattern => {
      const set: CharSet = union(letters.filter((_, at) => row[at] === target).map((letter) => letter.set));
      if (row[0] !== target) return { kind: 'chars', set };
      const others = complement(set);
      return others.length === 0
        ? sequence()
        : { kind: 'ahead', body: { kind: 'chars', set: others }, negated: true };
    };
    return new Map([...new Set(row)].filter((to) => to !== LOST).map((to) => [to, edgeTo(to)]));
  });
  const leaving = (id: number): [number, Pattern][] => {
    const body = edges[id]!.get(id);
    const loop: Pattern[] = body ? [{ kind: 'repeat', body, min: 0, max: Infinity, lazy: false }] : [];
    return [...edges[id]!].filter(([to]) => to !== id).map(([to, edge]) => [to, sequence(...loop, edge)]);
  };
  for (let id = edges.length - 1; id > 0; id--) {
    for (const from of edges.slice(0, id).filter((others) => others.has(id))) {
      for (const [to, edge] of leaving(id)) {
        const joined = choice([from.get(to), sequence(from.get(id)!, edge)])!;
        if (printTree(joined).length > MAX_PRINTED_SIZE) throw new Undecidable();
        from.set(to, joined);
      }
      from.delete(id);
    }
  }
  return leaving(0)[0]![1];
}

// Where one pattern takes more than another. Other tools ask that while lexing; a spec has to spell it out.

import { labelOf, NONE } from '../../automata/dfa.ts';
import { type CharSet, complement, contains, union } from '../../charset/charset.ts';
import { sequence, withoutAssertions } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import { decide, type Entrant, Matchers, type States, Undecidable } from './matchers.ts';
import { printTree } from './print.ts';
import { choice } from './trees.ts';

const MAX_STATES = 2000;
const MAX_PRINTED_STATES = 60;
const MAX_PRINTED_SIZE = 1500;
const [LOST, WON] = [-1, -2];

/** For each state and letter, the next state, `WON` or `LOST`. The first state is the start. */
type Table = number[][];

interface Pair {
  states: [States, States];
  /** What the text so far has shown. */
  memory: string;
}

/** Runs two patterns on every text. `judge` is told which of them match, and gives the new memory or a verdict. */
function explore(
  matchers: Matchers,
  judge: (memory: string, matches: [boolean, boolean], states: Pair['states']) => string | boolean,
): Table {
  const pairs: Pair[] = [{ states: [matchers.start(0), matchers.start(1)], memory: '' }];
  const numbers = new Map<string, number>();
  const table: Table = [];
  for (const pair of pairs) {
    if (pairs.length > MAX_STATES) throw new Undecidable();
    const row = matchers.letters.map(({ sample }) => {
      const [a, b] = [matchers.step(0, pair.states[0], sample), matchers.step(1, pair.states[1], sample)];
      const states: Pair['states'] = [a.next, b.next];
      const memory = judge(pair.memory, [a.matches, b.matches], states);
      if (typeof memory === 'boolean') return memory ? WON : LOST;
      const key = `${a.next};${b.next};${memory}`;
      if (!numbers.has(key)) numbers.set(key, pairs.push({ states, memory }) - 1);
      return numbers.get(key)!;
    });
    table.push(row);
  }
  return table;
}

const isDead = (states: States): boolean => states.length === 0;
const canWin = (table: Table): boolean => table.some((row) => row.includes(WON));

function race(matchers: Matchers, winsTies: boolean): Table {
  return explore(matchers, (leader, [holds, rivals], states) => {
    const isRival = holds ? rivals && winsTies : leader === 'rival' || (rivals && leader !== '');
    const now = isRival ? 'rival' : holds || leader !== '' ? 'holder' : '';
    if (isDead(states[0]) && now !== 'holder') return isRival;
    return isDead(states[1]) && !isRival ? false : now;
  });
}

/** Whether there may be a text at which both match, and the rival takes more. */
export function canOutrun(holder: Entrant, rival: Entrant): boolean {
  return decide(() => canWin(race(new Matchers(holder, rival), false)), true);
}

/** Whether what a RegExp takes is known to be the most that it can. */
export function isFirstLongest(tree: Pattern): boolean {
  return !canOutrun({ tree, order: 'first' }, { tree, order: 'longest' });
}

/** A pattern for a lookahead that holds just at those texts, or nothing if there are none. */
export function whereOutruns(holder: Entrant, rival: Entrant, winsTies = false): Pattern | undefined {
  const matchers = new Matchers(holder, rival);
  const table = race(matchers, winsTies);
  if (!canWin(table)) return undefined;
  const asked = [holder, rival].filter((_, at) => matchers.lookingBack.has(at));
  const checks = asked.map(({ tree }): Pattern => ({ kind: 'ahead', body: tree!, negated: false }));
  return sequence(...checks, asPattern(minimal(table), matchers));
}

/** Whether there is a text in which the rival can end after a place where the holder can. */
export function canPass(holder: Entrant, rival: Entrant): boolean {
  const passes = explore(new Matchers(holder, rival), (memory, [holds, rivals], states) => {
    if (memory !== '' && rivals) return true;
    const now = holds ? 'held' : memory;
    return isDead(states[1]) || (now === '' && isDead(states[0])) ? false : now;
  });
  return canWin(passes);
}

/** Whether `allowed` is known to match each text that `tree` does. */
export function isWithin(tree: Pattern | undefined, allowed: Pattern | undefined): boolean {
  return decide(() => {
    const matchers = new Matchers(
      { tree: tree && withoutAssertions(tree), order: 'longest' },
      { tree: allowed, order: 'longest' },
    );
    const strays = explore(matchers, (_, [matches, isAllowed], [states]) =>
      matches && !isAllowed ? true : isDead(states) ? false : '',
    );
    return !canWin(strays);
  }, false);
}

/** Whether two RegExps are known to take the same. What they ask of more than the next character may have either answer. */
export function areAlike(first: Pattern, second: Pattern): boolean {
  return decide(() => {
    const { dfas, alphabet, guards, letters } = new Matchers(
      { tree: first, order: 'first' },
      { tree: second, order: 'first' },
    );
    const pairs = new Map([['', dfas.map(({ starts }) => starts[0]!)]]);
    const agree = (ids: number[], character: number, answers: Record<number, number>): boolean => {
      const states = ids.map((id, at) => dfas[at]!.states[id]);
      const at = states.findIndex((state) => state?.kind === 'test');
      const test = states[at];
      if (test?.kind === 'test') {
        const guard = guards.all[test.guard]!;
        const known = guard.kind === 'next' ? Number(contains(guard.set, character)) : answers[test.guard];
        return (known === undefined ? [0, 1] : [known]).every((answer) =>
          agree(ids.with(at, test.edges[answer]!), character, { ...answers, [test.guard]: answer }),
        );
      }
      const next = states.map((state) =>
        state && character >= 0 ? state.edges[alphabet.classOf(character)]! : NONE,
      );
      pairs.set(String(next), next);
      return labelOf(dfas[0]!, ids[0]!) === labelOf(dfas[1]!, ids[1]!);
    };
    for (const ids of pairs.values())
      if (pairs.size > MAX_STATES || !letters.every(({ sample }) => agree(ids, sample, {}))) return false;
    return true;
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
function asPattern(table: Table, { letters }: Matchers): Pattern {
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

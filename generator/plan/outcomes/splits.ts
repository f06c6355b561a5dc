// The quickest way to find a tag in a closer is to let the automaton of each part take all that it can.
import type { Alphabet } from '../../automata/alphabet.ts';
import type { Automata } from '../../automata/automata.ts';
import { type Dfa, labelOf, NONE } from '../../automata/dfa.ts';
import { sequence, withoutAssertions } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import type { Rule } from '../../spec/model.ts';

/** A place in one of several automata that match in turn. */
type Cursor = readonly [part: number, state: number];

/** Whether letting each part take all that it can always gives the right split. */
export function splitsGreedily(
  written: readonly Pattern[],
  isLoose: boolean,
  rule: Rule,
  automata: Automata,
): boolean {
  const patterns = written.map(withoutAssertions);
  const parts = patterns.map((pattern) => automata.ofLanguage(pattern, rule));
  const prefersShorter = patterns
    .slice(0, -1)
    .some((pattern, at) => JSON.stringify(automata.ofPattern(pattern, rule)) !== JSON.stringify(parts[at]));
  // Where something else than length chooses among splits, there must be only one.
  if (missedByGreed(automata.ofLanguage(sequence(...patterns), rule), parts, automata.alphabet)) return false;
  return !((isLoose || prefersShorter) && splitTwoWays(parts, automata.alphabet));
}

/** Whether the parts match some text in sequence in two ways. */
function splitTwoWays(parts: readonly Dfa[], alphabet: Alphabet): boolean {
  const onward = ([part, state]: Cursor): Cursor[] => [
    [part, state],
    ...(part < parts.length && labelOf(parts[part]!, state) !== NONE
      ? onward([part + 1, parts[part + 1]?.starts[0] ?? NONE])
      : []),
  ];
  const read = (at: Cursor, classId: number): Cursor[] =>
    onward(at).flatMap(([part, state]): Cursor[] => {
      const target = parts[part]?.states[state]?.edges[classId] ?? NONE;
      return target === NONE ? [] : [[part, target]];
    });
  const canEnd = (at: Cursor): boolean => onward(at).length > parts.length - at[0];
  const start: Cursor = [0, parts[0]!.starts[0]!];
  const found = new Map([['', { a: start, b: start, differ: false }]]);
  for (const { a, b, differ } of found.values()) {
    if (differ && canEnd(a) && canEnd(b)) return true;
    for (const classId of alphabet.classes.keys()) {
      for (const [one, other] of read(a, classId).flatMap((one) =>
        read(b, classId).map((other) => [one, other]),
      )) {
        const next = { a: one!, b: other!, differ: differ || one![0] !== other![0] };
        const key = `${one} ${other} ${next.differ}`;
        if (!found.has(key)) found.set(key, next);
      }
    }
  }
  return false;
}

/** Whether the parts match some text in sequence, but not if each goes on for as long as it can. */
function missedByGreed(whole: Dfa, parts: readonly Dfa[], alphabet: Alphabet): boolean {
  const handOver = ([part, state]: Cursor): Cursor | undefined =>
    labelOf(parts[part]!, state) === NONE ? undefined : [part + 1, parts[part + 1]?.starts[0] ?? NONE];
  const canEnd = (at: Cursor | undefined): boolean =>
    at !== undefined && (at[0] === parts.length || canEnd(handOver(at)));
  const read = (at: Cursor | undefined, classId: number): Cursor | undefined => {
    if (!at || at[0] === parts.length) return undefined;
    const target = parts[at[0]]!.states[at[1]]?.edges[classId] ?? NONE;
    return target === NONE ? read(handOver(at), classId) : [at[0], target];
  };

  const found = new Map([
    ['', { id: whole.starts[0]!, at: [0, parts[0]!.starts[0]!] as Cursor | undefined }],
  ]);
  for (const { id, at } of found.values()) {
    if (labelOf(whole, id) !== NONE && !canEnd(at)) return true;
    if (!at) return true;
    for (const classId of alphabet.classes.keys()) {
      const next = {
        id: whole.states[id]?.edges[classId] ?? NONE,
        at: read(at, classId),
      };
      const key = `${next.id} ${next.at}`;
      if (next.id !== NONE && !found.has(key)) found.set(key, next);
    }
  }
  return false;
}

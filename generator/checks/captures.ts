import type { Alphabet } from '../automata/alphabet.ts';
import type { Automata } from '../automata/automata.ts';
import { closerOf } from '../automata/closers.ts';
import { type Dfa, labelOf, NONE } from '../automata/dfa.ts';
import { hasInnerAssertion } from '../pattern/edges.ts';
import { sequence, withoutAssertions } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Context, PatternRule } from './context.ts';
import { samplesOf, shortestMatch, shown } from './examples.ts';

/** A place in one of several automata that match in turn. */
type Cursor = readonly [part: number, state: number];

/** The lexer finds a group, or a `\k<name>`, by letting each part take all that it can. Refuses what that would miss. */
export function checkCaptures(rule: PatternRule, { spec, automata, reporter }: Context): void {
  const { capture, until, place } = rule.matcher;
  const hint =
    'let it begin with a character that the part before cannot take, and end before one that it cannot take itself';
  const inOpener =
    capture && splitWrongly([capture.before, capture.body, capture.after], capture.isLoose, rule, automata);
  if (inOpener !== undefined) {
    reporter.error(
      place,
      `in ${shown(inOpener)}, where the group "${capture!.name}" begins or ends shows only in hindsight`,
      hint,
    );
  }
  if (!until?.reference) return;
  const [before, tag, after] = closerOf(until, rule, spec);
  const isLoose = hasInnerAssertion(sequence(before, tag, after));
  const inCloser = splitWrongly([before, sequence(tag, after)], isLoose, rule, automata);
  if (inCloser !== undefined) {
    reporter.error(
      until.place,
      `in ${shown(inCloser)}, where \\k<${until.reference.name}> begins shows only in hindsight`,
      hint,
    );
  }
}

/** A text for which letting each part take all that it can may not give the right split. */
function splitWrongly(
  written: readonly Pattern[],
  isLoose: boolean,
  rule: PatternRule,
  automata: Automata,
): string | undefined {
  const patterns = written.map(withoutAssertions);
  const parts = patterns.map((pattern) => automata.ofLanguage(pattern, rule));
  const prefersShorter = patterns
    .slice(0, -1)
    .some((pattern, at) => JSON.stringify(automata.ofPattern(pattern, rule)) !== JSON.stringify(parts[at]));
  // Where something else than length chooses among splits, there must be only one.
  return (
    missedByGreed(automata.ofLanguage(sequence(...patterns), rule), parts, automata.alphabet) ??
    (isLoose || prefersShorter ? splitTwoWays(parts, automata.alphabet) : undefined)
  );
}

/** A text that the parts match in sequence in two ways. */
function splitTwoWays(parts: readonly Dfa[], alphabet: Alphabet): string | undefined {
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
  const found = new Map([['', { a: start, b: start, differ: false, text: '' }]]);
  for (const { a, b, differ, text } of found.values()) {
    if (differ && canEnd(a) && canEnd(b)) return text;
    for (const [classId, character] of samplesOf(alphabet)) {
      for (const [one, other] of read(a, classId).flatMap((one) =>
        read(b, classId).map((other) => [one, other]),
      )) {
        const next = { a: one!, b: other!, differ: differ || one![0] !== other![0], text: text + character };
        const key = `${one} ${other} ${next.differ}`;
        if (!found.has(key)) found.set(key, next);
      }
    }
  }
  return undefined;
}

/** A text that the parts match in sequence, but not if each goes on for as long as it can. */
function missedByGreed(whole: Dfa, parts: readonly Dfa[], alphabet: Alphabet): string | undefined {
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
    ['', { id: whole.starts[0]!, at: [0, parts[0]!.starts[0]!] as Cursor | undefined, text: '' }],
  ]);
  for (const { id, at, text } of found.values()) {
    if (labelOf(whole, id) !== NONE && !canEnd(at)) return text;
    if (!at) return text + shortestMatch(whole, [id], alphabet);
    for (const [classId, character] of samplesOf(alphabet)) {
      const next = {
        id: whole.states[id]?.edges[classId] ?? NONE,
        at: read(at, classId),
        text: text + character,
      };
      const key = `${next.id} ${next.at}`;
      if (next.id !== NONE && !found.has(key)) found.set(key, next);
    }
  }
  return undefined;
}

import type { Automata } from '../automata/automata.ts';
import { closerOf } from '../automata/closers.ts';
import { NONE } from '../automata/dfa.ts';
import { labelOf } from '../automata/run.ts';
import { sequence, withoutAssertions } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Context, PatternRule } from './context.ts';
import { samplesOf, shortestMatch, shown } from './examples.ts';

/** The lexer finds a group, or a `\k<name>`, by letting each part take all that it can. Refuses what that would miss. */
export function checkCaptures(rule: PatternRule, { spec, automata, reporter }: Context): void {
  const { capture, until, place } = rule.matcher;
  const hint =
    'let it begin with a character that the part before cannot take, and end before one that it cannot take itself';
  const inOpener = capture && missedByGreed([capture.before, capture.body, capture.after], rule, automata);
  if (inOpener !== undefined) {
    reporter.error(
      place,
      `in ${shown(inOpener)}, where the group "${capture!.name}" begins or ends shows only in hindsight`,
      hint,
    );
  }
  if (!until?.reference) return;
  const [before, tag, after] = closerOf(until, rule, spec);
  const inCloser = missedByGreed([before, sequence(tag, after)], rule, automata);
  if (inCloser !== undefined) {
    reporter.error(
      until.place,
      `in ${shown(inCloser)}, where \\k<${until.reference.name}> begins shows only in hindsight`,
      hint,
    );
  }
}

/** A text that the parts match in sequence, but not if each goes on for as long as it can. */
function missedByGreed(
  written: readonly Pattern[],
  rule: PatternRule,
  automata: Automata,
): string | undefined {
  const patterns = written.map(withoutAssertions);
  const whole = automata.ofPattern(sequence(...patterns), rule);
  const parts = patterns.map((pattern) => automata.ofPattern(pattern, rule));
  type Greedy = readonly [part: number, state: number];
  const handOver = ([part, state]: Greedy): Greedy | undefined =>
    labelOf(parts[part]!, state) === NONE ? undefined : [part + 1, parts[part + 1]?.starts[0] ?? NONE];
  const canEnd = (at: Greedy | undefined): boolean =>
    at !== undefined && (at[0] === parts.length || canEnd(handOver(at)));
  const read = (at: Greedy | undefined, classId: number): Greedy | undefined => {
    if (!at || at[0] === parts.length) return undefined;
    const target = parts[at[0]]!.states[at[1]]?.edges[classId] ?? NONE;
    return target === NONE ? read(handOver(at), classId) : [at[0], target];
  };

  const found = new Map([
    ['', { id: whole.starts[0]!, at: [0, parts[0]!.starts[0]!] as Greedy | undefined, text: '' }],
  ]);
  for (const { id, at, text } of found.values()) {
    if (labelOf(whole, id) !== NONE && !canEnd(at)) return text;
    if (!at) return text + shortestMatch(whole, [id], automata.alphabet);
    for (const [classId, character] of samplesOf(automata.alphabet)) {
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

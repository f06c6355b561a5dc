import type { Alphabet } from '../automata/alphabet.ts';
import { type Dfa, labelOf, NONE, pastTests } from '../automata/dfa.ts';
import { type CharSet, intersect } from '../charset/charset.ts';

/** From the easiest characters to read to the hardest. */
const PREFERRED: readonly CharSet[] = [
  [[0x61, 0x7a]],
  [[0x30, 0x39]],
  [[0x41, 0x5a]],
  [[0x21, 0x7e]],
  [[0x20, 0x20]],
  [[0xc0, 0xd7ff]],
  [[0, 0x10ffff]],
];

const samples = new WeakMap<Alphabet, [classId: number, character: string][]>();

/** A character of each class, the most readable first. */
export function samplesOf(alphabet: Alphabet): readonly [classId: number, character: string][] {
  if (!samples.has(alphabet)) {
    const ranked = alphabet.classes.map((set, classId) => {
      const rank = PREFERRED.findIndex((preferred) => intersect(set, preferred).length > 0);
      return { classId, rank, codePoint: intersect(set, PREFERRED[rank]!)[0]![0] };
    });
    ranked.sort((a, b) => a.rank - b.rank || a.codePoint - b.codePoint);
    samples.set(
      alphabet,
      ranked.map(({ classId, codePoint }) => [classId, String.fromCodePoint(codePoint)]),
    );
  }
  return samples.get(alphabet)!;
}

/** A shortest text, not empty, that leads from some states to a match if the guards allow. */
export function shortestMatch(dfa: Dfa, from: readonly number[], alphabet: Alphabet): string | undefined {
  const texts = new Map(from.flatMap((id) => pastTests(dfa, id)).map((id) => [id, '']));
  for (const [id, text] of texts) {
    for (const [classId, character] of samplesOf(alphabet)) {
      const target = dfa.states[id]?.edges[classId] ?? NONE;
      for (const next of target === NONE ? [] : pastTests(dfa, target)) {
        if (labelOf(dfa, next) !== NONE) return text + character;
        if (!texts.has(next)) texts.set(next, text + character);
      }
    }
  }
  return undefined;
}

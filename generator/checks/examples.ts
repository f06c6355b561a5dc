// Texts to show in a warning. An automaton's paths only suggest them, since its guards may refuse a path.
import type { Alphabet } from '../automata/alphabet.ts';
import type { Automata } from '../automata/automata.ts';
import { type Dfa, labelOf, NONE, pastTests } from '../automata/dfa.ts';
import { attempt } from '../automata/run.ts';
import { type CharSet, contains, intersect } from '../charset/charset.ts';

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

export type Sample = readonly [classId: number, character: string];

const samples = new WeakMap<Alphabet, Sample[]>();

/** A character of each class, the most readable first. */
export function samplesOf(alphabet: Alphabet): readonly Sample[] {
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

/** How many paths may take the same step from one state to another. */
const MOST_VISITS = 12;
const MOST_TEXTS = 300;

/**
 * Short texts, none empty, that lead from some states to a match if the guards allow; the shortest first. Each step
 * takes one of `samples`.
 */
export function* outlinesOf(
  dfa: Dfa,
  from: readonly number[],
  samples: readonly Sample[],
): Generator<string> {
  const paths = from.flatMap((id) => pastTests(dfa, id)).map((id) => ({ id, text: '' }));
  const visits = new Map<string, number>();
  let found = 0;
  for (const { id, text } of paths) {
    for (const [classId, character] of samples) {
      const target = dfa.states[id]?.edges[classId] ?? NONE;
      for (const next of target === NONE ? [] : pastTests(dfa, target)) {
        if (labelOf(dfa, next) !== NONE) {
          yield text + character;
          if (++found === MOST_TEXTS) return;
        }
        const step = `${id} ${next}`;
        visits.set(step, (visits.get(step) ?? 0) + 1);
        if (visits.get(step)! <= MOST_VISITS) paths.push({ id: next, text: text + character });
      }
    }
  }
}

/** A text, and what stands on either side of it in a source. */
export interface Setting {
  before: string;
  text: string;
  after: string;
}

/** Whether the automaton of a pattern, with its guards asked, takes just the text. */
export function takes(automata: Automata, dfa: Dfa, { before, text, after }: Setting): boolean {
  return attempt(automata, dfa, before + text + after, before.length).end === before.length + text.length;
}

/** A source in which the automaton of a pattern really takes `text`, if one of those that its guards suggest will do. */
export function settingOf(automata: Automata, dfa: Dfa, text: string): Setting | undefined {
  const { befores, afters } = surroundingsOf(automata, dfa);
  for (const before of befores) {
    const after = afters.find((one) => takes(automata, dfa, { before, text, after: one }));
    if (after !== undefined) return { before, text, after };
  }
  return undefined;
}

/** Some of the real matches of a pattern's automaton, the shortest first. */
export function* matchesOf(automata: Automata, dfa: Dfa): Generator<Setting> {
  for (const text of outlinesOf(dfa, dfa.starts, samplesOf(automata.alphabet))) {
    const setting = settingOf(automata, dfa, text);
    if (setting) yield setting;
  }
}

interface Surroundings {
  befores: string[];
  afters: string[];
}

const surroundings = new WeakMap<Dfa, Surroundings>();
const MOST_SURROUNDINGS = 24;

function surroundingsOf(automata: Automata, dfa: Dfa): Surroundings {
  if (surroundings.has(dfa)) return surroundings.get(dfa)!;
  const samples = samplesOf(automata.alphabet);
  const sides = { ahead: [''], behind: [''] };
  for (const id of new Set(dfa.states.flatMap((state) => (state.kind === 'test' ? state.guard : [])))) {
    const guard = automata.guards.all[id]!;
    if ('body' in guard) {
      const body = automata.ofLookaround(guard);
      const [read = ''] = outlinesOf(body, body.starts, samples);
      // The match itself may hold the first of what a lookaround reads.
      const rests = Array.from(read, (_, at) => [...read].slice(at));
      sides[guard.kind].push(
        ...rests.map((rest) => (guard.kind === 'behind' ? rest.reverse() : rest).join('')),
      );
    } else if ('set' in guard) {
      const either = [true, false].flatMap(
        (isIn) => samples.find(([, one]) => contains(guard.set, one.codePointAt(0)!) === isIn)?.[1] ?? [],
      );
      for (const side of Object.values(sides)) side.push(...either);
    }
  }
  const some = (texts: string[]): string[] => [...new Set(texts)].slice(0, MOST_SURROUNDINGS);
  surroundings.set(dfa, { befores: some(sides.behind), afters: some(sides.ahead) });
  return surroundings.get(dfa)!;
}

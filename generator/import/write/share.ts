// Rules that stand together in several modes are written once, and included.
import { freeName, type Rule } from '../model.ts';

/** Fewer rules than this are simpler to repeat. */
const MIN_SHARED = 3;

/** A rule, or the name of a mode to include. */
export type Entry = Rule | string;

export function shareRules(modes: ReadonlyMap<string, readonly Rule[]>): Map<string, Entry[]> {
  const written = new Map([...modes].map(([name, rules]): [string, Entry[]] => [name, [...rules]]));
  for (;;) {
    const run = longestSharedRun([...written.values()]);
    if (!run) return tidy(written, modes);
    const whole = [...written].find(
      ([, entries]) => entries.length === run.length && indexOf(run, entries) === 0,
    );
    const name = whole?.[0] ?? freeName('shared', written);
    for (const [mode, entries] of written) {
      const at = indexOf(run, entries);
      if (at >= 0 && mode !== name) entries.splice(at, run.length, name);
    }
    written.set(name, run);
  }
}

/** Does away with each new mode that has come to hold only includes, and numbers the others in the order of their use. */
function tidy(
  written: ReadonlyMap<string, Entry[]>,
  own: ReadonlyMap<string, unknown>,
): Map<string, Entry[]> {
  const tidied = new Map([...own.keys()].map((name): [string, Entry[]] => [name, []]));
  const names = new Map<string, string>();
  const rewrite = (entry: Entry): Entry[] => {
    if (typeof entry !== 'string' || own.has(entry)) return [entry];
    const entries = written.get(entry)!;
    if (entries.every((inner) => typeof inner === 'string')) return entries.flatMap(rewrite);
    if (!names.has(entry)) {
      names.set(entry, freeName('shared', tidied));
      tidied.set(names.get(entry)!, []);
      tidied.set(names.get(entry)!, entries.flatMap(rewrite));
    }
    return [names.get(entry)!];
  };
  for (const name of own.keys()) tidied.set(name, written.get(name)!.flatMap(rewrite));
  return tidied;
}

function lengthOfMatch(a: readonly Entry[], from: number, b: readonly Entry[]): number {
  const at = b.indexOf(a[from]!);
  let length = 0;
  while (at >= 0 && from + length < a.length && a[from + length] === b[at + length]) length++;
  return length;
}

function indexOf(run: readonly Entry[], entries: readonly Entry[]): number {
  return lengthOfMatch(run, 0, entries) === run.length ? entries.indexOf(run[0]!) : -1;
}

function longestSharedRun(lists: readonly Entry[][]): Entry[] | undefined {
  let best: Entry[] | undefined;
  for (const [at, list] of lists.entries()) {
    for (const other of lists.slice(at + 1)) {
      for (let from = 0, length = 0; from < list.length; from += length || 1) {
        length = lengthOfMatch(list, from, other);
        const run = list.slice(from, from + length);
        const weight = run.reduce(
          (sum, entry) =>
            sum + (typeof entry === 'string' ? 1 : 1 + (entry.keywords?.size ?? 0) + 2 * entry.todos.length),
          0,
        );
        // A mode needs a rule that is more than a comment.
        const isLive = run.some((entry) => typeof entry === 'string' || !entry.isOff);
        if (isLive && weight >= MIN_SHARED && length > (best?.length ?? 0)) best = run;
      }
    }
  }
  return best;
}

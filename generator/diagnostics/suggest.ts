import { quote } from './wording.ts';

const LONGEST_COMPARED = 100;

/** A hint that names the one of `names` that was probably meant. */
export function didYouMean(name: string, names: Iterable<string>): string | undefined {
  const found = closest(name, names);
  return found === undefined ? undefined : `did you mean ${quote(found)}?`;
}

/** The first of the nearest names, if any is near enough for a slip. Letter case does not count. */
function closest(name: string, names: Iterable<string>): string | undefined {
  if (name.length > LONGEST_COMPARED) return undefined;
  const typed = name.toLowerCase();
  let allowed = Math.min(3, Math.floor(name.length / 3));
  let best: string | undefined;
  for (const candidate of names) {
    if (Math.abs(candidate.length - name.length) > allowed) continue;
    const found = distance(typed, candidate.toLowerCase(), allowed);
    if (found > allowed) continue;
    best = candidate;
    allowed = found - 1;
  }
  return best;
}

/** Insertions, deletions, changes and swaps of neighbours. It gives up once there must be more than `allowed`. */
function distance(a: string, b: string, allowed: number): number {
  let older: number[] = [];
  let previous = [0];
  for (let j = 1; j <= b.length; j++) previous.push(j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      let cost = Math.min(
        previous[j]! + 1,
        row[j - 1]! + 1,
        previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
      );
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        cost = Math.min(cost, older[j - 2]! + 1);
      least = Math.min(least, cost);
      row.push(cost);
    }
    if (least > allowed) return least;
    older = previous;
    previous = row;
  }
  return previous[b.length]!;
}

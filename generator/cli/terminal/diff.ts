const CONTEXT = 2;
const MAX_RUN = 6;
const MAX_LINES = 20;
const MAX_WIDTH = 160;
/** The search is quadratic in the number of edits, and only the first few are shown. */
const MAX_EDITS = 500;

interface Run {
  value: string[];
  added?: boolean;
  removed?: boolean;
}

/** The first differences, as lines that begin with `-` (only in `before`), `+` (only in `after`) or a space. */
export async function shortDiff(
  before: string[],
  after: string[],
  same = (left: string, right: string): boolean => left === right,
): Promise<string[]> {
  const { diffArrays } = await import('diff');
  const first = firstDifference(before, after, same);
  const rest = { before: before.slice(first), after: after.slice(first) };
  const changes: Run[] = diffArrays(rest.before, rest.after, {
    comparator: same,
    maxEditLength: MAX_EDITS,
  }) ?? [
    { value: rest.before, removed: true },
    { value: rest.after, added: true },
  ];
  const lines = [
    ...after.slice(Math.max(0, first - CONTEXT), first).map((line) => `  ${line}`),
    ...changes.flatMap((run, index) => show(run, index === changes.length - 1)),
  ];
  const shown = lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), '  …'] : lines;
  return shown.map((line) => (line.length > MAX_WIDTH ? `${line.slice(0, MAX_WIDTH)}…` : line));
}

/** The number of lines that the two have in common at their start. */
export function firstDifference(
  before: readonly string[],
  after: readonly string[],
  same = (left: string, right: string): boolean => left === right,
): number {
  let index = 0;
  while (index < before.length && index < after.length && same(before[index]!, after[index]!)) index++;
  return index;
}

function show({ value, added, removed }: Run, isLast: boolean): string[] {
  const mark = (lines: string[]): string[] =>
    lines.map((line) => `${added ? '+' : removed ? '-' : ' '} ${line}`);
  if (added || removed) {
    const hidden = value.length - MAX_RUN;
    return mark(hidden > 1 ? [...value.slice(0, MAX_RUN), `… ${hidden} more`] : value);
  }
  if (isLast) return mark(value.slice(0, CONTEXT));
  return mark(
    value.length > 2 * CONTEXT + 1 ? [...value.slice(0, CONTEXT), '…', ...value.slice(-CONTEXT)] : value,
  );
}

import type { UnitSet } from './units.ts';

/**
 * Direct code for a part of the automaton, as a tree. It only ever moves forward: wherever it would have to fall
 * back on a shorter match, or decode a surrogate pair, it hands the whole token to the table.
 */
export type Step =
  | { kind: 'table' }
  /** Only as a whole branch: reads the run of a mode's `fallback`, or a token that begins with a variable. */
  | { kind: 'run'; mode: number }
  | { kind: 'led' }
  /** With `overshot`, the latest unit read is not part of the token. */
  | { kind: 'finish'; outcome: number; overshot: boolean }
  /** Goes back to the enclosing step for this state. */
  | { kind: 'repeat'; state: number }
  /** Goes on in a method that several paths share. */
  | { kind: 'call'; step: Step }
  | ({
      kind: 'read';
      loop?: UnitSet | undefined;
      cases: { set: UnitSet; step: Step }[];
      otherwise: Step;
    } & Node)
  /** With `overshot`, it asks about the place before the latest unit read. */
  | ({ kind: 'test'; overshot: boolean; guard: number; yes: Step; no: Step } & Node)
  | ({ kind: 'search'; text: string; found: Step } & Node);

interface Node {
  state: number;
  /** Whether a `repeat` comes back here. */
  repeated: boolean;
  /** Whether only an unusual character leads here. */
  isRare?: true;
}

const MAX_SHORT_SIZE = 3;

/** The steps right after a step, in its own method. The one that most input takes comes last. */
export function nextSteps(step: Step): Step[] {
  if (step.kind === 'read') return [...step.cases.map((branch) => branch.step), step.otherwise];
  if (step.kind === 'test') return [step.no, step.yes];
  return step.kind === 'search' ? [step.found] : [];
}

export function mapNextSteps(step: Step, map: (next: Step) => Step): Step {
  if (step.kind === 'read') {
    const cases = step.cases.map(({ set, step: next }) => ({ set, step: map(next) }));
    return { ...step, cases, otherwise: map(step.otherwise) };
  }
  if (step.kind === 'test') return { ...step, no: map(step.no), yes: map(step.yes) };
  return step.kind === 'search' ? { ...step, found: map(step.found) } : step;
}

/** A step and all after it in its own method. */
export function stepsOf(step: Step, found: Step[] = []): Step[] {
  found.push(step);
  for (const next of nextSteps(step)) stepsOf(next, found);
  return found;
}

/** Roughly, the number of character tests. */
export function sizeOfStep(step: Step): number {
  const testsIn = (inner: Step): number =>
    inner.kind === 'read' ? inner.cases.length + (inner.loop ? 1 : 0) : Number('repeated' in inner);
  return stepsOf(step).reduce((size, inner) => size + testsIn(inner), 0);
}

/** The most units that a step reads one by one, and so without asking whether the ring holds them. */
export function reachOf(step: Step): number {
  if (step.kind === 'call') return reachOf(step.step);
  return Number(step.kind === 'read') + Math.max(0, ...nextSteps(step).map(reachOf));
}

/** Whether it is a few comparisons and no more, as for an operator. */
export function isShort(step: Step): boolean {
  const isPlain = (inner: Step): boolean =>
    inner.kind === 'read' ? !inner.loop && !inner.repeated : ['finish', 'table'].includes(inner.kind);
  return step.kind === 'read' && sizeOfStep(step) <= MAX_SHORT_SIZE && stepsOf(step).every(isPlain);
}

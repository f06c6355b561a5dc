import { mapNextSteps, nextSteps, type Step, sizeOfStep, stepsOf } from './steps.ts';

/** A smaller step is shorter written out again than called. */
const MIN_SIZE = 4;
/** A rare step of this size gets a method too, so that the one that leads to it stays small enough to be inlined. */
const MIN_RARE_SIZE = 6;

/** Unfolding copies what several paths lead to, such as a number's exponent. This turns the copies into calls. */
export function shareSteps(roots: readonly Step[]): Step[] {
  const ids = new Map<string, number>();
  const idsByStep = new Map<Step, number>();
  const idOf = (step: Step): number => {
    if (!idsByStep.has(step)) {
      const key =
        'repeated' in step ? `${identityOf(step)}:${nextSteps(step).map(idOf)}` : JSON.stringify(step);
      if (!ids.has(key)) ids.set(key, ids.size);
      idsByStep.set(step, ids.get(key)!);
    }
    return idsByStep.get(step)!;
  };

  const uses = new Map<number, number>();
  const count = (step: Step): void => {
    const before = uses.get(idOf(step)) ?? 0;
    uses.set(idOf(step), before + 1);
    if (before === 0 || !canStandAlone(step)) nextSteps(step).forEach(count);
  };
  roots.forEach(count);

  const calls = new Map<number, Step>();
  const rewrite = (step: Step): Step => {
    const id = idOf(step);
    const isApart = uses.get(id)! > 1 || ('isRare' in step && sizeOfStep(step) >= MIN_RARE_SIZE);
    if (!isApart || !canStandAlone(step)) return mapNextSteps(step, rewrite);
    if (!calls.has(id)) calls.set(id, { kind: 'call', step: mapNextSteps(step, rewrite) });
    return calls.get(id)!;
  };
  return roots.map(rewrite);
}

/** The size of a step and the methods that its copies would become. */
export function sizeOfShared(root: Step): number {
  const bodies = new Set(shareSteps([root]));
  let size = 0;
  for (const body of bodies) {
    size += sizeOfStep(body);
    for (const step of stepsOf(body)) if (step.kind === 'call') bodies.add(step.step);
  }
  return size;
}

/** With the steps after it, this tells a step from others. Which of a state's cases are kept depends on the room left. */
function identityOf(step: Extract<Step, { state: number }>): string {
  if (step.kind === 'test') return `${step.state}?${step.guard}`;
  return step.kind === 'read'
    ? `${step.state} ${step.cases.map(({ set }) => set.classes[0])}`
    : `${step.state}`;
}

function canStandAlone(step: Step): boolean {
  const steps = stepsOf(step);
  const loops = new Set(steps.flatMap((inner) => ('repeated' in inner ? inner.state : [])));
  return (
    sizeOfStep(step) >= MIN_SIZE && steps.every((inner) => inner.kind !== 'repeat' || loops.has(inner.state))
  );
}

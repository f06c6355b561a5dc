import { isSoughtByLast } from '../../plan/direct/search.ts';
import { type Step, stepsOf } from '../../plan/direct/steps.ts';
import type { UnitSet } from '../../plan/direct/units.ts';
import type { Plan } from '../../plan/plan.ts';
import type { GuardsView, GuardView } from './guards.ts';
import type { KeywordsView } from './keywords.ts';
import { type Is, is, type Names } from './names.ts';

/** A test of the unit in the variable `c`. */
export type TestView = { c: string } & (
  | { table: { index: number; bit: number } }
  | { ranges: { first: number; last: number; isSingle: boolean }[]; isUnion: boolean }
);

export type StepView = { is: Is<Step['kind']>; isOneLine: boolean } & (
  | { method?: MethodHead; label?: string }
  | { outcome: number; overshot: boolean; type: string; keywordOr: string | undefined }
  | (Body & { repeated: boolean; label: string | undefined })
);

type Body =
  | { text: string; toLast: number; byLast: { last: string; before: number } | false; found: StepView }
  | { c: string; loop: TestView | undefined; guard: GuardView; yes: StepView; no: StepView }
  | {
      c: string;
      loop: TestView | undefined;
      exit: string | undefined;
      lineEnds: number[] | undefined;
      rereads: boolean;
      cases: { test: TestView; step: StepView }[];
      otherwise: StepView;
    };

interface MethodHead {
  name: string;
  usesStart: boolean;
  usesSource: boolean;
  usesLength: boolean;
}

export interface MethodView extends MethodHead {
  step: StepView;
}

/** A `for (;;)` that encloses the step at hand. It gets a label if a `continue` has to cross another. */
interface Loop {
  state: number;
  label: string | undefined;
}

type ReadStep = Extract<Step, { kind: 'read' }>;

/** Turns steps into what the templates of direct code spell out. */
export class StepViews {
  /** The line breaks that the code searches for. */
  readonly lineEnds: string[] = [];
  /** The steps that are called. */
  readonly methods = new Map<Step, MethodView>();
  private readonly plan: Plan;
  private readonly names: Names;
  private readonly guards: GuardsView | undefined;
  private readonly keywords: KeywordsView | undefined;

  constructor(plan: Plan, names: Names, guards: GuardsView | undefined, keywords: KeywordsView | undefined) {
    this.plan = plan;
    this.names = names;
    this.guards = guards;
    this.keywords = keywords;
  }

  of(step: Step, loops: readonly Loop[] = [], depth = 1): StepView {
    const common = { is: is(step.kind), isOneLine: ['table', 'repeat', 'call'].includes(step.kind) };
    if (step.kind === 'table') return common;
    if (step.kind === 'call') return { ...common, method: this.methodOf(step.step) };
    if (step.kind === 'finish') {
      const { outcome, overshot } = step;
      return {
        ...common,
        outcome,
        overshot,
        type: this.plan.outcomes.typeOf(outcome),
        keywordOr: this.lookupOf(outcome),
      };
    }
    if (step.kind === 'repeat') {
      const loop = loops.find(({ state }) => state === step.state)!;
      if (loop === loops.at(-1)) return common;
      loop.label = `state${loop.state}`;
      return { ...common, label: loop.label };
    }
    const own: Loop = { state: step.state, label: undefined };
    const inner = (next: Step): StepView => this.of(next, step.repeated ? [...loops, own] : loops, depth + 1);
    const body = this.bodyOf(step, `c${depth}`, inner);
    return { ...common, ...body, repeated: step.repeated, label: own.label };
  }

  testOf(set: UnitSet, c: string, inLoop: boolean): TestView {
    const test = this.plan.units.testOf(set, inLoop);
    if ('table' in test) return { c, table: test.table };
    const ranges = test.ranges.map(([first, last]) => ({ first, last, isSingle: first === last }));
    return { c, ranges, isUnion: ranges.length > 1 };
  }

  /** The types that a step can give, the likeliest first. */
  typesOf(step: Step): string[] {
    const isError = (type: string): number => Number(type === this.plan.spec.errorType);
    return stepsOf(step)
      .reverse()
      .flatMap((inner) => {
        if (inner.kind === 'call') return this.typesOf(inner.step);
        return inner.kind === 'finish' ? this.plan.outcomes.typeOf(inner.outcome) : [];
      })
      .sort((a, b) => isError(a) - isError(b));
  }

  /** Which variables the code of a step needs. */
  private needsOf(step: Step): { usesSource: boolean; usesLength: boolean } {
    const steps = stepsOf(step);
    const usesLength = steps.some((inner) =>
      inner.kind === 'read' ? this.usesLength(inner) : 'loop' in inner && inner.loop,
    );
    const searches = steps.some((inner) => inner.kind === 'search');
    const looksUp = steps.some((inner) => inner.kind === 'finish' && this.lookupOf(inner.outcome));
    return { usesLength, usesSource: usesLength || searches || looksUp };
  }

  private methodOf(step: Step): MethodHead {
    if (!this.methods.has(step)) {
      const method = {
        name: this.names.camel('lex', this.typesOf(step)[0] ?? ''),
        usesStart: this.usesStart(step),
        ...this.needsOf(step),
      };
      // It is listed before the methods that it calls.
      this.methods.set(step, { ...method, step: this.of({ kind: 'table' }) });
      this.methods.set(step, { ...method, step: this.of(step) });
    }
    return this.methods.get(step)!;
  }

  private usesStart(step: Step): boolean {
    return stepsOf(step).some((inner) => {
      if (inner.kind === 'call') return this.usesStart(inner.step);
      if (inner.kind === 'finish') return this.lookupOf(inner.outcome) !== undefined;
      return inner.kind === 'test'
        ? this.guardOf(inner.guard).atStart
        : ['table', 'search'].includes(inner.kind);
    });
  }

  private guardOf(id: number): GuardView {
    return this.guards!.all.find(({ number }) => number === id + 1)!;
  }

  private usesLength({ loop, cases }: ReadStep): boolean {
    return cases.length > 0 || ((loop && this.plan.units.soughtExits(loop)?.length) ?? 0) < 2;
  }

  private bodyOf(
    step: Extract<Step, { repeated: boolean }>,
    c: string,
    inner: (next: Step) => StepView,
  ): Body {
    if (step.kind === 'search') {
      return {
        text: step.text,
        toLast: step.text.length - 1,
        byLast: isSoughtByLast(step.text) && { last: step.text[1]!, before: step.text.charCodeAt(0) },
        found: inner(step.found),
      };
    }
    if (step.kind === 'test') {
      const guard = this.guardOf(step.guard);
      const loop = step.loop && this.testOf(step.loop, c, true);
      return { c, loop, guard, yes: inner(step.yes), no: inner(step.no) };
    }
    const exits = step.loop && this.plan.units.soughtExits(step.loop);
    return {
      c,
      loop: exits ? undefined : step.loop && this.testOf(step.loop, c, true),
      exit: exits?.length === 1 ? exits[0] : undefined,
      lineEnds: exits && exits.length > 1 ? exits.map((exit) => this.lineEndIndex(exit)) : undefined,
      rereads: exits !== undefined && step.cases.length > 0,
      cases: step.cases.map(({ set, step: next }) => ({
        test: this.testOf(set, c, false),
        step: inner(next),
      })),
      otherwise: inner(step.otherwise),
    };
  }

  private lineEndIndex(character: string): number {
    if (!this.lineEnds.includes(character)) this.lineEnds.push(character);
    return this.lineEnds.indexOf(character);
  }

  private lookupOf(outcome: number): string | undefined {
    return this.keywords?.tables.find(({ action }) => action === outcome >> this.plan.outcomes.kindBits)
      ?.function;
  }
}

import { isSoughtByLast } from '../../plan/direct/search.ts';
import { isShort, type Step, stepsOf } from '../../plan/direct/steps.ts';
import type { Plan } from '../../plan/plan.ts';
import { type TestView, testView } from './conditions.ts';
import type { FallbackView } from './fallback.ts';
import type { GuardsView, GuardView } from './guards.ts';
import type { KeywordsView } from './keywords.ts';
import { type MethodTitle, methodTitles } from './method-names.ts';
import { type Is, is, type Names } from './names.ts';
import { OutcomeNames } from './outcome-names.ts';

export type StepView = { is: Is<Step['kind']>; isOneLine: boolean } & (
  | { method?: Pick<MethodHead, 'name' | 'parameters'>; label?: string; isImplied?: boolean }
  | { outcome: string | undefined; overshot: boolean; keywordOr: string | undefined }
  /** `covers` says that it must first see to it that the ring holds what comes. */
  | (Body & { repeated: boolean; label: string | undefined; covers: boolean })
);

type Body =
  | {
      text: string;
      toLast: number;
      byLast: { last: string; before: number } | false;
      readsOn: boolean;
      found: StepView;
    }
  | { here: string; guard: GuardView; yes: StepView; no: StepView }
  /** Units that must come one after another. */
  | { sequence: TestView[]; rest: StepView }
  | {
      variable: Variable;
      loop: TestView | undefined;
      exit: string | undefined;
      lineEnds: number[] | undefined;
      hasCases: boolean;
      cases: { test: TestView; step: StepView }[];
      /** The last case, if all else is left to the table. Then `otherwise` is its step, which saves a level of nesting. */
      required: TestView | undefined;
      otherwise: StepView;
    };

/** How a step comes by `c`, which holds the latest unit. */
interface Variable {
  isNew: boolean;
  isConstant: boolean;
}

interface MethodHead extends MethodTitle {
  parameters: string[];
  usesSource: boolean;
}

export interface MethodView extends MethodHead {
  step: StepView;
}

/** Where a step's code stands. */
interface Scope {
  /** Each `for (;;)` around it. One gets a label if a `continue` has to cross another. */
  loops: readonly { state: number; label: string | undefined }[];
  /** Whether it is the end of the innermost of those. */
  endsLoop: boolean;
  /** The declaration of `c` that it sees. */
  declared: Variable | undefined;
}

type ReadStep = Extract<Step, { kind: 'read' }>;

const TOP: Scope = { loops: [], endsLoop: false, declared: undefined };

function isOneLine({ kind }: Step): boolean {
  return ['table', 'repeat', 'call', 'run', 'led'].includes(kind);
}

function variableIn({ declared }: Scope): Variable {
  if (declared) declared.isConstant = false;
  return { isNew: !declared, isConstant: !declared };
}

/** Turns steps into what the templates of direct code spell out. */
export class StepViews {
  /** The line breaks that the code searches for. */
  readonly lineEnds: string[] = [];
  /** The steps that are called. */
  readonly methods = new Map<Step, MethodView>();
  readonly outcomes: OutcomeNames;
  private readonly plan: Plan;
  private readonly titles: ReadonlyMap<Step, MethodTitle>;
  private readonly guards: GuardsView | undefined;
  private readonly keywords: KeywordsView | undefined;
  private readonly fallback: FallbackView | undefined;

  constructor(
    plan: Plan,
    names: Names,
    guards: GuardsView | undefined,
    keywords: KeywordsView | undefined,
    fallback: FallbackView | undefined,
  ) {
    this.fallback = fallback;
    this.plan = plan;
    this.outcomes = new OutcomeNames(plan, names);
    this.titles = methodTitles(plan, names);
    this.guards = guards;
    this.keywords = keywords;
  }

  of(step: Step, scope = TOP): StepView {
    const common = { is: is(step.kind), isOneLine: isOneLine(step) };
    if (step.kind === 'table') return common;
    if (step.kind === 'call') return { ...common, method: this.methodOf(step.step) };
    if (step.kind === 'run' || step.kind === 'led') {
      const name =
        step.kind === 'led' ? 'readLed' : this.fallback!.runs.find(({ mode }) => mode === step.mode)!.method;
      return { ...common, is: is('call'), method: { name, parameters: ['i'] } };
    }
    if (step.kind === 'finish') {
      const keywordOr = this.lookupOf(step.outcome);
      const outcome = keywordOr ? undefined : this.outcomes.of(step.outcome);
      return { ...common, outcome, overshot: step.overshot, keywordOr };
    }
    const { loops } = scope;
    if (step.kind === 'repeat') {
      const depth = loops.findIndex(({ state }) => state === step.state);
      if (depth === loops.length - 1) return { ...common, isImplied: scope.endsLoop };
      const label = depth === 0 ? 'outer' : `inner${depth}`;
      loops[depth]!.label = label;
      return { ...common, label };
    }
    const own = { state: step.state, label: undefined };
    const body = this.bodyOf(
      step,
      step.repeated ? { ...scope, loops: [...loops, own], endsLoop: true } : scope,
    );
    // A loop or a search asks for itself.
    const covers = step.repeated && (step.kind === 'test' || (step.kind === 'read' && !step.loop));
    return { ...common, ...body, repeated: step.repeated, label: own.label, covers };
  }

  /** A call's step, to be written in its place, if it is short. */
  inPlaceOf(call: Step): { about: string; step: StepView } | undefined {
    if (call.kind !== 'call' || !isShort(call.step) || this.usesSource(call.step)) return undefined;
    return { about: this.titles.get(call.step)!.about, step: this.of(call.step) };
  }

  private methodOf(step: Step): MethodHead {
    if (!this.methods.has(step)) {
      const parameters = this.usesStart(step) ? ['start', 'i'] : ['i'];
      const method = { ...this.titles.get(step)!, parameters, usesSource: this.usesSource(step) };
      // It is listed before the methods that it calls.
      this.methods.set(step, { ...method, step: this.of({ kind: 'table' }) });
      this.methods.set(step, { ...method, step: this.of(step) });
    }
    return this.methods.get(step)!;
  }

  private usesSource(step: Step): boolean {
    return stepsOf(step).some((inner) => {
      if (inner.kind === 'finish') return this.lookupOf(inner.outcome) !== undefined;
      return inner.kind === 'search' || (inner.kind === 'read' && this.exitsOf(inner)?.length === 1);
    });
  }

  private exitsOf({ loop }: ReadStep): string[] | undefined {
    return loop && this.plan.units.soughtExits(loop);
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

  private bodyOf(step: Extract<Step, { repeated: boolean }>, scope: Scope): Body {
    if (step.kind === 'read') return this.sequenceOf(step, scope) ?? this.choiceOf(step, scope);
    if (step.kind === 'search') {
      return {
        text: step.text,
        toLast: step.text.length - 1,
        byLast: isSoughtByLast(step.text) && { last: step.text[1]!, before: step.text.charCodeAt(0) },
        readsOn: step.found.kind !== 'finish',
        found: this.of(step.found, scope),
      };
    }
    return {
      here: step.overshot ? 'i' : 'i + 1',
      guard: this.guardOf(step.guard),
      yes: this.of(step.yes, { ...scope, endsLoop: false }),
      no: this.of(step.no, scope),
    };
  }

  private sequenceOf(first: ReadStep, scope: Scope): Body | undefined {
    const sequence: TestView[] = [];
    let step: Step = first;
    while (step.kind === 'read' && (step === first || !step.repeated)) {
      if (step.loop || step.cases.length !== 1 || step.otherwise.kind !== 'table') break;
      const test = testView(this.plan.units, step.cases[0]!.set, false);
      // A range is two comparisons, and so needs its unit in a variable.
      if (!test.table && !test.only) break;
      sequence.push(test);
      step = step.cases[0]!.step;
    }
    return step === first ? undefined : { sequence, rest: this.of(step, scope) };
  }

  private choiceOf(step: ReadStep, outer: Scope): Body {
    const { loop, cases, otherwise } = step;
    const { units } = this.plan;
    const exits = this.exitsOf(step);
    const hasCases = cases.length > 0;
    const variable = variableIn(hasCases || !exits ? outer : TOP);
    const scope = { ...outer, declared: outer.declared ?? variable };
    const last = cases.at(-1);
    const required = last && otherwise.kind === 'table' && !isOneLine(last.step) ? last : undefined;
    return {
      variable,
      loop: exits ? undefined : loop && testView(units, loop, true),
      exit: exits?.length === 1 ? exits[0] : undefined,
      lineEnds: exits && exits.length > 1 ? exits.map((exit) => this.lineEndIndex(exit)) : undefined,
      hasCases,
      cases: cases
        .filter((each) => each !== required)
        .map(({ set, step: next }) => ({
          test: testView(units, set, false),
          step: this.of(next, { ...scope, endsLoop: false }),
        })),
      required: required && testView(units, required.set, false),
      otherwise: this.of(required?.step ?? otherwise, scope),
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

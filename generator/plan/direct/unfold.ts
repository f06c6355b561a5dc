import type { Automata } from '../../automata/automata.ts';
import {
  classesByTarget,
  type Dfa,
  labelOf,
  NONE,
  type ReadState,
  type TestState,
} from '../../automata/dfa.ts';
import { edgeChars, isNullable } from '../../pattern/shape.ts';
import { awaitedText } from './search.ts';
import { type Step, sizeOfStep } from './steps.ts';
import type { UnitSet, Units } from './units.ts';

/** What a read state does, in terms of units. */
interface Reading {
  awaited: { text: string; target: number } | undefined;
  loop: UnitSet | undefined;
  onward: { target: number; set: UnitSet }[];
  /** Whether a character that begins with a surrogate can follow, other than in the loop. */
  pairsLeft: boolean;
}

const TABLE: Step = { kind: 'table' };
/** Direct code that gives up sooner than this would mostly be run in vain. */
const MIN_DEPTH = 3;

export class Unfolder {
  private readonly dfa: Dfa;
  private readonly automata: Automata;
  private readonly units: Units;
  /** The states above the one at hand, and whether anything has gone back to each. */
  private readonly path = new Map<number, boolean>();
  private readonly readings = new Map<number, Reading>();
  private readonly idleLoops = new Map<number, UnitSet | undefined>();
  private fuel = 0;

  constructor(dfa: Dfa, automata: Automata, units: Units) {
    this.dfa = dfa;
    this.automata = automata;
    this.units = units;
  }

  /** Unfolds from a state as deep as fits in `maxSize`. */
  unfold(state: number, maxSize: number): Step {
    const attempt = (depth: number): Step | undefined => {
      this.fuel = maxSize * 4 + 1;
      const step = this.stepOf(state, depth);
      return this.fuel < 0 || sizeOfStep(step) > maxSize ? undefined : step;
    };
    const whole = attempt(Number.POSITIVE_INFINITY);
    if (whole) return whole;
    let best = TABLE;
    // A token that may already be complete gains even from one test.
    for (let depth = labelOf(this.dfa, state) === NONE ? MIN_DEPTH : 1; depth <= maxSize; depth++) {
      const step = attempt(depth);
      if (!step) break;
      best = step;
    }
    return best;
  }

  private stepOf(id: number, depth: number): Step {
    const state = this.dfa.states[id];
    if (!state || --this.fuel < 0) return TABLE;
    if (this.path.has(id)) {
      this.path.set(id, true);
      return { kind: 'repeat', state: id };
    }
    if (state.kind === 'read' && state.edges.every((target) => target === NONE)) {
      return { kind: 'finish', outcome: state.label, overshot: false };
    }
    if (depth === 0) return TABLE;
    this.path.set(id, false);
    const step =
      state.kind === 'test' ? this.testStep(id, state, depth - 1) : this.readStep(id, state, depth - 1);
    if ('repeated' in step) step.repeated = this.path.get(id)!;
    this.path.delete(id);
    return step;
  }

  private readStep(id: number, state: ReadState, depth: number): Step {
    const { awaited, loop, onward, pairsLeft } = this.readingOf(id, state);
    if (awaited) {
      const found = this.stepOf(awaited.target, depth);
      return found === TABLE
        ? TABLE
        : { kind: 'search', state: id, repeated: false, text: awaited.text, found };
    }
    const all = onward.map(({ target, set }) => ({ set, step: this.stepOf(target, depth) }));
    const cases = all.filter(({ step }) => step !== TABLE);
    if (state.label === NONE) {
      return cases.length === 0
        ? TABLE
        : { kind: 'read', state: id, repeated: false, loop, cases, otherwise: TABLE };
    }
    const leftToTable = all.flatMap(({ set, step }) => (step === TABLE ? set.classes : []));
    if (pairsLeft || leftToTable.length > 0)
      cases.push({ set: this.units.of(leftToTable, pairsLeft), step: TABLE });
    const otherwise: Step = { kind: 'finish', outcome: state.label, overshot: true };
    return { kind: 'read', state: id, repeated: false, loop, cases, otherwise };
  }

  private readingOf(id: number, state: ReadState): Reading {
    if (!this.readings.has(id)) {
      const groups = classesByTarget(state);
      const loop = this.loopOf(groups.get(id) ?? []);
      const pairsLeft = !loop?.surrogates && this.units.needSurrogates([...groups.values()].flat());
      groups.delete(id);
      const onward = Array.from(groups, ([target, classes]) => ({
        target,
        set: this.units.of(classes),
      })).filter(({ set }) => !set.isEmpty);
      this.readings.set(id, { awaited: awaitedText(this.dfa, id, this.units), loop, onward, pairsLeft });
    }
    return this.readings.get(id)!;
  }

  private testStep(id: number, state: TestState, depth: number): Step {
    const no = this.stepOf(state.edges[0]!, depth);
    const yes = this.stepOf(state.edges[1]!, depth);
    if (no === TABLE && yes === TABLE) return TABLE;
    if (!this.idleLoops.has(id)) this.idleLoops.set(id, this.idleLoop(id, state));
    const loop = this.idleLoops.get(id);
    return { kind: 'test', state: id, repeated: false, loop, guard: state.guard, yes, no };
  }

  private idleLoop(id: number, state: TestState): UnitSet | undefined {
    const idle = [...this.knownAnswers(state.guard)].filter(([classId, answer]) => {
      const next = this.dfa.states[state.edges[answer ? 1 : 0]!];
      return next?.kind === 'read' && next.edges[classId] === id;
    });
    return this.loopOf(idle.map(([classId]) => classId));
  }

  /** The guard's answer for each class of next character that settles it. */
  private knownAnswers(guardId: number): Map<number, boolean> {
    const { alphabet, guards } = this.automata;
    const guard = guards.all[guardId]!;
    const classes = [...alphabet.classes.keys()];
    if (guard.kind === 'next') {
      const members = new Set(alphabet.classesOf(guard.set));
      return new Map(classes.map((classId) => [classId, members.has(classId)]));
    }
    if (guard.kind !== 'ahead' || isNullable(guard.body)) return new Map();
    const firsts = new Set(alphabet.classesOf(edgeChars(guard.body, 'first')));
    return new Map(classes.filter((classId) => !firsts.has(classId)).map((classId) => [classId, false]));
  }

  private loopOf(classes: readonly number[]): UnitSet | undefined {
    const loop = this.units.ofLoop(classes);
    return loop.isEmpty ? undefined : loop;
  }
}

import type { Automata } from '../automata/automata.ts';
import { type Dfa, NONE, type ReadState, type TestState } from '../automata/dfa.ts';
import { edgeChars, isNullable } from '../pattern/shape.ts';
import { awaitedText } from './search.ts';
import { type Step, sizeOfStep, stepsOf } from './steps.ts';
import type { UnitSet, Units } from './units.ts';

const TABLE: Step = { kind: 'table' };
/** Direct code that gives up sooner than this would mostly be run in vain. */
const MIN_DEPTH = 3;

function repeats(step: Step, state: number): boolean {
  return stepsOf(step).some((inner) => inner.kind === 'repeat' && inner.state === state);
}

export class Unfolder {
  private readonly dfa: Dfa;
  private readonly automata: Automata;
  private readonly units: Units;
  private readonly path = new Set<number>();
  private fuel = 0;
  private cutShort = false;

  constructor(dfa: Dfa, automata: Automata, units: Units) {
    this.dfa = dfa;
    this.automata = automata;
    this.units = units;
  }

  /** Unfolds from a state as deep as fits in `maxSize`. */
  unfold(state: number, maxSize: number): Step {
    let best = TABLE;
    for (let depth = MIN_DEPTH; ; depth++) {
      this.fuel = maxSize * 4 + 1;
      this.cutShort = false;
      const step = this.stepOf(state, depth);
      if (this.fuel < 0 || sizeOfStep(step) > maxSize) return best;
      if (!this.cutShort) return step;
      best = step;
    }
  }

  /** A read state's classes, by the state that they lead to. */
  classesByTarget({ edges }: ReadState): Map<number, number[]> {
    const groups = new Map<number, number[]>();
    edges.forEach((target, classId) => {
      if (groups.has(target)) groups.get(target)!.push(classId);
      else if (target !== NONE) groups.set(target, [classId]);
    });
    return groups;
  }

  private stepOf(id: number, depth: number): Step {
    const state = this.dfa.states[id];
    if (!state || --this.fuel < 0) return TABLE;
    if (this.path.has(id)) return { kind: 'repeat', state: id };
    if (state.kind === 'read' && state.edges.every((target) => target === NONE)) {
      return { kind: 'finish', outcome: state.label, overshot: false };
    }
    if (depth === 0) {
      this.cutShort = true;
      return TABLE;
    }
    this.path.add(id);
    const step =
      state.kind === 'test' ? this.testStep(id, state, depth - 1) : this.readStep(id, state, depth - 1);
    this.path.delete(id);
    return 'repeated' in step ? { ...step, repeated: repeats(step, id) } : step;
  }

  private readStep(id: number, state: ReadState, depth: number): Step {
    const awaited = awaitedText(this.dfa, id, this.units);
    if (awaited) {
      const found = this.stepOf(awaited.target, depth);
      return found === TABLE
        ? TABLE
        : { kind: 'search', state: id, repeated: false, text: awaited.text, found };
    }
    const groups = this.classesByTarget(state);
    const loop = this.loopOf(groups.get(id) ?? []);
    const pairsLeft = !loop?.surrogates && this.units.needSurrogates([...groups.values()].flat());
    groups.delete(id);
    const all = Array.from(groups, ([target, classes]) => ({ target, set: this.units.of(classes) }))
      .filter(({ set }) => set.units.length > 0)
      .map(({ target, set }) => ({ set, step: this.stepOf(target, depth) }));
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

  private testStep(id: number, state: TestState, depth: number): Step {
    const no = this.stepOf(state.edges[0]!, depth);
    const yes = this.stepOf(state.edges[1]!, depth);
    if (no === TABLE && yes === TABLE) return TABLE;
    const idle = [...this.knownAnswers(state.guard)].filter(([classId, answer]) => {
      const next = this.dfa.states[state.edges[answer ? 1 : 0]!];
      return next?.kind === 'read' && next.label === NONE && next.edges[classId] === id;
    });
    const loop = this.loopOf(idle.map(([classId]) => classId));
    return { kind: 'test', state: id, repeated: false, loop, guard: state.guard, yes, no };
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
    return loop.units.length > 0 ? loop : undefined;
  }
}

import { type Dfa, labelOf, NONE, type TestState } from '../../automata/dfa.ts';
import type { Move, Moves } from './moves.ts';
import { awaitedText } from './search.ts';
import { sizeOfShared } from './share.ts';
import { type Step, sizeOfStep } from './steps.ts';
import type { UnitSet, Units } from './units.ts';

/** What a state does, in terms of units. */
interface Reading {
  awaited: { text: string; target: number } | undefined;
  loop: UnitSet | undefined;
  /** `share` is the part of the tokens that are expected to go this way. */
  onward: { move: Move; set: UnitSet; share: number }[];
  /** The move at the end of the input, and on all other units. */
  otherwise: Move;
  /** Whether a character that begins with an opaque unit has a move of its own, other than in the loop. */
  opaqueLeft: boolean;
}

const TABLE: Step = { kind: 'table' };
/** Unless all paths fit, one that fewer tokens are expected to take is left to the table. */
const LEAST_CHANCE = 1 / 512;
/** The copies that unfolding makes are shared later, so it may take more steps than there is room for tests. */
const FUEL_PER_TEST = 8;

export class Unfolder {
  private readonly dfa: Dfa;
  private readonly classes: readonly number[];
  private readonly moves: Moves;
  private readonly units: Units;
  /** Whether a state deserves direct code at all. */
  private readonly isWanted: (state: number) => boolean;
  /** The states above the one at hand, and whether anything has gone back to each. */
  private readonly path = new Map<number, boolean>();
  private readonly readings = new Map<number, Reading>();
  private fuel = 0;
  private leastChance = 0;

  constructor(dfa: Dfa, moves: Moves, units: Units, isWanted: (state: number) => boolean) {
    this.isWanted = isWanted;
    this.dfa = dfa;
    this.classes = [...units.known.keys()];
    this.moves = moves;
    this.units = units;
  }

  /** Unfolds from a state all that fits in `maxSize`: every path, or else the likeliest. */
  unfold(state: number, maxSize: number): Step {
    const attempt = (leastChance: number): Step | undefined => {
      this.fuel = maxSize * FUEL_PER_TEST + 1;
      this.leastChance = leastChance;
      const step = this.stepOf(state, 1);
      const fits = this.fuel >= 0 && (sizeOfStep(step) <= maxSize || sizeOfShared(step) <= maxSize);
      return fits ? step : undefined;
    };
    let best = attempt(0) ?? attempt(LEAST_CHANCE);
    if (best) return best;
    // A token that may already be complete gains even from one test. Another would mostly be read in vain.
    const most = labelOf(this.dfa, state) === NONE ? 1 / 4 : 1;
    for (let chance = most; chance > LEAST_CHANCE; chance /= 2) {
      const step = attempt(chance);
      if (!step) break;
      best = step;
    }
    return best ?? TABLE;
  }

  private stepOf(id: number, chance: number): Step {
    const state = this.dfa.states[id];
    if (!state || !this.isWanted(id) || --this.fuel < 0) return TABLE;
    if (this.path.has(id)) {
      this.path.set(id, true);
      return { kind: 'repeat', state: id };
    }
    if (state.kind === 'read' && state.edges.every((target) => target === NONE)) {
      return { kind: 'finish', outcome: state.label, overshot: false };
    }
    if (chance < this.leastChance) return TABLE;
    this.path.set(id, false);
    const asksFirst = state.kind === 'test' && !this.moves.looksAhead(state.guard);
    const step = asksFirst ? this.testStep(id, state, chance) : this.readStep(id, chance);
    if ('repeated' in step) step.repeated = this.path.get(id)!;
    this.path.delete(id);
    return step;
  }

  private readStep(id: number, chance: number): Step {
    const { awaited, loop, onward, opaqueLeft, otherwise: lastMove } = this.readingOf(id);
    if (awaited) {
      const found = this.stepOf(awaited.target, chance);
      return found === TABLE
        ? TABLE
        : { kind: 'search', state: id, repeated: false, text: awaited.text, found };
    }
    const all = onward.map(({ move, set, share }) => ({ set, step: this.moveStep(move, chance * share) }));
    for (const { set, step } of all) if ('repeated' in step && this.units.isRare(set)) step.isRare = true;
    const cases = all.filter(({ step }) => step !== TABLE);
    const otherwise = this.moveStep(lastMove, chance);
    if (otherwise === TABLE) {
      return cases.length === 0
        ? TABLE
        : { kind: 'read', state: id, repeated: false, loop, cases, otherwise };
    }
    const leftToTable = all.flatMap(({ set, step }) => (step === TABLE ? set.classes : []));
    if (opaqueLeft || leftToTable.length > 0)
      cases.push({ set: this.units.of(leftToTable, opaqueLeft), step: TABLE });
    return { kind: 'read', state: id, repeated: false, loop, cases, otherwise };
  }

  private moveStep(move: Move, chance: number): Step {
    if (move.kind === 'take') return this.stepOf(move.target, chance);
    if (move.kind === 'stop')
      return move.label === NONE ? TABLE : { kind: 'finish', outcome: move.label, overshot: true };
    if (--this.fuel < 0) return TABLE;
    const [no, yes] = [this.moveStep(move.no, chance / 2), this.moveStep(move.yes, chance / 2)];
    if (no === TABLE && yes === TABLE) return TABLE;
    return { kind: 'test', state: NONE, repeated: false, overshot: true, guard: move.guard, yes, no };
  }

  private readingOf(id: number): Reading {
    if (!this.readings.has(id)) {
      const otherwise = this.moves.of(id, NONE);
      const groups = new Map<Move, number[]>();
      for (const classId of this.classes) {
        const move = this.moves.of(id, classId);
        if (groups.has(move)) groups.get(move)!.push(classId);
        else if (move !== otherwise) groups.set(move, [classId]);
      }
      const again = [...groups.keys()].find((move) => move.kind === 'take' && move.target === id);
      const loop = again && this.loopOf(groups.get(again)!);
      const opaqueLeft = !loop?.opaque && this.units.canBeOpaque([...groups.values()].flat());
      const ways = Array.from(groups, ([move, classes]) => ({ move, set: this.units.of(classes) })).filter(
        ({ move, set }) => move !== again && !set.isEmpty,
      );
      const total = ways.reduce(
        (sum, { set }) => sum + this.units.weightOf(set),
        otherwise.kind === 'stop' && otherwise.label === NONE ? 0 : 1,
      );
      const onward = ways.map(({ move, set }) => ({ move, set, share: this.units.weightOf(set) / total }));
      const awaited = awaitedText(this.dfa, id, this.units);
      this.readings.set(id, { awaited, loop, onward, otherwise, opaqueLeft });
    }
    return this.readings.get(id)!;
  }

  private testStep(id: number, { guard, edges }: TestState, chance: number): Step {
    const no = this.stepOf(edges[0]!, chance);
    const yes = this.stepOf(edges[1]!, chance);
    if (no === TABLE && yes === TABLE) return TABLE;
    return { kind: 'test', state: id, repeated: false, overshot: false, guard, yes, no };
  }

  private loopOf(classes: readonly number[]): UnitSet | undefined {
    const loop = this.units.ofLoop(classes);
    return loop.isEmpty ? undefined : loop;
  }
}

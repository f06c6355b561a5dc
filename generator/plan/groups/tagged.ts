// A tagged automaton finds the groups of a known match in one pass. A state stands for the ways through the pattern
// that are still open, in the order in which a RegExp would try them, and knows in which register each keeps each edge.
// A move notes the place before the character that it reads, so a way that the character ends notes nothing.
import type { Alphabet } from '../../automata/alphabet.ts';
import { NONE } from '../../automata/dfa.ts';
import { asOneCharacter, charsAhead } from '../../pattern/shape.ts';
import type { Assertion } from '../../pattern/tree.ts';
import type { Graph } from '../graph.ts';
import { Numbering } from '../numbering.ts';

/** Registers are numbered from 0, and the first ones are the edges themselves. These two hold what their names say. */
export const UNSET = -1;
export const HERE = -2;

export type Move =
  | { kind: 'fail' }
  /** `assertion` is an index into `Tagged.assertions`. */
  | { kind: 'ask'; assertion: number; no: Move; yes: Move }
  | Go;

export interface Go {
  kind: 'go';
  /** At the end of the match it is `NONE`. */
  state: number;
  copies: [to: number, from: number][];
}

export interface Tagged {
  /** It starts at the first. Each has a move for each class, and a last one for the end of the match. */
  states: Move[][];
  /** By state: the move at the end, if nothing on the way there can change the edges any more. */
  settled: (Go | undefined)[];
  assertions: Assertion[];
  registerCount: number;
}

interface Way {
  step: number;
  /** By edge. */
  registers: number[];
}

const FAIL: Move = { kind: 'fail' };
const MAX_STATES = 256;
/** How many steps may be followed in building it. */
const MAX_WORK = 500_000;

/** Gives nothing if it would be too large. `isSought` tells for each edge whether it must be found. */
export function taggedOf(
  { steps, entry }: Graph,
  isSought: readonly boolean[],
  alphabet: Alphabet,
): Tagged | undefined {
  const states = new Numbering<Way[]>();
  const assertions: Assertion[] = [];
  /** By edge: the registers that it may use. */
  const owned = isSought.map((_, edge) => [edge]);
  let registerCount = isSought.length;
  let work = 0;

  /** The ways that read this class, or with `NONE` those that end here; or an assertion on which that depends. */
  const advance = (
    ways: readonly Way[],
    classId: number,
    answers: ReadonlyMap<Assertion, boolean>,
  ): Way[] | Assertion => {
    const onward = new Map<number, Way>();
    const seen = new Set([NONE]);
    for (const pending = ways.toReversed(); pending.length > 0; work++) {
      const { step: id, registers } = pending.pop()!;
      if (seen.has(id)) continue;
      seen.add(id);
      const step = steps[id]!;
      const next = { step: step.next, registers };
      if (step.kind === 'accept' && classId === NONE) return [next];
      if (step.kind === 'fork') pending.push({ step: step.other, registers }, next);
      else if (step.kind === 'read') {
        if (alphabet.classesOf(step.set).includes(classId) && !onward.has(step.next))
          onward.set(step.next, next);
      } else if (step.kind === 'assert') {
        const holds = answers.get(step.assertion) ?? answerBefore(step.assertion, classId, alphabet);
        if (holds === undefined) return step.assertion;
        if (holds) pending.push(next);
      } else if ('edge' in step) {
        if (isSought[step.edge])
          next.registers = registers.with(step.edge, step.kind === 'mark' ? HERE : UNSET);
        pending.push(next);
      }
    }
    return [...onward.values()];
  };

  const moveOf = (ways: readonly Way[], classId: number, answers: ReadonlyMap<Assertion, boolean>): Move => {
    const onward = work > MAX_WORK ? [] : advance(ways, classId, answers);
    if (!Array.isArray(onward)) {
      const [no, yes] = [false, true].map((holds) =>
        moveOf(ways, classId, new Map(answers).set(onward, holds)),
      );
      if (JSON.stringify(no) === JSON.stringify(yes)) return no!;
      if (!assertions.includes(onward)) assertions.push(onward);
      return { kind: 'ask', assertion: assertions.indexOf(onward), no: no!, yes: yes! };
    }
    if (onward.length === 0) return FAIL;
    if (classId === NONE) {
      const copies = Array.from(onward[0]!.registers.entries()).filter(
        ([edge, from]) => isSought[edge] && from !== edge,
      );
      return { kind: 'go', state: NONE, copies };
    }
    const copies: [number, number][] = [];
    const chosen = owned.map((own, edge) => {
      const used = onward.map(({ registers }) => registers[edge]);
      if (!used.includes(HERE)) return NONE;
      if (own.every((register) => used.includes(register))) own.push(registerCount++);
      const free = own.find((register) => !used.includes(register))!;
      copies.push([free, HERE]);
      return free;
    });
    const placed = onward.map(({ step, registers }) => ({
      step,
      registers: registers.map((register, edge) => (register === HERE ? chosen[edge]! : register)),
    }));
    return { kind: 'go', state: states.idOf(placed), copies };
  };

  states.idOf([{ step: entry, registers: isSought.map(() => UNSET) }]);
  const rows: Move[][] = [];
  for (const ways of states.all) {
    rows.push([...alphabet.classes.keys(), NONE].map((classId) => moveOf(ways, classId, new Map())));
    if (rows.length > MAX_STATES || work > MAX_WORK) return undefined;
  }
  return {
    states: rows,
    settled: rows.map((_, state) => settledMove(rows, state)),
    assertions,
    registerCount,
  };
}

/** What the next character tells of a lookahead. At the end of the match it is not known. */
function answerBefore(assertion: Assertion, classId: number, alphabet: Alphabet): boolean | undefined {
  if (assertion.kind !== 'ahead' || classId === NONE) return undefined;
  if (!alphabet.classesOf(charsAhead(assertion.body)).includes(classId)) return assertion.negated;
  return asOneCharacter(assertion.body) ? !assertion.negated : undefined;
}

function settledMove(rows: readonly Move[][], from: number): Go | undefined {
  const reached = new Set([from]);
  let last: Go | undefined;
  const isIdle = (move: Move): boolean => {
    if (move.kind !== 'go') return move.kind === 'fail' || (isIdle(move.no) && isIdle(move.yes));
    if (move.state !== NONE) return reached.add(move.state) && move.copies.length === 0;
    last ??= move;
    return JSON.stringify(last) === JSON.stringify(move);
  };
  for (const state of reached) if (!rows[state]!.every(isIdle)) return undefined;
  return last;
}

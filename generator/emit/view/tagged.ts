import { NONE } from '../../automata/dfa.ts';
import type { Finder } from '../../plan/groups/finders.ts';
import { type Go, HERE, type Move, UNSET } from '../../plan/groups/tagged.ts';
import { Numbering } from '../../plan/numbering.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, rowBits, rowOf, toRuns } from '../../plan/table.ts';
import { arrayFor } from './names.ts';

/** All tagged automata in one table. Its cells count the rows, then a failure, the moves and the questions. */
export interface TaggedView {
  rows: RunTable;
  array: string;
  /** The row at which a finder's automaton starts. */
  rowOf(finder: Finder): number;
  firstMove: number;
  moves: (MoveView & { number: number })[];
  firstQuestion: number;
  asks: number[];
}

interface CopiesView {
  copies: { to: number; from: number; isHere: boolean; isUnset: boolean }[];
}

interface MoveView extends CopiesView {
  ends: boolean;
  row: number;
  /** What is left to do, if the rest of the match cannot change that. */
  settled: CopiesView | undefined;
}

type Cell = readonly [kind: 'row' | 'fail' | 'move' | 'question', index: number];

const FAIL: Cell = ['fail', 0];

export function taggedView({ finders, automata, dfa }: Plan): TaggedView | undefined {
  const width = 1 << rowBits(automata.alphabet);
  const moves = new Numbering<MoveView>();
  const questions = new Numbering<{ row: number; no: Cell; yes: Cell }>();
  const firsts = new Map<Finder, number>();
  const cells: Cell[] = [];
  for (const finder of finders.filter(({ tagged }) => tagged)) {
    const { states, settled, starts } = finder.tagged!;
    const first = cells.length / width;
    firsts.set(finder, first);
    const actionOf = (move: Move): Cell => {
      if (move.kind === 'fail') return FAIL;
      if (move.kind === 'ask') {
        const row = rowOf(dfa.starts[starts[move.assertion]!]!);
        return ['question', questions.idOf({ row, no: actionOf(move.no), yes: actionOf(move.yes) })];
      }
      const ends = move.state === NONE;
      const last = settled[move.state];
      return [
        'move',
        moves.idOf({
          ...copiesView(move),
          ends,
          row: ends ? 0 : first + move.state,
          settled: last && copiesView(last),
        }),
      ];
    };
    for (const [state, row] of states.entries()) {
      for (const move of row.slice(0, -1)) {
        const isIdle =
          move.kind === 'go' && move.copies.length === 0 && (settled[state] || !settled[move.state]);
        cells.push(isIdle ? ['row', first + move.state] : actionOf(move));
      }
      cells.push(...Array<Cell>(width - row.length).fill(FAIL), actionOf(row.at(-1)!));
    }
  }
  if (cells.length === 0) return undefined;
  const fail = cells.length / width;
  const offsets = { row: 0, fail, move: fail + 1, question: fail + 1 + moves.all.length };
  const numberOf = ([kind, index]: Cell): number => offsets[kind] + index;
  const rows = toRuns(cells.map(numberOf));
  return {
    rows,
    array: arrayFor(rows.max),
    rowOf: (finder) => firsts.get(finder)!,
    firstMove: fail,
    moves: moves.all.map((move, index) => ({ ...move, number: offsets.move + index })),
    firstQuestion: offsets.question,
    asks: questions.all.flatMap(({ row, no, yes }) => [row, numberOf(no), numberOf(yes)]),
  };
}

function copiesView({ copies }: Go): CopiesView {
  return {
    copies: copies.map(([to, from]) => ({ to, from, isHere: from === HERE, isUnset: from === UNSET })),
  };
}

import { NONE } from '../../automata/dfa.ts';
import type { Finder } from '../../plan/groups/finders.ts';
import { type Go, HERE, type Move, UNSET } from '../../plan/groups/tagged.ts';
import { Numbering } from '../../plan/numbering.ts';
import type { Plan } from '../../plan/plan.ts';
import { RunTable, rowBits, rowOf } from '../../plan/table.ts';
import type { Rule } from '../../spec/model.ts';
import { inWords } from './characters.ts';
import { arrayFor, type Names } from './names.ts';
import type { ProgramsView } from './programs.ts';

export interface FinderView {
  /** That of the method that gives the edges of a match's groups. */
  name: string;
  type: string;
  /** Either of these two matches the rule's pattern. */
  program: string | undefined;
  tagged: { row: number } | undefined;
  /** Whether they must run to find some edge. */
  runsProgram: boolean;
  runsTagged: boolean;
  borders: BorderView[];
  /** Those that the method must give too, since a variable or a closer takes their groups. */
  written: BorderView[];
}

interface BorderView {
  edge: number;
  isFromStart: boolean;
  distance: number;
}

interface CopiesView {
  copies: { to: number; from: number; isHere: boolean; isUnset: boolean }[];
}

interface MoveView extends CopiesView {
  number: number;
  ends: boolean;
  row: number;
  /** What is left to do, if the rest of the match cannot change that. */
  settled: CopiesView | undefined;
}

interface AskView {
  number: number;
  row: number;
  no: number;
  yes: number;
}

export interface GroupsView {
  /** Those that have a method. */
  finders: FinderView[];
  /** Whether a variable or a closer takes the text of a group. */
  givesTexts: boolean;
  finderOf(rule: Rule): FinderView;
  /** How many registers there are for edges, or 0 if none is needed. */
  registerCount: number;
  tagged: { rows: RunTable; array: string; moves: MoveView[]; asks: AskView[] } | undefined;
}

/** As in templates/groups/tables.hbs. */
const [FAIL, STAY, FIRST_MOVE] = [0, 1, 2];

export function groupsView(
  plan: Plan,
  names: Names,
  programs: ProgramsView | undefined,
): GroupsView | undefined {
  const { finders } = plan;
  if (finders.length === 0) return undefined;
  const tables = new TaggedTables(plan);
  const takers = new Set(plan.delimiters.map(({ finder }) => finder));
  const views = new Map(
    finders.map((finder): [Finder, FinderView] => {
      const { rule, tagged, program } = finder;
      const searches = finder.borders.includes(undefined);
      const borders = finder.borders.flatMap((border, edge) =>
        border ? { edge, isFromStart: border.from === 'start', distance: border.distance } : [],
      );
      const view = {
        name: names.camel('edgesOf', inWords(rule.type)),
        type: rule.type,
        program: program && programs!.nameOf(program),
        tagged: tagged && { row: tables.add(tagged) },
        runsProgram: searches && program !== undefined,
        runsTagged: searches && program === undefined,
        borders,
        written: takers.has(finder) ? borders : [],
      };
      return [finder, view];
    }),
  );
  const called = [...views].filter(
    ([finder, view]) => takers.has(finder) || view.runsProgram || view.runsTagged,
  );
  const counts = called.map(([{ tagged, borders }, view]) =>
    view.runsProgram ? 0 : (tagged?.registerCount ?? borders.length),
  );
  const { rows } = tables;
  const all = tables.moves.all.map((move, index) => ({ ...move, number: FIRST_MOVE + index }));
  const moves = all.filter((move) => 'copies' in move);
  // A question may lead to another, which has a lower number.
  const asks = all.filter((move) => 'yes' in move).reverse();
  return {
    finders: called.map(([, view]) => view),
    givesTexts: finders.some((finder) => takers.has(finder)),
    finderOf: (rule) => views.get(finders.find((finder) => finder.rule === rule)!)!,
    registerCount: Math.max(0, ...counts),
    tagged: rows.length > 0 ? { rows: rows.trimmed(), array: arrayFor(rows.max), moves, asks } : undefined,
  };
}

class TaggedTables {
  readonly rows = new RunTable();
  readonly moves = new Numbering<Omit<MoveView, 'number'> | Omit<AskView, 'number'>>();
  private readonly plan: Plan;

  constructor(plan: Plan) {
    this.plan = plan;
  }

  /** Gives the row at which it starts. */
  add({ states, settled, starts }: NonNullable<Finder['tagged']>): number {
    const width = 1 << rowBits(this.plan.automata.alphabet);
    const first = this.rows.length / width;
    const numberOf = (move: Move): number => {
      if (move.kind === 'fail') return FAIL;
      if (move.kind === 'ask') {
        const row = rowOf(this.plan.dfa.starts[starts[move.assertion]!]!);
        return FIRST_MOVE + this.moves.idOf({ row, no: numberOf(move.no), yes: numberOf(move.yes) });
      }
      const ends = move.state === NONE;
      const last = settled[move.state];
      const onward = { ends, row: ends ? 0 : first + move.state, settled: last && copiesView(last) };
      return FIRST_MOVE + this.moves.idOf({ ...copiesView(move), ...onward });
    };
    for (const [state, moves] of states.entries()) {
      for (const move of moves.slice(0, -1)) {
        const stays = move.kind === 'go' && move.state === state && move.copies.length === 0;
        this.rows.append(stays ? STAY : numberOf(move));
      }
      if (moves.length < width) this.rows.append(FAIL, width - moves.length);
      this.rows.append(numberOf(moves.at(-1)!));
    }
    return first;
  }
}

function copiesView({ copies }: Go): CopiesView {
  return {
    copies: copies.map(([to, from]) => ({ to, from, isHere: from === HERE, isUnset: from === UNSET })),
  };
}

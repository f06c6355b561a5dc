import { NONE } from '../../automata/dfa.ts';
import type { Finder } from '../../plan/groups/finders.ts';
import type { Move } from '../../plan/groups/tagged.ts';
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
  borders: { edge: number; isFromStart: boolean; distance: number }[];
}

export interface GroupsView {
  finders: FinderView[];
  finderOf(rule: Rule): FinderView;
  /** How many registers there are for edges, or 0 if programs find them all. */
  registerCount: number;
  tagged: { rows: RunTable; array: string; moves: number[]; asks: boolean } | undefined;
}

/** As in templates/groups/tables.hbs. */
const [FAIL, STAY] = [0, 1];

export function groupsView(
  plan: Plan,
  names: Names,
  programs: ProgramsView | undefined,
): GroupsView | undefined {
  const { finders } = plan;
  if (finders.length === 0) return undefined;
  const tables = new TaggedTables(plan);
  const views = new Map<Rule, FinderView>();
  let registerCount = 0;
  for (const finder of finders) {
    const { rule, borders, tagged, program } = finder;
    const searches = borders.includes(undefined);
    const runsProgram = searches && program !== undefined;
    if (!runsProgram) registerCount = Math.max(registerCount, tagged?.registerCount ?? borders.length);
    views.set(rule, {
      name: names.camel('edgesOf', inWords(rule.type)),
      type: rule.type,
      program: program && programs!.nameOf(program),
      tagged: tagged && { row: tables.add(tagged) },
      runsProgram,
      runsTagged: searches && !runsProgram,
      borders: borders.flatMap((border, edge) =>
        border ? { edge, isFromStart: border.from === 'start', distance: border.distance } : [],
      ),
    });
  }
  const { rows, moves } = tables;
  const asks = finders.some(({ tagged }) => tagged?.assertions.length);
  return {
    finders: [...views.values()],
    finderOf: (rule) => views.get(rule)!,
    registerCount,
    tagged: rows.length > 0 ? { rows: rows.trimmed(), array: arrayFor(rows.max), moves, asks } : undefined,
  };
}

class TaggedTables {
  readonly rows = new RunTable();
  readonly moves = [0, 0];
  private readonly addresses = new Map<string, number>();
  private readonly plan: Plan;

  constructor(plan: Plan) {
    this.plan = plan;
  }

  /** Gives the row at which it starts. */
  add({ states, settled, starts }: NonNullable<Finder['tagged']>): number {
    const width = 1 << rowBits(this.plan.automata.alphabet);
    const first = this.rows.length / width;
    const addressOf = (move: Move | undefined): number => {
      if (!move || move.kind === 'fail') return FAIL;
      if (move.kind === 'ask') {
        const row = rowOf(this.plan.dfa.starts[starts[move.assertion]!]!);
        return this.addressOf([~row, addressOf(move.no), addressOf(move.yes)]);
      }

      const row = move.state === NONE ? 0 : first + move.state;
      return this.addressOf([row, addressOf(settled[move.state]), ...move.copies.flat(), -1]);
    };
    for (const [state, moves] of states.entries()) {
      for (const move of moves.slice(0, -1)) {
        const stays = move.kind === 'go' && move.state === state && move.copies.length === 0;
        this.rows.append(stays ? STAY : addressOf(move));
      }
      if (moves.length < width) this.rows.append(FAIL, width - moves.length);
      this.rows.append(addressOf(moves.at(-1)));
    }
    return first;
  }

  private addressOf(numbers: readonly number[]): number {
    if (!this.addresses.has(numbers.join()))
      this.addresses.set(numbers.join(), this.moves.push(...numbers) - numbers.length);
    return this.addresses.get(numbers.join())!;
  }
}

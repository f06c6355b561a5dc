import type { Way } from '../../plan/match.ts';
import type { Plan } from '../../plan/plan.ts';
import { rowOf } from '../../plan/table.ts';
import { type Is, is } from './names.ts';
import type { ProgramsView } from './programs.ts';
import { headView } from './texts.ts';

interface WayView {
  is: Is<Way['kind']>;
  text?: string;
  head?: number[] | undefined;
  row?: number;
  outcome?: number;
  mode?: number;
  canBeEmpty?: boolean;
  program?: string | undefined;
  piece?: WayView;
}

export interface MatchView {
  byKind: { type: string; ways: WayView[] }[];
  /** Whether some way is a rule with no pattern. */
  hasSpecial: boolean;
  /** Whether the first way that matches counts, and not the longest. */
  firstWins: boolean;
}

export function matchView(plan: Plan, programs: ProgramsView | undefined): MatchView {
  const { spec, match, kinds } = plan;
  const viewOf = (way: Way): WayView => ({
    ...way,
    is: is(way.kind),
    head: 'head' in way ? headView(way.head, plan) : undefined,
    row: 'start' in way ? rowOf(match.dfa.starts[way.start]!) : undefined,
    program: 'program' in way ? programs!.nameOf(way.program) : undefined,
    piece: 'piece' in way ? viewOf(way.piece) : undefined,
  });
  return {
    byKind: match.byKind.map((ways, index) => ({ type: kinds.types[index]!, ways: ways.map(viewOf) })),
    firstWins: spec.order === 'first',
    hasSpecial: spec.rules.some(({ matcher }) => matcher.kind !== 'pattern'),
  };
}

import type { Way } from '../../plan/match.ts';
import type { Plan } from '../../plan/plan.ts';
import { rowOf } from '../../plan/table.ts';
import { type Is, is } from './names.ts';

export interface MatchView {
  byKind: { type: string; ways: (Way & { is: Is<Way['kind']>; row: number | undefined })[] }[];
  /** Whether some way is a rule with no pattern. */
  hasSpecial: boolean;
  /** Whether the first way that matches counts, and not the longest. */
  firstWins: boolean;
}

export function matchView({ match, kinds, spec }: Plan): MatchView {
  return {
    byKind: match.byKind.map((ways, index) => ({
      type: kinds.types[index]!,
      ways: ways.map((way) => ({
        ...way,
        is: is(way.kind),
        row: 'start' in way ? rowOf(match.dfa.starts[way.start]!) : undefined,
      })),
    })),
    firstWins: spec.order === 'first',
    hasSpecial: match.byKind.flat().some(({ kind }) => kind === 'eof' || kind === 'fallback'),
  };
}

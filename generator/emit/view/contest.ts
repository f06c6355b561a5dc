import type { Plan } from '../../plan/plan.ts';
import { type RunTable, rowOf } from '../../plan/table.ts';
import { classFlags } from './guards.ts';
import { someOf } from './names.ts';

export interface ContestView {
  byMode: { name: string; contest: { stops: RunTable; entrants: EntrantView[] } | undefined }[];
}

interface EntrantView {
  about: string;
  row: number;
  commits: boolean;
  canBeEmpty: boolean;
}

export function contestView(plan: Plan): ContestView | undefined {
  const { modes, dfa } = plan;
  if (!modes.some(({ contest }) => contest)) return undefined;
  return {
    byMode: modes.map(({ name, contest }) => ({
      name,
      contest: contest && {
        stops: classFlags(plan, contest.stops),
        entrants: contest.entrants.map(({ rules, start, commits, canBeEmpty }) => ({
          about: someOf(rules.map(({ type }) => type)),
          row: rowOf(dfa.starts[start]!),
          commits,
          canBeEmpty,
        })),
      },
    })),
  };
}

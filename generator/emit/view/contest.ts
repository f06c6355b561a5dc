import type { Plan } from '../../plan/plan.ts';
import { type RunTable, rowOf } from '../../plan/table.ts';
import { classFlags } from './guards.ts';
import { someOf } from './names.ts';
import type { ProgramsView } from './programs.ts';
import { headView } from './texts.ts';

export interface ContestView {
  /** Whether a program matches some rule. */
  hasPrograms: boolean;
  byMode: {
    name: string;
    contest: { stops: RunTable; rivalled: RunTable; entrants: EntrantView[] } | undefined;
  }[];
}

interface EntrantView {
  about: string;
  head: number[];
  row: number;
  program: string | undefined;
  commits: boolean;
  canBeEmpty: boolean;
}

export function contestView(plan: Plan, programs: ProgramsView | undefined): ContestView | undefined {
  const { modes, dfa } = plan;
  if (!modes.some(({ contest }) => contest)) return undefined;
  return {
    hasPrograms: modes.some(({ contest }) => contest?.entrants.some(({ program }) => program)),
    byMode: modes.map(({ name, contest }) => ({
      name,
      contest: contest && {
        stops: classFlags(plan, contest.stops),
        rivalled: classFlags(plan, contest.rivalled),
        entrants: contest.entrants.map(({ rules, head, start, program, commits, canBeEmpty }) => ({
          about: someOf(rules.map(({ type }) => type)),
          head: headView(head, plan),
          row: rowOf(dfa.starts[start]!),
          program: program && programs!.nameOf(program),
          commits,
          canBeEmpty,
        })),
      },
    })),
  };
}

import type { Plan } from '../../plan/plan.ts';
import { inWords } from './characters.ts';
import type { Names } from './names.ts';

export interface FallbackView {
  byMode: { name: string; rule: { outcome: number; sought: string } | undefined }[];
  /** The modes in which direct code reads a run. */
  runs: RunView[];
}

interface RunView {
  method: string;
  type: string;
  mode: number;
  /** Where its row of `STOPS` begins. */
  row: number;
  outcome: number;
  hasLeads: boolean;
  /** Whether it always searches for one character, and whether it does for some texts of the variables. */
  searches: boolean;
  maySearch: boolean;
}

export function fallbackView({ modes, dispatch }: Plan, names: Names): FallbackView | undefined {
  if (!modes.some(({ fallback }) => fallback)) return undefined;
  const read = dispatch.branches.flatMap(({ step }) => (step.kind === 'run' ? step.mode : []));
  return {
    byMode: modes.map(({ name, fallback }) => ({
      name,
      rule: fallback && { outcome: fallback.outcome, sought: fallback.sought ?? '' },
    })),
    runs: read.map((mode) => {
      const { name, fallback, leads } = modes[mode]!;
      const { rule, outcome, sought } = fallback!;
      return {
        method: names.camel('readRun', read.length > 1 ? `in ${inWords(name)}` : ''),
        ...{ type: rule.type, mode, row: mode << 8, outcome },
        hasLeads: leads.length > 0,
        searches: !!sought && leads.length === 0,
        maySearch: sought !== undefined && leads.length > 0,
      };
    }),
  };
}

import { SURE_BEFORE } from '../../plan/modes.ts';
import type { Plan } from '../../plan/plan.ts';
import { inWords } from './characters.ts';
import type { Names } from './names.ts';

export interface FallbackView {
  byMode: { name: string; rule: { outcome: number; sought: string } | undefined }[];
  /** The modes in which direct code reads a run. */
  runs: RunView[];
  hasPairs: boolean;
}

interface RunView {
  method: string;
  type: string;
  mode: number;
  /** Where its row of `STOPS` begins. */
  row: number;
  outcome: number;
  hasLeads: boolean;
  /** Whether some stop is sure before a certain unit. */
  hasPairs: boolean;
  /** Whether a search can find its end, if only for some texts of the variables. */
  maySearch: boolean;
}

export function fallbackView({ modes, dispatch }: Plan, names: Names): FallbackView | undefined {
  if (!modes.some(({ fallback }) => fallback)) return undefined;
  const read = dispatch.branches.flatMap(({ step }) => (step.kind === 'run' ? step.mode : []));
  const hasPairs = (mode: number): boolean => modes[mode]!.stops.some((stop) => stop >= SURE_BEFORE);
  return {
    hasPairs: read.some(hasPairs),
    byMode: modes.map(({ name, fallback }) => ({
      name,
      rule: fallback && { outcome: fallback.outcome, sought: fallback.sought ?? '' },
    })),
    runs: read.map((mode) => {
      const { name, fallback, leads } = modes[mode]!;
      const { rule, outcome, sought } = fallback!;
      return {
        method: names.camel('readRun', read.length > 1 ? `in ${inWords(name)}` : ''),
        ...{ type: rule.type, mode, row: mode * 0x10000, outcome },
        hasPairs: hasPairs(mode),
        hasLeads: leads.length > 0,
        maySearch: !!sought || (sought === '' && leads.length > 0),
      };
    }),
  };
}

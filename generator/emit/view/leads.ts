import { isSure, soleOutcomeOf } from '../../plan/leads.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, rowOf } from '../../plan/table.ts';
import type { DirectView } from './direct.ts';
import { classFlags } from './guards.ts';
import { operandOf } from './texts.ts';

export interface LeadsView {
  byMode: {
    name: string;
    leads: LeadView[];
    /** The classes of the blanks that it passes over. */
    blanks: number[];
    /** The only character that begins one of its other rules, or whether there is none. */
    sought: string;
    hasNoStops: boolean;
  }[];
  /** The entry of `FIRSTS` that leads to `readLed()`, or 0 if there was no room for that. Absent without direct code. */
  dispatch: { entry: number } | undefined;
  /** Whether a mode that passes over blanks has one. */
  meetBlanks: boolean;
}

interface LeadView {
  name: string;
  variable: number;
  operand: number;
  row: number;
  rivals: RunTable;
  isSure: boolean;
  /** The entry of `FIRSTS` while its text is one unit. */
  entry: number;
}

export function leadsView(plan: Plan, direct: DirectView | undefined): LeadsView | undefined {
  const { spec, modes, dfa, dispatch, outcomes } = plan;
  if (!modes.some(({ leads }) => leads.length > 0)) return undefined;
  const entryOf = (outcome: number | undefined): number => {
    const choice = dispatch.led.get(outcome);
    return direct && choice ? direct.entryOf(choice) : 0;
  };
  const byMode = modes.map(({ name, leads, fallback }, mode) => {
    const blanks = direct && leads.length > 0 ? dispatch.blanks[mode] : undefined;
    return {
      name,
      sought: fallback?.sought ?? '',
      hasNoStops: fallback?.sought === '',
      blanks: blanks ? [...new Set([...blanks.first.classes, ...blanks.loop.classes])] : [],
      leads: leads.map((lead) => ({
        name: spec.variables[lead.variable]!.name,
        variable: lead.variable,
        operand: operandOf({ index: lead.variable, ignoreCase: false }),
        row: rowOf(dfa.starts[lead.start]!),
        rivals: classFlags(plan, lead.rivals),
        isSure: isSure(lead, dfa),
        entry: entryOf(soleOutcomeOf(lead, dfa, outcomes)),
      })),
    };
  });
  return {
    byMode,
    dispatch: direct && { entry: entryOf(undefined) },
    meetBlanks: byMode.some(({ blanks }) => blanks.length > 0),
  };
}

import type { UnitTable } from '../../plan/direct/units.ts';
import { ASK, IDLE } from '../../plan/modes.ts';
import type { Plan } from '../../plan/plan.ts';

/** For each mode and unit, whether a token begins there. A `fallback` and a lead need to know. */
export interface StopsView {
  length: number;
  /** No other mode asks, and memory that is never written takes no room. */
  rows: (UnitTable & { name: string; mode: number })[];
}

export function stopsView({ modes, units }: Plan): StopsView | undefined {
  const rows = modes.flatMap(({ name, stops, fallback, leads }, mode) => {
    const ofOpaque = units.opaqueClasses.every((classId) => stops[classId] === IDLE) ? IDLE : ASK;
    return fallback || leads.length > 0 ? { name, mode, byClass: stops, ofOpaque } : [];
  });
  return rows.length > 0 ? { length: (rows.at(-1)!.mode + 1) * 0x10000, rows } : undefined;
}

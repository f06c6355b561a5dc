import { END } from '../../plan/direct/bytes.ts';
import { ASK, IDLE } from '../../plan/modes.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, toRuns } from '../../plan/table.ts';

/** For each mode and byte, whether a token begins there. A `fallback` and a lead need to know. */
export type StopsView = Pick<RunTable, 'length' | 'runs'>;

export function stopsView({ modes, units: { bytes } }: Plan): StopsView | undefined {
  if (!modes.some(({ fallback, leads }) => fallback || leads.length > 0)) return undefined;
  return toRuns(
    modes.flatMap(({ stops, fallback, leads }) => {
      // No other mode asks, and zeros take no room.
      if (!fallback && leads.length === 0) return Array<number>(END + 1).fill(IDLE);
      const opaque = bytes.opaqueClasses.every((classId) => stops[classId] === IDLE) ? IDLE : ASK;
      const row = bytes.map((classId) => stops[classId]!, opaque);
      return Array.from({ length: END + 1 }, (_, byte) => row[byte] ?? ASK);
    }),
  );
}

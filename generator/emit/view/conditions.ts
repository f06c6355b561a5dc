import type { Place, UnitSet, Units } from '../../plan/direct/units.ts';
import { showSet } from './characters.ts';

/** Whether a unit is in a set: by a bit of a table, as the only one, or by ranges. */
export interface TestView {
  table: Place | undefined;
  only: { unit: number } | undefined;
  ranges: { first: number; last: number; isSingle: boolean }[];
  isUnion: boolean;
  about: string;
}

export function testView(units: Units, set: UnitSet, inLoop: boolean): TestView {
  const members = units.inRing(set);
  const ranges = members.map(([first, last]) => ({ first, last, isSingle: first === last }));
  return {
    table: units.needsTable(set, inLoop) ? units.reserve(set) : undefined,
    only: ranges.length === 1 && ranges[0]!.isSingle ? { unit: ranges[0]!.first } : undefined,
    ranges,
    isUnion: ranges.length > 1,
    about: showSet(units.rangesOf(set)),
  };
}

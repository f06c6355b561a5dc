import type { Plan } from '../../plan/plan.ts';
import { rowOf } from '../../plan/table.ts';
import type { Steps } from '../../plan/values/values.ts';
import type { Conversion } from '../../spec/model.ts';
import type { FinderView, GroupsView } from './groups.ts';
import { type Is, is } from './names.ts';

export type As = NonNullable<Conversion['as']> | 'anyNumber' | 'numberInRadix' | 'bigintInRadix';

/** A place in the source: a distance from an end of the match, or else from one of the edges of its groups. */
interface OffsetView {
  base?: 'start' | 'end';
  edge?: number;
  plus: number;
  minus: number;
}

export interface StepsView extends Pick<Steps, 'trim' | 'radix'> {
  is: Is<As>;
  escapes: { row: number; sought: string } | undefined;
  /** Where the text begins, and the span that `strip` leaves of it. */
  at: OffsetView;
  from: OffsetView;
  to: OffsetView;
  /** Whether that is the token's text. */
  isWhole: boolean;
}

export interface ConversionView {
  number: number;
  steps?: StepsView;
  /** `finder` is absent if no edge must be sought. A part has an `ending` if it may take no part in the match. */
  groups?: {
    finder: string | undefined;
    parts: (StepsView & { name: string; ending: OffsetView | undefined })[];
  };
  verified?: { finder: FinderView; conversion: number };
}

const [START, END] = (['start', 'end'] as const).map((base): OffsetView => ({ base, plus: 0, minus: 0 })) as [
  OffsetView,
  OffsetView,
];

export function conversionViews(plan: Plan, finders: GroupsView | undefined): ConversionView[] {
  const { conversions } = plan.values;
  const finderOf = (number: number): FinderView =>
    finders!.finderOf(plan.spec.rules[conversions[number - 1]!.groups!.rule]!);
  return conversions.map((conversion, index): ConversionView => {
    const number = index + 1;
    const { groups, verified } = conversion;
    if (verified) return { number, verified: { finder: finderOf(verified), conversion: verified } };
    if (!groups) return { number, steps: stepsView(conversion, START, END, plan) };
    const { name, borders, runsProgram, runsTagged } = finderOf(number);
    const offsetOf = (edge: number): OffsetView => {
      const border = borders.find((one) => one.edge === edge);
      if (!border) return { edge, plus: 0, minus: 0 };
      return border.isFromStart ? { ...START, plus: border.distance } : { ...END, minus: border.distance };
    };
    const parts = groups.parts.map((part, group) => {
      const [from, to] = [offsetOf(2 * group), offsetOf(2 * group + 1)];
      return {
        name: part.name,
        ending: part.isOptional && !to.base ? to : undefined,
        ...stepsView(part, from, to, plan),
      };
    });
    return { number, groups: { finder: runsProgram || runsTagged ? name : undefined, parts } };
  });
}

function stepsView(
  { strip, trim, escapes, radix, as }: Steps,
  at: OffsetView,
  end: OffsetView,
  { values }: Plan,
): StepsView {
  const way = radix ? (`${as}InRadix` as As) : as === 'number' && escapes ? 'anyNumber' : as;
  return {
    ...{ trim, radix, at },
    is: way ? is(way) : {},
    escapes: escapes && { row: rowOf(values.escapes.dfa.starts[escapes.start]!), sought: escapes.sought },
    from: moved(at, strip?.start ?? 0),
    to: moved(end, -(strip?.end ?? 0)),
    isWhole: at === START && !strip,
  };
}

function moved(offset: OffsetView, units: number): OffsetView {
  const distance = offset.plus - offset.minus + units;
  return { ...offset, plus: Math.max(distance, 0), minus: Math.max(-distance, 0) };
}

import type { ValuedType } from '../../plan/outcomes/values.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Conversion } from '../../spec/model.ts';
import { type Is, is } from './names.ts';

export interface ValuesView {
  types: (ValuedType & { kind: number; isMixed: boolean })[];
  /** Whether some type's conversion depends on the rule. */
  isMixed: boolean;
  conversions: (Conversion & { number: number; is: Is<Conversion['kind']> })[];
}

export function valuesView({ values, kinds }: Plan): ValuesView | undefined {
  if (values.types.length === 0) return undefined;
  const types = values.types.map((valued) => ({
    ...valued,
    kind: kinds.of(valued.type),
    isMixed: valued.conversion === undefined,
  }));
  return {
    types,
    isMixed: types.some(({ isMixed }) => isMixed),
    conversions: values.conversions.map((conversion, index) => ({
      ...conversion,
      number: index + 1,
      is: is(conversion.kind),
    })),
  };
}

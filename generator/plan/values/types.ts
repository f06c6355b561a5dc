import { edgeChars } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import type { Conversion, Rule } from '../../spec/model.ts';

/** A TypeScript type: one by name, or an object. */
export type ValueType = string | { name: string; type: string; isOptional: boolean }[];

const DOUBLE_QUOTE = 0x22;

/** The types that the values of some rules can have, and with `isAlsoText` those of keywords. */
export function valueTypesOf(rules: readonly Rule[], isAlsoText: boolean): ValueType[] {
  const all = [...rules.map(valueTypeOf), ...(isAlsoText ? ['string'] : [])];
  return all.includes('unknown')
    ? ['unknown']
    : [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
}

function valueTypeOf({ value, matcher }: Rule): ValueType {
  const typeOf = (conversion: Conversion | undefined, pattern: Pattern | undefined): string => {
    const { as, strip, escapes } = conversion ?? {};
    if (as === 'number' || as === 'bigint') return as;
    if (as !== 'json') return 'string';
    const firsts = pattern && !strip && !escapes ? edgeChars(pattern, 'first').flat() : [];
    return firsts.length > 0 && firsts.every((codePoint) => codePoint === DOUBLE_QUOTE)
      ? 'string'
      : 'unknown';
  };
  const fields = value?.groups?.map(({ name, conversion, body, isOptional }) => ({
    name,
    type: typeOf(conversion, body),
    isOptional,
  }));
  return fields ?? typeOf(value, matcher.kind === 'pattern' ? matcher.pattern : undefined);
}

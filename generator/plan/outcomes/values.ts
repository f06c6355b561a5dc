import { edgeChars } from '../../pattern/shape.ts';
import type { Conversion, Rule, Spec } from '../../spec/model.ts';

export interface ValuedType {
  type: string;
  /** The TypeScript types that its values can have. */
  valueTypes: readonly string[];
  /** The conversion of all its tokens; absent if that depends on the rule. */
  conversion: number | undefined;
}

const DOUBLE_QUOTE = 0x22;

/** Numbers the spec's conversions from 1; 0 leaves the text as it is. */
export class Values {
  readonly conversions: Conversion[] = [];
  readonly types: ValuedType[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly mixed = new Set<string>();

  constructor(spec: Spec) {
    const keywordTypes = new Set(spec.rules.flatMap((rule) => rule.keywords.map(({ type }) => type)));
    const valued = spec.rules.filter((rule) => rule.value && rule.error === undefined);
    for (const type of new Set(valued.map((rule) => rule.type))) {
      const rules = spec.rules.filter((rule) => rule.type === type);
      const conversions = new Set(rules.map((rule) => this.numberOf(rule.value)));
      const valueTypes = new Set(rules.map(valueTypeOf));
      if (keywordTypes.has(type)) {
        conversions.add(0);
        valueTypes.add('string');
      }
      if (conversions.size > 1) this.mixed.add(type);
      this.types.push({
        type,
        valueTypes: valueTypes.has('unknown') ? ['unknown'] : [...valueTypes],
        conversion: conversions.size > 1 ? undefined : [...conversions][0],
      });
    }
  }

  /** The conversion that a match must record, because its type alone does not tell. */
  toRecord(type: string, conversion: Conversion | undefined): number | undefined {
    return this.mixed.has(type) ? this.numberOf(conversion) : undefined;
  }

  private numberOf(conversion: Conversion | undefined): number {
    if (!conversion) return 0;
    const key = JSON.stringify(conversion);
    if (!this.numbers.has(key)) this.numbers.set(key, this.conversions.push(conversion));
    return this.numbers.get(key)!;
  }
}

function valueTypeOf({ value, matcher }: Rule): string {
  if (value?.kind === 'number') return 'number';
  if (value?.kind !== 'json') return 'string';
  const firsts = matcher.kind === 'pattern' ? edgeChars(matcher.pattern, 'first').flat() : [];
  return firsts.length > 0 && firsts.every((codePoint) => codePoint === DOUBLE_QUOTE) ? 'string' : 'unknown';
}

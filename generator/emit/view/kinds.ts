import type { Plan } from '../../plan/plan.ts';
import { arrayFor } from './names.ts';

export interface KindsView {
  types: readonly string[];
  /** By kind, and so with '' for the end of the input. */
  names: string[];
  /** By kind: the text of all its tokens, or '' if they vary. */
  texts: string[];
  /** By kind, with '' for a type without a style. Empty if the spec gives no styles. */
  styles: string[];
  bits: number;
  mask: number;
  array: string;
  errorKind: number;
  hasErrorRules: boolean;
  /** Whether a type is named like a property that every object has. */
  hasInheritedNames: boolean;
  /** Whether no type needs quotes in a message. */
  areWords: boolean;
}

/** The names of TypeScript's `Object` interface. */
const INHERITED = [
  'constructor',
  'toString',
  'toLocaleString',
  'valueOf',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
];

export function kindsView({ spec, kinds, outcomes, fixedTexts }: Plan): KindsView {
  return {
    types: kinds.types,
    names: ['', ...kinds.types],
    texts: ['', ...fixedTexts],
    styles: spec.styles.size > 0 ? ['', ...kinds.types].map((type) => spec.styles.get(type) ?? '') : [],
    bits: outcomes.kindBits,
    mask: (1 << outcomes.kindBits) - 1,
    array: arrayFor(kinds.types.length),
    errorKind: kinds.of(spec.errorType),
    hasErrorRules: spec.rules.some(({ error }) => error !== undefined),
    hasInheritedNames: kinds.types.some((type) => INHERITED.includes(type)),
    areWords: kinds.types.every((type) => /^[a-z][\w-]*$/i.test(type)),
  };
}

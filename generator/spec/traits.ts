import { ANY, type CharSet } from '../charset/charset.ts';
import { charsOf, isNullable } from '../pattern/shape.ts';
import type { Conversion, Rule } from './model.ts';

/** Whether a rule is tried on its own, beside its mode's automaton, since the lexer's state decides what it can match. */
export function isSolo({ matcher }: Rule): boolean {
  return matcher.kind === 'pattern' && (matcher.reads.length > 0 || isNullable(matcher.pattern));
}

export function canBeEmpty({ matcher, transition }: Rule): boolean {
  return (
    matcher.kind === 'pattern' && transition !== undefined && !matcher.until && isNullable(matcher.pattern)
  );
}

export function hasCloser({ matcher }: Rule): boolean {
  return matcher.kind === 'pattern' && matcher.until !== undefined;
}

/** Whether it asks about the previous token. */
export function hasContext({ context, sameLine }: Rule): boolean {
  return context !== undefined || sameLine !== undefined;
}

/** The characters that its match can hold, as far as the spec tells. */
export function charsOfRule(rule: Rule): CharSet {
  const { matcher } = rule;
  if (matcher.kind !== 'pattern') return matcher.kind === 'fallback' ? ANY : [];
  return hasCloser(rule) || matcher.reads.length > 0 ? ANY : charsOf([matcher.pattern]);
}

/** The conversion of a rule's value, and those of its groups. */
export function conversionsOf({ value }: Rule): Conversion[] {
  return value ? [value, ...(value.groups ?? []).flatMap(({ conversion }) => conversion ?? [])] : [];
}

/** Whether it has a closer, or a group that a closer or a variable takes. */
export function isDelimited({ matcher }: Rule): boolean {
  return (
    matcher.kind === 'pattern' &&
    (matcher.until !== undefined || matcher.tags.length + matcher.assigns.length > 0)
  );
}

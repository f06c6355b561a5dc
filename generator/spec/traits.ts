import { isNullable } from '../pattern/shape.ts';
import type { Rule } from './model.ts';

/** Whether a rule is tried on its own, beside its mode's automaton, since the lexer's state decides what it can match. */
export function isSolo({ matcher }: Rule): boolean {
  return matcher.kind === 'pattern' && isNullable(matcher.pattern);
}

export function canBeEmpty({ matcher, transition }: Rule): boolean {
  return matcher.kind === 'pattern' && transition !== undefined && isNullable(matcher.pattern);
}

/** Whether it asks about the previous token. */
export function hasContext({ context, sameLine }: Rule): boolean {
  return context !== undefined || sameLine !== undefined;
}

// Which tokens can hold a line break. The text of any other need not be searched for one.
import { type CharSet, contains } from '../charset/charset.ts';
import { edgeChars, loopChars } from '../pattern/shape.ts';
import type { Rule, Spec } from './model.ts';
import { charsOfRule, hasCloser } from './traits.ts';

export const LINE_FEED = 0x0a;
export const RETURN = 0x0d;

export interface LineTypes {
  multiline: Set<string>;
  /** Those of the others that can hold a CR, but not at an end: so it is a lone one, and rare. Direct code must not take it. */
  withRareReturns: Set<string>;
}

/** Gives nothing unless the lexer may count lines as it passes blanks. */
export function lineTypesOf({ rules, errorType, indentation }: Spec): LineTypes | undefined {
  if (!rules.some((rule) => rule.skip && contains(charsOfRule(rule), LINE_FEED))) return undefined;
  if (rules.some((rule) => rule.more && hasBreak(charsOfRule(rule)))) return undefined;
  const broken = rules.filter((rule) => hasBreak(charsOfRule(rule)));
  const multiline = new Set([
    ...broken.filter((rule) => !hasRareReturns(rule)).map(({ type }) => type),
    ...broken.flatMap((rule) =>
      rule.keywords.filter(({ word }) => /[\r\n]/.test(word) || hasCloser(rule)).map(({ type }) => type),
    ),
    errorType,
    ...(indentation ? [indentation.skippedNewline] : []),
  ]);
  return {
    multiline,
    withRareReturns: new Set(broken.map(({ type }) => type).filter((type) => !multiline.has(type))),
  };
}

function hasBreak(chars: CharSet): boolean {
  return contains(chars, LINE_FEED) || contains(chars, RETURN);
}

function hasRareReturns(rule: Rule): boolean {
  if (rule.matcher.kind !== 'pattern' || contains(charsOfRule(rule), LINE_FEED)) return false;
  const { pattern } = rule.matcher;
  return (
    hasBreak(loopChars(pattern)) &&
    !hasBreak(edgeChars(pattern, 'first')) &&
    !hasBreak(edgeChars(pattern, 'last'))
  );
}

import { contains } from '../charset/charset.ts';
import { charsOf } from '../pattern/shape.ts';
import type { Rule, Spec } from '../spec/model.ts';
import { rulesAfterMore } from '../spec/modes.ts';

export const LINE_FEED = 0x0a;

/** The types whose tokens may hold a line feed. The text of any other need not be searched for one. */
export function multilineTypes(spec: Spec): Set<string> {
  const rules = spec.rules.filter(mayHoldLineFeed);
  const afterPieces = rules.some(({ more }) => more) ? [...rulesAfterMore(spec)] : [];
  const types = [...rules, ...afterPieces].flatMap((rule) => [
    rule.type,
    ...rule.keywords
      .filter(({ word }) => word.includes('\n') || afterPieces.length > 0 || hasCloser(rule))
      .map(({ type }) => type),
  ]);
  return new Set([...types, spec.errorType, ...(spec.indentation ? [spec.indentation.skippedNewline] : [])]);
}

function hasCloser({ matcher }: Rule): boolean {
  return matcher.kind === 'pattern' && matcher.until !== undefined;
}

function mayHoldLineFeed(rule: Rule): boolean {
  const { matcher } = rule;
  if (matcher.kind !== 'pattern') return matcher.kind === 'fallback';
  return hasCloser(rule) || matcher.reads.length > 0 || contains(charsOf([matcher.pattern]), LINE_FEED);
}

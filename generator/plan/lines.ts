import { contains } from '../charset/charset.ts';
import type { Spec } from '../spec/model.ts';
import { charsOfRule, hasCloser } from '../spec/traits.ts';

export const LINE_FEED = 0x0a;

/** The types whose matches may hold a line feed. The text of any other need not be searched for one. */
export function multilineTypes(spec: Spec): Set<string> {
  const rules = spec.rules.filter((rule) => contains(charsOfRule(rule), LINE_FEED));
  const types = rules.flatMap((rule) => [
    rule.type,
    ...rule.keywords.filter(({ word }) => word.includes('\n') || hasCloser(rule)).map(({ type }) => type),
  ]);
  return new Set([...types, spec.errorType, ...(spec.indentation ? [spec.indentation.skippedNewline] : [])]);
}

import { contains, sizeOf } from '../charset/charset.ts';
import { caseVariants } from '../charset/fold.ts';
import { childrenOf } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Rule } from '../spec/model.ts';

const MAX_SPELLINGS = 20_000;
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** The texts that a rule matches, if it is a literal or a pattern that only lists some, such as `if|else`. */
export function spellingsOf({ matcher, ignoreCase }: Rule): readonly string[] | undefined {
  if (matcher.kind !== 'pattern') return undefined;
  return matcher.literals ?? spell(matcher.pattern, ignoreCase);
}

/** The only texts that a rule's tokens can have, if comparing units is enough to find them. */
export function exactTexts(rule: Rule): readonly string[] | undefined {
  if (rule.ignoreCase || (rule.matcher.kind === 'pattern' && rule.matcher.until)) return undefined;
  const texts = spellingsOf(rule);
  return texts?.some((text) => LONE_SURROGATE.test(text)) ? undefined : texts;
}

function spell(pattern: Pattern, ignoreCase: boolean): string[] | undefined {
  if (pattern.kind === 'chars') {
    const first = pattern.set[0]?.[0];
    // Two lone surrogates in a row would spell a pair, which they do not match.
    if (first === undefined || (first >= 0xd800 && first <= 0xdfff)) return undefined;
    const variants = ignoreCase ? caseVariants(first) : [first];
    const isOneLetter =
      sizeOf(pattern.set) === variants.length && variants.every((variant) => contains(pattern.set, variant));
    return isOneLetter ? [String.fromCodePoint(first)] : undefined;
  }
  if (pattern.kind !== 'sequence' && pattern.kind !== 'choice') return undefined;
  let texts = pattern.kind === 'sequence' ? [''] : [];
  for (const child of childrenOf(pattern)) {
    const more = spell(child, ignoreCase);
    if (!more || Math.max(texts.length, 1) * more.length > MAX_SPELLINGS) return undefined;
    if (pattern.kind === 'choice') texts.push(...more);
    else texts = texts.flatMap((text) => more.map((rest) => text + rest));
  }
  return texts;
}

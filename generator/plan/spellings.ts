import { contains, sizeOf } from '../charset/charset.ts';
import { caseVariants } from '../charset/fold.ts';
import { measure } from '../pattern/measure.ts';
import { asOneCharacter, childrenOf, EMPTY, withChildren } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Rule } from '../spec/model.ts';

const MAX_SPELLINGS = 20_000;
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** The texts that a rule matches, if it is a literal or a pattern that only lists some, such as `if|else`. */
export function spellingsOf({ matcher, ignoreCase }: Rule): readonly string[] | undefined {
  if (matcher.kind !== 'pattern') return undefined;
  const literals = matcher.literals?.map(({ text }) => text);
  return literals ?? spell(matcher.pattern, ignoreCase);
}

/** The same, where each text may end in a question about the next character, as in `if\b|else\b`. */
export function wordsOf(rule: Rule): readonly string[] | undefined {
  if (rule.matcher.kind !== 'pattern' || rule.matcher.literals) return spellingsOf(rule);
  return spell(withoutEnding(rule.matcher.pattern), rule.ignoreCase);
}

function withoutEnding(pattern: Pattern): Pattern {
  if (pattern.kind === 'boundary' || (pattern.kind === 'ahead' && asOneCharacter(pattern.body))) return EMPTY;
  if (pattern.kind === 'choice') return withChildren(pattern, withoutEnding);
  if (pattern.kind !== 'sequence' || pattern.items.length === 0) return pattern;
  return { ...pattern, items: pattern.items.with(-1, withoutEnding(pattern.items.at(-1)!)) };
}

/** The only texts that a rule's tokens can have, if comparing units is enough to find them. */
export function exactTexts(rule: Rule): readonly string[] | undefined {
  if (rule.ignoreCase || (rule.matcher.kind === 'pattern' && rule.matcher.until)) return undefined;
  const texts = spellingsOf(rule);
  return texts?.some((text) => LONE_SURROGATE.test(text)) ? undefined : texts;
}

function spell(pattern: Pattern, ignoreCase: boolean): string[] | undefined {
  const set = asOneCharacter(pattern);
  if (set) {
    const first = set[0]?.[0];
    // Two lone surrogates in a row would spell a pair, which they do not match.
    if (first === undefined || (first >= 0xd800 && first <= 0xdfff)) return undefined;
    const variants = ignoreCase ? caseVariants(first) : [first];
    const isOneLetter =
      sizeOf(set) === variants.length && variants.every((variant) => contains(set, variant));
    return isOneLetter ? [String.fromCodePoint(first)] : undefined;
  }
  if (pattern.kind !== 'sequence' && pattern.kind !== 'choice') return undefined;
  let texts = pattern.kind === 'sequence' ? [''] : [];
  for (const child of childrenOf(pattern)) {
    const more = spell(child, ignoreCase);
    if (!more) return undefined;
    const count = pattern.kind === 'choice' ? texts.length + more.length : texts.length * more.length;
    // Choices in a row multiply, and their texts would take far more room than their automaton.
    if (count > Math.min(MAX_SPELLINGS, measure(pattern).size)) return undefined;
    if (pattern.kind === 'choice') texts.push(...more);
    else texts = texts.flatMap((text) => more.map((rest) => text + rest));
  }
  return texts;
}

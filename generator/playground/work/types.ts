import { looksOfModule } from '../../highlight/generated.ts';
import { colorOfStyle } from '../../highlight/palette.ts';
import type { Rule } from '../../spec/model.ts';
import type { Tokens } from './jobs.ts';
import type { Compiled } from './lex.ts';

/** How each kind is shown. The colours of types without a style can look alike, so the plainest styles are guessed. */
export function typesOf(compiled: Compiled): Tokens['types'] {
  const looks = looksOfModule(compiled.module);
  const guesses = guessStyles(compiled);
  return compiled.module.kindNames.map((name) => {
    const look = looks.get(name);
    const guess = look?.style ? undefined : guesses.get(name);
    return guess ? { name, color: colorOfStyle(guess), isBold: guess === 'keyword' } : { name, ...look };
  });
}

function guessStyles({ spec: { rules }, module }: Compiled): Map<string, string> {
  const keywords = rules.flatMap((rule) => [
    ...rule.keywords,
    ...literalsOf(rule).flatMap((word) =>
      /^\p{L}[\p{L}\d_]+$/u.test(word) ? { type: rule.type, word } : [],
    ),
  ]);
  const guesses = new Map<string, string>();
  const types = new Set(module.kindNames.slice(1, -1));
  for (const rule of rules.filter(({ type }) => types.has(type))) {
    const { type, value } = rule;
    if (rule.keywords.length > 0) guesses.set(type, 'name');
    else if (literalsOf(rule).length > 0) guesses.set(type, 'operator');
    else if (keywords.some(({ word }) => module.match(type, word) === word.length)) guesses.set(type, 'name');
    else if (value?.as === 'number' || value?.as === 'bigint') guesses.set(type, 'number');
  }
  for (const { type } of keywords) guesses.set(type, 'keyword');
  return guesses;
}

/** Its texts, if it is a `literal` that makes a token of just those. */
function literalsOf({ matcher, more }: Rule): string[] {
  if (matcher.kind !== 'pattern' || matcher.until || more) return [];
  return matcher.literals?.map(({ text }) => text) ?? [];
}

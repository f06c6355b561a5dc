import { caseVariants } from '../charset/fold.ts';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import type { Fields } from './fields.ts';
import type { Keyword } from './model.ts';

export function readKeywords(rule: Fields, ignoreCase: boolean, reporter: Reporter): Keyword[] {
  const byType = rule.map('keywords');
  const written = byType
    ? byType.keys.flatMap(({ text: type }) =>
        byType.scalars(type).map(({ text, place }) => ({ word: text, type, place })),
      )
    : rule.scalars('keywords').flatMap(({ text: word, place }) => {
        if (/^(?!\$).+$/.test(word)) return { word, type: word.toUpperCase(), place };
        const hint = `write \`keywords\` as a map from type to word: { MY_TYPE: ${JSON.stringify(word)} }`;
        reporter.error(
          place,
          `the keyword ${JSON.stringify(word)} in capitals is not a valid token type`,
          hint,
        );
        return [];
      });

  const keywords = new Map<string, Keyword>();
  for (const keyword of written) {
    const { word, type, place } = keyword;
    const key = ignoreCase
      ? Array.from(word, (character) => caseVariants(character.codePointAt(0)!)[0]).join()
      : word;
    const earlier = keywords.get(key);
    if (!earlier) keywords.set(key, keyword);
    else if (earlier.type !== type) {
      reporter.error(
        place,
        `the keyword ${JSON.stringify(word)} is both ${earlier.type} and ${type}`,
        'keep one of them',
      );
    }
  }
  return [...keywords.values()];
}

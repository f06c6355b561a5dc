import type { Reporter } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import { quote } from '../diagnostics/wording.ts';
import type { Scalar } from './document.ts';
import type { Fields } from './fields.ts';
import type { Rule } from './model.ts';
import type { Scope } from './names.ts';
import { STYLE_MODIFIERS, STYLE_NAMES } from './style-names.ts';

/** Types that one item under `styles` stands for. Of two selections of a type, that of the higher rank wins. */
interface Selection {
  types: readonly string[];
  rank: number;
}

/** The style of each type that has one. */
export function readStyles(top: Fields, rules: readonly Rule[], scope: Scope): Map<string, string> {
  const { reporter } = scope;
  const written = top.map('styles');
  const chosen = new Map<string, { style: string; rank: number }>();
  const items = (written?.keys ?? []).flatMap((style) => {
    checkStyle(style, reporter);
    return written!
      .scalars(style.text)
      .map((item) => ({ style: style.text, place: item.place, ...select(item, rules, scope) }));
  });
  for (const { style, place, types, rank } of items.sort((a, b) => b.rank - a.rank)) {
    for (const type of types) {
      const earlier = chosen.get(type) ?? { style, rank };
      chosen.set(type, earlier);
      if (earlier.rank > rank || earlier.style === style) continue;
      reporter.error(place, `${type} has both the styles ${earlier.style} and ${style}`, 'keep one of them');
      break;
    }
  }
  return new Map(Array.from(chosen, ([type, { style }]) => [type, style]));
}

function checkStyle({ text, place }: Scalar, reporter: Reporter): void {
  const [name = '', ...modifiers] = text.split('.');
  if (!STYLE_NAMES.includes(name)) {
    const hint = STYLE_MODIFIERS.includes(name)
      ? `write it after a style, as in variableName.${name}`
      : (didYouMean(name, STYLE_NAMES) ??
        didYouMean(`${name}Name`, STYLE_NAMES) ??
        'the keys are styles, such as keyword, string, number, comment, operator and variableName');
    reporter.error(place, `unknown style ${quote(name)}`, hint);
    return;
  }
  for (const modifier of modifiers.filter((each) => !STYLE_MODIFIERS.includes(each))) {
    const hint = didYouMean(modifier, STYLE_MODIFIERS) ?? `write one of ${STYLE_MODIFIERS.join(', ')}`;
    reporter.error(place, `unknown modifier ${quote(modifier)} of a style`, hint);
  }
}

function select(item: Scalar, rules: readonly Rule[], { types, errorType, reporter }: Scope): Selection {
  const { text, place } = item;
  if (!text.startsWith('$')) return { types: [types.use(item)], rank: 3 };
  if (text === '$literals') {
    const literals = rules.filter(({ matcher }) => matcher.kind === 'pattern' && matcher.literals);
    return { types: literals.map(({ type }) => type).filter((type) => type !== errorType), rank: 0 };
  }
  const keywordsOf = (some: readonly Rule[]): string[] =>
    some.flatMap(({ keywords }) => keywords.map(({ type }) => type));
  if (text === '$keywords') return { types: keywordsOf(rules), rank: 1 };

  const owner = /^\$keywords\((.+)\)$/.exec(text)?.[1];
  const keywords = keywordsOf(rules.filter(({ type }) => type === owner));
  if (owner === undefined) {
    const hint = didYouMean(text, ['$keywords', '$literals']);
    reporter.error(
      place,
      `unknown set of types ${quote(text)}`,
      hint ?? 'write $keywords, $keywords(RULE) or $literals',
    );
  } else if (keywords.length === 0) {
    const owners = rules.filter((rule) => rule.keywords.length > 0).map(({ type }) => type);
    const hint = didYouMean(owner, owners) ?? 'name a rule that has `keywords`';
    reporter.error(place, `no rule named ${quote(owner)} has keywords`, hint);
  }
  return { types: keywords, rank: 2 };
}

import type { Fields } from './fields.ts';
import type { Bracket, Indentation } from './model.ts';
import { declareType, Names, type Scope } from './names.ts';

const LAYOUT_TYPES = { newline: 'NEWLINE', indent: 'INDENT', dedent: 'DEDENT', skippedNewline: 'NL' };

/** To be called once the rules have declared their types, and before indentation adds its own. */
export function readBrackets(top: Fields, { types, reporter }: Scope): Bracket[] {
  const pairs = top.map('brackets');
  const openers = new Set(pairs?.keys.map(({ text }) => text));
  const named = new Names();
  const brackets = (pairs?.keys ?? []).flatMap((open) =>
    pairs!.scalars(open.text).map((close) => {
      if (openers.has(close.text)) {
        reporter.error(
          close.place,
          `${close.text} both opens and closes brackets`,
          'give each end a type of its own; for quotes, use a mode',
        );
      }
      return { open: named.use(open), close: named.use(close) };
    }),
  );
  named.reportUnknown('token type', 'name the type of a rule or keyword', reporter, types.declared);
  return brackets;
}

/** To be called once the rules have declared their types. */
export function readIndentation(top: Fields, scope: Scope): Indentation | undefined {
  if (!top.has('indentation')) return undefined;
  const given = top.map('indentation');
  const placeOf = (key: string): number => given?.scalar(key)?.place ?? top.placeOf('indentation');
  const typeOf = (key: keyof typeof LAYOUT_TYPES): string => given?.scalar(key)?.text ?? LAYOUT_TYPES[key];
  const added = (key: keyof typeof LAYOUT_TYPES): string => declareType(typeOf(key), placeOf(key), scope);
  const newline = typeOf('newline');
  if (!scope.types.declared.has(newline)) {
    const hint = `add { name: ${newline}, pattern: '\\r?\\n' }, or name your type for line breaks as \`indentation: { newline: TYPE }\``;
    scope.reporter.error(placeOf('newline'), `indentation needs a rule named ${newline}`, hint);
  }
  return {
    newline,
    indent: added('indent'),
    dedent: added('dedent'),
    skippedNewline: added('skippedNewline'),
    tabWidth: Number(given?.scalar('tabWidth')?.value ?? 8),
  };
}

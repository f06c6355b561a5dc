import type { Fields } from './fields.ts';
import type { Rule } from './model.ts';
import type { Scope } from './names.ts';

const HIDDEN = 1;

/** The number of each type's channel, unless that is 0. As in ANTLR, those with names of their own count from 2. */
export function readChannels(top: Fields, rules: readonly Rule[], scope: Scope): Map<string, number> {
  const typesOf = (some: readonly Rule[]): string[] =>
    some.flatMap(({ type, keywords }) => [type, ...keywords.map((keyword) => keyword.type)]);
  const channels = new Map(typesOf(rules).map((type) => [type, HIDDEN]));
  for (const type of typesOf(rules.filter(({ skip, trivia, more }) => !skip && !trivia && !more)))
    channels.delete(type);
  channels.delete(scope.errorType);

  const written = top.map('channels');
  const names = new Map<string, string>();
  let latest = HIDDEN;
  for (const { text: name } of written?.keys ?? []) {
    const number = name === 'HIDDEN' ? HIDDEN : /^\d{1,9}$/.test(name) ? Number(name) : ++latest;
    for (const item of written!.scalars(name)) {
      const type = scope.types.use(item);
      if ((names.get(type) ?? name) !== name) {
        const hint = `keep one of them, or name the rules for the other ${type}@${name}`;
        scope.reporter.error(
          item.place,
          `${type} is on both the channels ${names.get(type)} and ${name}`,
          hint,
        );
      }
      names.set(type, name);
      channels.set(type, number);
    }
  }
  return channels;
}

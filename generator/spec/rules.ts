import type { Scalar } from './document.ts';
import type { Fields } from './fields.ts';
import { readKeywords } from './keywords.ts';
import type { Matchers } from './matchers.ts';
import type { Rule, Transition } from './model.ts';
import { declareType, type Scope } from './names.ts';
import { readValue } from './values.ts';

/** The rules that one entry of a mode stands for; none if what it matches is wrong. */
export function readRules(
  entry: Fields,
  defaultIgnoreCase: boolean,
  matchers: Matchers,
  scope: Scope,
): Rule[] {
  const ignoreCase = entry.flag('ignoreCase') ?? defaultIgnoreCase;
  const error = entry.scalar('error')?.text;
  const keywords = readKeywords(entry, ignoreCase, scope.reporter);
  const shared = {
    ignoreCase,
    keywords,
    skip: entry.has('skip'),
    trivia: entry.has('trivia'),
    more: entry.has('more'),
    ...effectsOf(entry, scope),
  };

  const ruleOf = (
    name: Scalar | undefined,
    place: number,
    matcherOf: (label: string) => Rule['matcher'] | undefined,
  ): Rule[] => {
    const label = name?.text ?? (error === undefined ? 'without a name' : `error ${JSON.stringify(error)}`);
    const type = name && !entry.has('error') ? declareType(name.text, name.place, scope) : scope.errorType;
    for (const keyword of keywords) declareType(keyword.type, keyword.place, scope);
    const matcher = matcherOf(label);
    if (!matcher) return [];
    const value = readValue(entry, matcher, { matchers, reporter: scope.reporter });
    return [{ type, label, place, matcher, value, ...shared, ...(error !== undefined && { error }) }];
  };

  const literals = entry.map('literals');
  if (literals) {
    return literals.keys.flatMap((name) =>
      ruleOf(name, name.place, () => matchers.ofLiterals(literals.scalars(name.text), entry, ignoreCase)),
    );
  }
  return ruleOf(entry.scalar('name'), entry.place, (label) => {
    if (entry.has('pattern')) return matchers.ofPattern(entry, ignoreCase, label);
    if (entry.has('fallback')) return { kind: 'fallback' };
    return entry.has('eof')
      ? { kind: 'eof' }
      : matchers.ofLiterals(entry.scalars('literal'), entry, ignoreCase);
  });
}

/** The change of mode of a rule, or the one that an `include` gives. */
export function transitionOf(entry: Fields, { modes }: Scope): Transition | undefined {
  const [goto] = entry.scalars('goto').map((mode) => modes.use(mode));
  const push = entry.scalars('push').map((mode) => modes.use(mode));
  const pop = Number(entry.scalar('pop')?.value ?? 0);
  return pop > 0 || goto !== undefined || push.length > 0 ? { pop, goto, push } : undefined;
}

function effectsOf(
  entry: Fields,
  scope: Scope,
): Pick<Rule, 'transition' | 'context' | 'sameLine' | 'countsAs'> {
  const { labels } = scope;
  const names = [...entry.scalars('after'), ...entry.scalars('notAfter')].map((name) => labels.use(name));
  const countsAs = entry.scalar('countsAs')?.text;
  if (countsAs !== undefined) labels.declared.add(countsAs);
  return {
    transition: transitionOf(entry, scope),
    context: names.length > 0 ? { names, negated: entry.has('notAfter') } : undefined,
    sameLine: entry.flag('sameLine'),
    countsAs,
  };
}

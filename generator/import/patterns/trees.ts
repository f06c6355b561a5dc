// What a rule's pattern means, as the compiler reads it.
import { sizeOf } from '../../charset/charset.ts';
import { caseless, childrenOf, isNullable, nodesOf, sequence, spelled } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import { readSpec } from '../../spec/read.ts';
import { type Fragments, type Match, type Rule, rematched } from '../model.ts';
import { FRAGMENT_USE, printText, printTree } from './print.ts';

const MAX_TEXTS = 128;

/** The fragments that patterns use, also through each other. */
export function usedFragments(patterns: readonly string[], fragments: Fragments): Map<string, string> {
  const used = new Map<string, string>();
  const queue = [...patterns];
  for (const pattern of queue) {
    for (const [, name] of pattern.matchAll(FRAGMENT_USE)) {
      if (name === undefined || used.has(name) || !fragments.has(name)) continue;
      used.set(name, fragments.get(name)!);
      queue.push(fragments.get(name)!);
    }
  }
  return new Map([...fragments].filter(([name]) => used.has(name)));
}

/** A rule's pattern, or one for its literals. */
export function patternOf({ pattern, literals }: Match): string {
  return (
    pattern ??
    literals!
      .toSorted((a, b) => b.length - a.length)
      .map(printText)
      .join('|')
  );
}

/** Makes a rule's keywords ignore letter case, and not its pattern. */
export function ignoreCaseOfKeywords(rule: Rule): void {
  if (rule.ignoreCase) return;
  Object.assign(rule, { pattern: `(?-i:${patternOf(rule)})`, literals: undefined, ignoreCase: true });
  rule.notes.push('Only its keywords ignore letter case.');
}

/** There is none for a pattern that the compiler refuses, or for a rule without one. */
export function treeOf(
  { pattern, literals, ignoreCase = false }: Match & { ignoreCase?: boolean },
  fragments: Fragments,
): Pattern | undefined {
  if (literals) {
    const longestFirst = literals.toSorted((a, b) => b.length - a.length);
    return { kind: 'choice', options: longestFirst.map((text) => spelled(text, ignoreCase)) };
  }
  if (pattern === undefined) return undefined;
  const { spec } = readSpec({
    order: 'first',
    fragments: Object.fromEntries(usedFragments([pattern], fragments)),
    // Only a rule that changes the mode may match empty text.
    tokens: [{ name: 'A', pattern, ignoreCase, goto: 'main' }],
  });
  const matcher = spec?.rules[0]?.matcher;
  return matcher?.kind === 'pattern' ? matcher.pattern : undefined;
}

/** All that a pattern matches, in the order in which a RegExp tries them, if they are few and it asserts nothing. */
export function textsOf(tree: Pattern): string[] | undefined {
  if (tree.kind === 'chars') {
    if (sizeOf(tree.set) > MAX_TEXTS) return undefined;
    return tree.set.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, step) => String.fromCodePoint(first + step)),
    );
  }
  if (tree.kind === 'repeat' && tree.min === 0 && tree.max === 1) {
    const texts = textsOf(tree.body);
    return texts && (tree.lazy ? ['', ...texts] : [...texts, '']);
  }
  if (tree.kind === 'choice') {
    const options = tree.options.map(textsOf);
    return options.every((texts) => texts !== undefined) ? options.flat() : undefined;
  }
  if (tree.kind !== 'sequence') return undefined;
  let texts = [''];
  for (const item of tree.items) {
    const endings = textsOf(item);
    if (!endings || texts.length * endings.length > MAX_TEXTS * 8) return undefined;
    texts = texts.flatMap((text) => endings.map((ending) => text + ending));
  }
  return texts;
}

/** The rule without its empty matches, which a spec allows only with a change of mode. */
export function filled(rule: Rule, fragments: Fragments): Rule[] {
  const tree = rule.isOff || rule.pattern === undefined ? undefined : treeOf(rule, fragments);
  if (!tree || !isNullable(tree)) return [rule];
  const pattern = withoutEmpty(rule, tree);
  return pattern === undefined ? [] : [rematched(rule, { pattern })];
}

/** The pattern without its empty matches, or nothing if it has no others. */
function withoutEmpty(rule: Rule, tree: Pattern): string | undefined {
  const pattern = rule.pattern!;
  const isStar = tree.kind === 'repeat' && !isNullable(tree.body) && /(?<!\\)\*$/.test(pattern);
  if (isStar) return `${pattern.slice(0, -1)}+`;
  const filled = nonEmpty(tree);
  return filled && printWithin(rule, filled);
}

/** A tree as part of a rule that may ignore letter case. */
export function printWithin({ ignoreCase }: Pick<Rule, 'ignoreCase'>, tree: Pattern): string {
  const pattern = printTree(tree);
  return ignoreCase && printTree(caseless(tree)) !== pattern ? `(?-i:${pattern})` : pattern;
}

export function matchesEmptyInput(tree: Pattern): boolean {
  if (tree.kind === 'chars') return false;
  if (tree.kind === 'choice') return tree.options.some(matchesEmptyInput);
  if ('negated' in tree) return (tree.kind !== 'boundary' && matchesEmptyInput(tree.body)) !== tree.negated;
  return (tree.kind === 'repeat' && tree.min === 0) || childrenOf(tree).every(matchesEmptyInput);
}

export function asserts(tree: Pattern): boolean {
  return nodesOf([tree]).some((node) => 'negated' in node);
}

export function nonEmpty(tree: Pattern): Pattern | undefined {
  if (!isNullable(tree)) return tree;
  if (tree.kind === 'choice') return choice(tree.options.map(nonEmpty));
  if (tree.kind === 'repeat') {
    const body = tree.max > 0 ? nonEmpty(tree.body) : undefined;
    return body && (tree.max === 1 ? body : { ...tree, body, min: 1 });
  }
  if (tree.kind !== 'sequence') return undefined;
  return choice(
    tree.items.map((item, at) => {
      const first = nonEmpty(item);
      const before = tree.items.slice(0, at).map(onlyEmpty);
      return first && sequence(...before, first, ...tree.items.slice(at + 1));
    }),
  );
}

/** What a pattern that can match empty text asserts when it does. */
function onlyEmpty(tree: Pattern): Pattern {
  if (isNullable(tree, false)) return sequence();
  if (tree.kind === 'repeat') return onlyEmpty(tree.body);
  if (tree.kind === 'sequence') return sequence(...tree.items.map(onlyEmpty));
  if (tree.kind !== 'choice') return tree;
  return choice(tree.options.filter((option) => isNullable(option)).map(onlyEmpty))!;
}

export function choice(options: readonly (Pattern | undefined)[]): Pattern | undefined {
  const present = options.filter((option) => option !== undefined);
  return present.length > 1 ? { kind: 'choice', options: present } : present[0];
}

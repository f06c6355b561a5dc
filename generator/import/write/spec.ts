// A description as the text of a spec.
import { basename } from 'node:path';
import {
  type Conversion,
  type Description,
  freeName,
  type Rule,
  rulesOf,
  type Todo,
  typesOf,
} from '../model.ts';
import { usedFragments } from '../patterns/trees.ts';
import { type Entry, shareRules } from './share.ts';
import { block, comment, type Data, indent, inline, item, WIDTH } from './yaml.ts';

/** What a line of the spec stands for. */
export interface Source {
  rule?: Rule;
  /** The modes that have the rule through this line. */
  modes?: string[];
  fragment?: string;
}

export interface Written {
  text: string;
  /** One for each line. */
  sources: Source[];
}

export function writeSpec(description: Description): Written {
  const { tool, adapter, origin, order, ignoreCase, start } = description;
  const lines: string[] = [];
  const sources: Source[] = [];
  const add = (texts: readonly string[], source: Source = {}): void => {
    lines.push(...texts);
    sources.push(...texts.map(() => source));
  };
  const live = rulesOf(description).filter(({ isOff }) => !isOff);
  const modes = shareRules(description.modes);
  const isPlain = modes.size === 1 && !live.some(({ goto, push }) => goto ?? push);
  const given = new Set(live.filter(({ error }) => error === undefined).flatMap(typesOf));
  const types = [...new Set(description.types)].filter((type) => !given.has(type));
  const errorType = freeName('ERROR', new Set([...given, ...types]));
  const channels = Array.from(description.channels ?? [], ([name, members]): [string, Data] => [
    name,
    members.filter((type) => given.has(type) || types.includes(type)),
  ]);
  const told = new Set<Todo>();

  add(comment(`Imported from the ${tool} lexer in ${basename(origin.file)}.`));
  add(description.todos.flatMap((todo) => todoLines(todo, told)));
  const settings = {
    order: order === 'first' && order,
    ignoreCase,
    errorType: errorType !== 'ERROR' && errorType,
    adapters: adapter && [adapter],
    start: !isPlain && start,
    types: types.length > 0 && types,
    channels: channels.length > 0 && new Map(channels),
  };
  add(block(mapOf(settings), WIDTH));
  const fragments = usedFragments(
    live.flatMap(({ pattern, until = '', value }) => [
      ...(pattern === undefined ? [] : [pattern, until]),
      ...Object.keys(value?.escapes ?? {}),
    ]),
    description.fragments,
  );
  if (fragments.size > 0) add(['', 'fragments:']);
  for (const [fragment, pattern] of fragments)
    add(indent(block(new Map([[fragment, pattern]]), WIDTH)), { fragment });

  add(['', isPlain ? 'tokens:' : 'modes:']);
  const nest = (texts: string[]): string[] => (isPlain ? indent(texts) : indent(indent(texts)));
  for (const [name, entries] of modes) {
    if (!isPlain) add(indent([`${inline(name)}:`]));
    const holders = [...description.modes.keys()].filter((mode) => includes(modes, mode, name));
    for (const entry of entries) {
      if (typeof entry === 'string') add(nest([`- include: ${inline(entry)}`]));
      else add(nest(ruleLines(entry, description, told)), { rule: entry, modes: holders });
    }
    if (entries.every((entry) => typeof entry !== 'string' && entry.isOff))
      add(nest(item(mapOf({ pattern: '[^]', error: 'no rule matches here' }), WIDTH)));
  }
  const unentered = unenteredModes(modes, start);
  const { examples = [] } = description;
  if (examples.length + unentered.length > 0) add(['', 'examples:']);
  for (const { name, mode, input, tokens } of examples)
    add(indent(item(mapOf({ name, mode: isPlain ? undefined : mode, input, tokens }), WIDTH)));
  if (unentered.length > 0) add(indent(['# No rule enters these modes, but a parser may.']));
  for (const mode of unentered) {
    const end = description.modes.get(mode)!.find(({ eof, isOff }) => eof && !isOff);
    const outcome = end?.error ? { error: end.error } : { tokens: end && !end.skip ? [end.name!] : [] };
    add(indent(item(mapOf({ mode, input: '', ...outcome }), WIDTH)));
  }
  return { text: `${lines.join('\n')}\n`, sources };
}

function includes(modes: ReadonlyMap<string, Entry[]>, outer: string, inner: string): boolean {
  return (
    outer === inner ||
    modes.get(outer)!.some((entry) => typeof entry === 'string' && includes(modes, entry, inner))
  );
}

function unenteredModes(modes: ReadonlyMap<string, Entry[]>, start: string): string[] {
  const reached = new Set<string>();
  const visit = (name: string): void => {
    if (reached.has(name)) return;
    reached.add(name);
    for (const entry of modes.get(name) ?? []) {
      const targets =
        typeof entry === 'string' ? [entry] : entry.isOff ? [] : [entry.goto ?? [], entry.push ?? []].flat();
      targets.forEach(visit);
    }
  };
  visit(start);
  return [...modes.keys()].filter((name) => {
    const isNew = !reached.has(name);
    visit(name);
    return isNew;
  });
}

function mapOf(keys: Record<string, Data | undefined>): Map<string, Data> {
  return new Map(
    Object.entries(keys).filter(
      (entry): entry is [string, Data] => entry[1] !== undefined && entry[1] !== false,
    ),
  );
}

function todoLines(todo: Todo, told: Set<Todo>): string[] {
  const { origin, message, hint, code, isHarmless } = todo;
  const place = `${basename(origin.file)}:${origin.line}`;
  if (told.has(todo)) return comment(`As noted for ${place}: ${message}.`);
  told.add(todo);
  if (isHarmless) return comment(`Note (${place}): ${message}.`);
  const [first = '', ...rest] = code?.split(/\r?\n/) ?? [];
  const margin = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const excerpt = code ? [first, ...rest.map((line) => line.slice(margin))].map((line) => `    ${line}`) : [];
  return comment(
    [`TODO (${place}): ${message}.`, `  ${hint[0]!.toUpperCase()}${hint.slice(1)}.`, ...excerpt].join('\n'),
  );
}

const oneOrAll = (texts: string[] | undefined): Data | undefined => (texts?.length === 1 ? texts[0] : texts);

function ruleLines(rule: Rule, description: Description, told: Set<Todo>): string[] {
  const { name, pattern, literals, fallback, eof, error, goto, push, pop } = rule;
  const hasLetters =
    !eof && !fallback && (literals?.some((text) => text.toLowerCase() !== text.toUpperCase()) ?? true);
  const keys = mapOf({
    name: error === undefined ? name : undefined,
    pattern,
    literal: oneOrAll(literals),
    until: rule.until,
    nest: rule.nest,
    fallback,
    eof,
    error,
    skip: rule.skip,
    trivia: rule.trivia,
    more: rule.more,
    value: rule.value && error === undefined ? valueData(rule.value) : undefined,
    pop: pop === 1 ? true : pop,
    goto,
    push: oneOrAll(push),
  });
  if (hasLetters && Boolean(rule.ignoreCase) !== Boolean(description.ignoreCase))
    keys.set('ignoreCase', Boolean(rule.ignoreCase));
  if (rule.keywords?.size) keys.set('keywords', keywordData(rule.keywords));
  const lines = item(keys, WIDTH - 4);
  return [
    ...rule.notes.flatMap(comment),
    ...rule.todos.flatMap((todo) => todoLines(todo, told)),
    ...(rule.isOff ? lines.flatMap(comment) : lines),
  ];
}

function valueData({ strip, trim, escapes, radix, as }: Conversion): Data | undefined {
  const meanings = Object.entries(escapes ?? {}).map(([pattern, meaning]): [string, Data] => [
    pattern,
    typeof meaning === 'string' ? meaning : mapOf(meaning),
  ]);
  const steps = mapOf({ strip, trim, escapes: escapes && new Map(meanings), radix, as });
  if (steps.size > 1) return steps;
  return as ?? (String(strip) === '1,1' ? 'strip' : steps.size > 0 ? steps : undefined);
}

function keywordData(keywords: ReadonlyMap<string, string>): Data {
  if ([...keywords].every(([word, type]) => type === word.toUpperCase())) return [...keywords.keys()];
  const byType = new Map<string, string[]>();
  for (const [word, type] of keywords) byType.set(type, [...(byType.get(type) ?? []), word]);
  return new Map([...byType].map(([type, words]) => [type, oneOrAll(words)!]));
}

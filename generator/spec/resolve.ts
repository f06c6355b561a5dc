import type { DiagnosticLog } from '../diagnostics/log.ts';
import { figure } from '../diagnostics/wording.ts';
import { measure } from '../pattern/measure.ts';
import { PatternReader } from '../pattern/reader.ts';
import { readChannels } from './channels.ts';
import { checkKeys } from './conflicts.ts';
import { readExamples } from './examples.ts';
import type { Fields } from './fields.ts';
import { readBrackets, readIndentation } from './layout.ts';
import { MAX_TOTAL_SIZE } from './limits.ts';
import { Matchers } from './matchers.ts';
import { type Adapter, EXPORTS, type Export, type Rule, type Spec, START_OF_INPUT } from './model.ts';
import { expandIncludes, type WrittenMode, warnOfUnreachable } from './modes.ts';
import { declareType, Names, type Scope } from './names.ts';
import { readRules, transitionOf } from './rules.ts';
import { readStyles } from './styles.ts';

/** Turns a validated document into a spec. With errors in the log the spec is incomplete. */
export function resolve(top: Fields, defaultName: string, log: DiagnosticLog): Spec {
  const errorType = top.scalar('errorType')?.text ?? 'ERROR';
  const scope: Scope = {
    reporter: log,
    errorType,
    types: new Names(),
    labels: new Names(),
    modes: new Names(),
  };
  const order = top.scalar('order')?.text === 'first' ? 'first' : 'longest';
  const fragments = top.map('fragments');
  const variables = textsOf(top.map('variables'));
  const variableNames = variables.map(({ name }) => name);
  const reader = new PatternReader(
    new Map(fragments?.keys.map(({ text }) => [text, fragments.scalar(text)])),
    { unicodeSets: top.flag('unicodeSets') ?? false, firstWins: order === 'first', variables: variableNames },
    log,
  );
  const matchers = new Matchers(reader, variableNames, log);

  const written = readModes(top, matchers, scope);
  const rules = written.flatMap(({ entries }) => entries.filter((entry) => 'matcher' in entry));
  matchers.linkGroups(rules);
  const start = top.scalar('start');
  const spec: Spec = {
    name: top.scalar('name')?.text ?? defaultName,
    description: top.scalar('description')?.text,
    errorType,
    order,
    rules,
    variables,
    modes: expandIncludes(written, log),
    start: start
      ? scope.modes.use(start)
      : ((written.find(({ name }) => name === 'main') ?? written[0])?.name ?? 'main'),
    brackets: readBrackets(top, scope),
    indentation: readIndentation(top, scope),
    styles: readStyles(top, rules, scope),
    channels: readChannels(top, rules, scope),
    adapters: [...new Set(top.scalars('adapters').map(({ text }) => text as Adapter))],
    types: top.scalars('types').map(({ text, place }) => declareType(text, place, scope)),
    exports: top.has('exports') ? top.scalars('exports').map(({ text }) => text as Export) : EXPORTS,
    examples: readExamples(top, variableNames, scope),
  };
  checkTotalSize(spec.rules, log);

  const { types, labels, modes } = scope;
  modes.reportUnknown('mode', 'add it under `modes`', log);
  // With the rules themselves unreadable, every type would seem unknown.
  if (types.declared.size > 0) {
    types.reportUnknown('token type', 'name the type of a rule or keyword', log, [errorType]);
    const advice = `name a token type, a \`countsAs\` label or ${START_OF_INPUT}`;
    labels.reportUnknown('token type', advice, log, [...types.declared, errorType, START_OF_INPUT]);
  }
  // What only a wrong rule uses would seem unused.
  const isComplete = !log.hasErrors;
  const unused = reader.unusedFragments();
  if (isComplete) {
    for (const name of unused)
      log.warning(
        fragments!.placeOf(name),
        `fragment "${name}" is never used`,
        `write {${name}} in a pattern, or remove it`,
      );
    warnOfUnreachable(written, spec, log);
  }
  return spec;
}

function textsOf(map: Fields | undefined): Spec['variables'] {
  return map?.keys.map(({ text: name }) => ({ name, text: map.scalar(name)?.text ?? '' })) ?? [];
}

function readModes(top: Fields, matchers: Matchers, scope: Scope): WrittenMode[] {
  const { reporter, modes } = scope;
  const others = top.map('modes');
  const lists = [
    ...(top.has('tokens')
      ? [{ name: 'main', place: top.placeOf('tokens'), entries: top.maps('tokens') }]
      : []),
    ...(others?.keys.map(({ text, place }) => ({ name: text, place, entries: others.maps(text) })) ?? []),
  ];
  if (lists.length === 0 && top.isIntact) {
    reporter.error(
      top.place,
      'the spec has no rules',
      "add a list `tokens`, with rules such as { name: NUMBER, pattern: '[0-9]+' }",
    );
  }
  return lists.map(({ name, place, entries }) => {
    if (modes.declared.has(name))
      reporter.error(place, 'mode "main" is given twice', '`tokens` is that mode; keep one of them');
    modes.declared.add(name);
    const read = entries.flatMap((entry): WrittenMode['entries'] => {
      if (!checkKeys(entry, reporter)) {
        for (const { text } of entry.scalars('name')) scope.types.declared.add(text);
        return [];
      }
      if (!entry.has('include')) return readRules(entry, top.flag('ignoreCase') ?? false, matchers, scope);
      const transition = transitionOf(entry, scope);
      return entry
        .scalars('include')
        .map((mode) => ({ mode: modes.use(mode), place: mode.place, transition }));
    });
    return { name, place, entries: read };
  });
}

function checkTotalSize(rules: readonly Rule[], log: DiagnosticLog): void {
  let total = 0;
  for (const { matcher, label } of rules) {
    if (matcher.kind !== 'pattern') continue;
    total += measure(matcher.pattern).size;
    if (total <= MAX_TOTAL_SIZE) continue;
    const message = `the spec is too large: with rule ${label} its patterns have more than ${figure(MAX_TOTAL_SIZE)} parts`;
    log.error(
      matcher.place,
      message,
      'use * or + in place of large counts; a long list of words belongs in `keywords`',
    );
    return;
  }
}

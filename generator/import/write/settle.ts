// Writes a spec and compiles it, until the compiler has nothing more against it that can be mended.
import { build } from '../../compile.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { shown } from '../../diagnostics/wording.ts';
import type { ProjectDiagnostic } from '../../project/diagnostic.ts';
import { Failure } from '../../project/report.ts';
import { addTodo, copyOf, type Description, type Rule, rulesOf, typesOf } from '../model.ts';
import { usedFragments } from '../patterns/trees.ts';
import { type Source, writeSpec } from './spec.ts';

export interface Settled {
  text: string;
  code: string;
  /** At their places in the original. */
  warnings: ProjectDiagnostic[];
}

export function settle(description: Description): Settled {
  const warnings: ProjectDiagnostic[] = [];
  for (;;) {
    const { text, sources } = writeSpec(description);
    const { code, diagnostics } = build(text, { filename: 'imported.yaml' });
    const sourceOf = ({ line }: Diagnostic): Source => sources[line - 1] ?? {};
    const placed = (found: Diagnostic): ProjectDiagnostic => {
      const origin = sourceOf(found).rule?.origin ?? description.origin;
      return {
        severity: 'warning',
        ...origin,
        message: withoutLines(found.message),
        hint: found.hint && withoutLines(found.hint),
      };
    };
    if (code === undefined) {
      const errors = diagnostics.filter(({ severity }) => severity === 'error');
      const refused = errors.filter((error) => refuse(error, sourceOf(error), description));
      if (refused.length === 0)
        throw new Failure(`this lexer cannot be a spec: ${errors[0]!.message}`, {
          ...description.origin,
          hint: errors[0]!.hint,
        });
      continue;
    }
    const copies = new Map<Source, Rule>();
    const pruned = diagnostics.filter((found) => prune(found, sourceOf(found), description, copies));
    const explained =
      pruned.length > 0 ? [] : diagnostics.filter((found) => explain(found, sourceOf(found), description));
    for (const found of explained)
      warnings.push({ ...placed(found), hint: 'the spec has an example of it, which says that it is meant' });
    if (pruned.length + explained.length === 0)
      return { text, code, warnings: [...warnings, ...diagnostics.map(placed)] };
    for (const found of pruned) {
      const { rule } = sourceOf(found);
      const isGone = !rulesOf(description).some((other) => !other.isOff && other.origin === rule!.origin);
      if (isGone && !rule!.isImplied)
        warnings.push({ ...placed(found), hint: 'the spec has it as a comment' });
    }
  }
}

/** Those of the spec mean nothing in the original. */
function withoutLines(message: string): string {
  return message.replace(/ \(line \d+\)/g, '');
}

/** Adds an example for a warning, if the reader has a new one. Tells whether it did. */
function explain({ message }: Diagnostic, { modes: [mode] = [] }: Source, description: Description): boolean {
  const example = mode === undefined ? undefined : description.exampleFor?.(message, mode);
  const { examples = [] } = description;
  if (!example || examples.some((other) => other.mode === example.mode && other.input === example.input))
    return false;
  description.examples = [...examples, example];
  return true;
}

/** Makes a to-do of each rule that an error is about. Tells whether there was one. */
function refuse(
  { message, hint }: Diagnostic,
  { rule, fragment }: Source,
  description: Description,
): boolean {
  const uses = ({ pattern = '' }: Rule): boolean =>
    usedFragments([pattern], description.fragments).has(fragment!);
  const rules = (rule ? [rule] : fragment === undefined ? [] : rulesOf(description).filter(uses)).filter(
    ({ isOff }) => !isOff,
  );
  for (const refused of rules) {
    refused.isOff = true;
    addTodo(
      refused,
      `a spec cannot have it as it is: ${withoutLines(message)}`,
      hint ?? 'rewrite it, and take it out of its comment',
    );
  }
  return rules.length > 0;
}

/** Takes out a rule, literal or keyword that can never win, as it cannot in the original. Tells whether it did. */
function prune(
  { message }: Diagnostic,
  source: Source,
  description: Description,
  copies: Map<Source, Rule>,
): boolean {
  const { rule, modes } = source;
  if (!rule || !/ can never (win|match|appear)/.test(message)) return false;
  const word = [...(rule.keywords?.keys() ?? [])].find((text) =>
    message.startsWith(`the keyword ${shown(text)} can never`),
  );
  const literal = rule.literals?.find((text) => message.includes(` can never win with ${shown(text)}:`));
  // A nearley grammar fails at a type that its lexer does not have.
  const lost = word !== undefined ? [rule.keywords!.get(word)!] : literal === undefined ? typesOf(rule) : [];
  const known = rulesOf(description)
    .filter(({ isOff }) => !isOff)
    .flatMap(typesOf);
  if (description.tool === 'moo' && lost.some((type) => known.indexOf(type) === known.lastIndexOf(type)))
    return false;

  // Other modes may have the same rule, and need all of it.
  if (!copies.has(source))
    copies.set(source, copyOf(rule, { keywords: rule.keywords && new Map(rule.keywords) }));
  const copy = copies.get(source)!;
  if (word !== undefined) copy.keywords!.delete(word);
  else if (literal !== undefined && copy.literals!.length > 1)
    copy.literals = copy.literals!.filter((text) => text !== literal);
  else copy.isOff = true;
  if (!rule.isImplied) copy.notes.push(`Left out, since ${withoutLines(message)}.`);
  for (const mode of modes!) {
    const rules = description.modes.get(mode)!;
    description.modes.set(
      mode,
      rules.flatMap((other) =>
        other !== rule && other !== copy ? other : rule.isImplied && copy.isOff ? [] : copy,
      ),
    );
  }
  return true;
}

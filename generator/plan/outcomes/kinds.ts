import { type Spec, START_OF_INPUT } from '../../spec/model.ts';
import { hasContext } from '../../spec/traits.ts';
import { exactTexts } from '../spellings.ts';

/** Numbers the token types from 1, in the order written, and after them the labels that `countsAs` adds. */
export class Kinds {
  readonly types: readonly string[];
  /** What the previous token can be, by number. */
  readonly contexts: readonly string[];
  /** Whether any rule asks about the previous token. */
  readonly tracksContext: boolean;
  private readonly numbers: ReadonlyMap<string, number>;

  constructor({ rules, types, indentation, errorType }: Spec) {
    const written = rules.flatMap((rule) => [rule.type, ...rule.keywords.map(({ type }) => type)]);
    const layout = indentation ? [indentation.indent, indentation.dedent, indentation.skippedNewline] : [];
    this.types = [
      ...new Set([...written.filter((type) => type !== errorType), ...types, ...layout, errorType]),
    ];
    this.contexts = [
      ...new Set([START_OF_INPUT, ...this.types, ...rules.flatMap((rule) => rule.countsAs ?? [])]),
    ];
    this.tracksContext = rules.some(hasContext);
    this.numbers = new Map(this.contexts.map((name, number) => [name, number]));
  }

  of(name: string): number {
    return this.numbers.get(name)!;
  }
}

/** For each type, the text that all of its tokens have, or '' if they vary. A known text need not be sliced. */
export function fixedTexts({ rules, indentation, errorType }: Spec, kinds: Kinds): string[] {
  const texts = new Map<string, string>();
  const note = (type: string, text: string): void => {
    texts.set(type, (texts.get(type) ?? text) === text ? text : '');
  };
  for (const rule of rules) {
    for (const text of exactTexts(rule) ?? ['']) note(rule.type, text);
    for (const { type, word } of rule.keywords) note(type, rule.ignoreCase ? '' : word);
  }
  note(errorType, '');
  if (indentation) {
    const { newline, skippedNewline, indent, dedent } = indentation;
    for (const type of [newline, skippedNewline, indent, dedent]) note(type, '');
  }
  return kinds.types.map((type) => texts.get(type) ?? '');
}

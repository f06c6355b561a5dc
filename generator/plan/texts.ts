import type { Spec } from '../spec/model.ts';
import type { Kinds } from './kinds.ts';
import { exactTexts } from './spellings.ts';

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
  return kinds.types.map((type) => texts.get(type)!);
}

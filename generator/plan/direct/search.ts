import { type Dfa, NONE } from '../../automata/dfa.ts';
import type { Units } from './units.ts';

const MAX_LENGTH = 12;

/**
 * Recognises the states that do nothing but wait for a text, such as the end of a block comment, so that `indexOf`
 * can do their work. Gives that text and the state after it.
 */
export function awaitedText(
  dfa: Dfa,
  from: number,
  units: Units,
): { text: string; target: number } | undefined {
  const path = [from];
  let text = '';
  const waits = (id: number): boolean => {
    const state = dfa.states[id];
    return state?.kind === 'read' && state.label === NONE && !state.edges.includes(NONE);
  };
  while (waits(path.at(-1)!) && text.length < MAX_LENGTH) {
    let onward: { character: string; target: number } | undefined;
    for (const [classId, target] of dfa.states[path.at(-1)!]!.edges.entries()) {
      const unit = units.soleUnit(classId);
      const character = unit === undefined ? undefined : String.fromCharCode(unit);
      if (character !== undefined && !onward && !path.includes(target)) onward = { character, target };
      else if (target !== path[character === undefined ? 0 : overlap(text, character)]) return undefined;
    }
    if (!onward) return undefined;
    text += onward.character;
    path.push(onward.target);
  }
  return text.length > 1 && text.length < MAX_LENGTH ? { text, target: path.at(-1)! } : undefined;
}

/**
 * `indexOf` stops at each occurrence of a text's first unit, and that of a closer often decorates every line before it.
 * So a pair is found by its second unit, unless that is one that any text is full of.
 */
export function isSoughtByLast(text: string): boolean {
  return text.length === 2 && text[0] !== text[1] && !/[\w\s)\]}>'"]/.test(text[1]!);
}

/** How much of `text` is still matched when all of it is followed by a `character` that does not continue it. */
function overlap(text: string, character: string): number {
  let length = text.length;
  while (!(text + character).endsWith(text.slice(0, length))) length--;
  return length;
}

import type { Plan } from '../plan/plan.ts';
import { EXPORTS, type Spec } from '../spec/model.ts';
import { withoutExports } from './formats/prune.ts';
import { loadTemplates } from './templates.ts';
import { viewOf } from './view/view.ts';

// Loaded on import, so that compiling reads no template.
const entry = loadTemplates();

export function render(plan: Plan): string {
  return tidy(entry(viewOf(plan)));
}

/** What the spec's `exports` leave of a rendered lexer. */
export function exportedPart(code: string, { exports }: Spec): string {
  const hidden: string[] = EXPORTS.filter((name) => !exports.includes(name));
  // Only a `Lexer` has a state to save.
  return tidy(withoutExports(code, hidden.includes('Lexer') ? [...hidden, 'State'] : hidden));
}

/** Drops the blank lines that absent features leave behind. No text of the spec holds a raw line break. */
function tidy(code: string): string {
  return `${code
    .replace(/ +$/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/\{\n\n/g, '{\n')
    .replace(/\n\n( *\})/g, '\n$1')
    .trimEnd()}\n`;
}

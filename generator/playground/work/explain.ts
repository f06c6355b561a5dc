import { harmless, shorten } from '../../diagnostics/wording.ts';
import { Explainer, type Moment } from '../../inspect/explain.ts';
import { trace } from '../../inspect/trace.ts';
import type { Explanation, Input } from './jobs.ts';
import { type Compiled, optionsOf } from './lex.ts';

const MAX_MATCHES = 8;

/** Why the token at this index among those of `lex()` is what it is. */
export function explain({ source, spec, module }: Compiled, input: Input, index: number): Explanation {
  const options = optionsOf(spec, input);
  const lexer = new module.Lexer(input.input, { ...options, tolerant: true, keepSkipped: true });
  for (let passed = 0; passed < index; passed++) lexer.scan();
  const explainer = new Explainer(spec, input.input, options.variables);
  const matchAt = (moment: Moment): Explanation['matches'][number] => ({
    text: shorten(moment.taken?.text ?? ''),
    mode: spec.modes.length > 1 ? moment.state.modes?.at(-1) : undefined,
    verdicts: explainer.verdictsAt(moment).map((verdict) => ({
      ...verdict,
      line: verdict.place === undefined ? undefined : source.slice(0, verdict.place).split('\n').length,
    })),
  });
  const moments: Moment[] = [];
  for (const step of trace(lexer, input.input)) {
    if (step.kind === 'error') throw step.error;
    const isError = step.kind === 'token' && step.token.type === spec.errorType;
    // As at an error that is thrown: neither the fallback nor the layout made it.
    moments.push(isError ? { ...step.moment, taken: undefined } : step.moment);
    if (step.kind === 'piece') continue;
    const { line, col, text, value } = step.token;
    return {
      line,
      col,
      value: value === text ? undefined : harmless(shorten(show(value))),
      error: isError ? lexer.errorReason : undefined,
      matches: moments.slice(-MAX_MATCHES).map(matchAt),
      matchCount: moments.length,
    };
  }
  throw new Error(`the input has no token ${index + 1}`);
}

function show(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  return `{ ${Object.entries(value)
    .map(([key, part]) => `${key}: ${show(part)}`)
    .join(', ')} }`;
}

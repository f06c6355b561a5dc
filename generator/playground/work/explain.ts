import { shorten } from '../../diagnostics/wording.ts';
import { describeError } from '../../highlight/generated.ts';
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
    return {
      error: isError ? describeError(lexer.errorReason, step.token.text) : undefined,
      matches: moments.slice(-MAX_MATCHES).map(matchAt),
      matchCount: moments.length,
    };
  }
  throw new Error(`the input has no token ${index + 1}`);
}

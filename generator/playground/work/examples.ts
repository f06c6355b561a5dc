import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { DiagnosticLog } from '../../diagnostics/log.ts';
import { shown } from '../../diagnostics/wording.ts';
import { type Mismatch, mismatchOf } from '../../project/examples.ts';
import type { Example } from '../../spec/model.ts';
import type { Compiled } from './lex.ts';

/** An error at each example that fails. */
export function failuresOf({ source, spec, module }: Compiled): Diagnostic[] {
  const log = new DiagnosticLog(source, spec.name);
  for (const example of spec.examples) {
    const mismatch = mismatchOf(module, example);
    if (mismatch)
      log.error(
        example.place,
        `example ${shown(example.name ?? example.input)} failed: ${causeOf(example, mismatch)}`,
      );
  }
  return log.list();
}

function causeOf(example: Example, { tokens, error, index }: Mismatch): string {
  const thrown = error === undefined ? undefined : `the error ${error}`;
  if (index < 0) {
    const expected = example.error === undefined ? 'no error' : `an error containing ${shown(example.error)}`;
    return `expected ${expected}, but found ${thrown ?? 'none'}`;
  }
  const [expected, found] = [example.tokens![index], tokens[index]].map(
    (token) => token && (token.text === undefined ? token.type : `${token.type} ${shown(token.text)}`),
  );
  return `expected ${expected ?? 'nothing'} as token ${index + 1}, but found ${found ?? thrown ?? 'the end'}`;
}

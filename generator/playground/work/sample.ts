import type { Input } from './jobs.ts';
import { type Compiled, scanEach } from './lex.ts';

const MAX_EXAMPLES = 12;

/** An input to start from: those of the spec's examples that can stand under one another, or else the first. */
export function sampleOf(compiled: Compiled): Input {
  const { examples } = compiled.spec;
  const kindsOf = (input: string): string | undefined => {
    let kinds = '';
    const error = scanEach(compiled, { input }, {}, (kind) => {
      kinds += `${kind} `;
    });
    return error ? undefined : kinds;
  };
  const canFollow = (first: string, second: string): boolean =>
    kindsOf(first + second) === `${kindsOf(first)}${kindsOf(second)}`;

  let sample = '';
  const plain = examples.filter(({ mode, variables, error }) => !mode && !variables && !error);
  for (const { input } of plain.slice(0, MAX_EXAMPLES)) {
    const lines = input.replace(/\n?$/, '\n');
    // An example that cannot follow itself leaves something open.
    if (canFollow(lines, lines) && (sample === '' || canFollow(sample, lines))) sample += lines;
  }
  const { input = '', mode, variables } = sample ? { input: sample } : (plain[0] ?? examples[0] ?? {});
  return { input, mode, variables };
}

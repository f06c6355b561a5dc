import { harmless, shorten } from '../../diagnostics/wording.ts';
import { describeError } from '../../highlight/generated.ts';
import type { LexError, LexerModule } from '../../project/load-lexer.ts';
import type { Spec } from '../../spec/model.ts';
import type { Input, Tokens } from './jobs.ts';

const MAX_ERRORS = 200;

export interface Compiled {
  source: string;
  spec: Spec;
  module: LexerModule;
}

/** The lexer's options for an input, as far as the spec knows them. */
export function optionsOf(spec: Spec, { mode, variables = {} }: Input) {
  const known = Object.entries(variables).filter(([key]) => spec.variables.some(({ name }) => name === key));
  return {
    mode: spec.modes.some(({ name }) => name === mode) ? mode : undefined,
    variables: Object.fromEntries(known),
  };
}

/** Calls `visit` at each token, and gives the error that stopped the lexer, if one did. */
export function scanEach(
  { spec, module }: Compiled,
  input: Input,
  options: { tolerant?: boolean; keepSkipped?: boolean },
  visit?: (kind: number, lexer: InstanceType<LexerModule['Lexer']>) => void,
): LexError | undefined {
  const lexer = new module.Lexer(input.input, { ...optionsOf(spec, input), ...options });
  try {
    for (let kind = lexer.scan(); kind !== 0; kind = lexer.scan()) visit?.(kind, lexer);
    return undefined;
  } catch (error) {
    if (error instanceof module.LexError) return error;
    throw error;
  }
}

export function lex(compiled: Compiled, input: Input): Omit<Tokens, 'types'> {
  const { spec, module } = compiled;
  const errorKind = module.kindNames.lastIndexOf(spec.errorType);
  const [kinds, starts, ends, lines, cols] = [[], [], [], [], []] as [
    number[],
    number[],
    number[],
    number[],
    number[],
  ];
  const values: Tokens['values'] = new Map();
  const errors: Tokens['errors'] = [];
  let errorCount = 0;
  const stop = scanEach(compiled, input, { tolerant: true, keepSkipped: true }, (kind, lexer) => {
    const { text, value, line, col } = lexer.token();
    if (value !== text) values.set(kinds.length, harmless(shorten(show(value))));
    kinds.push(kind);
    lines.push(line);
    cols.push(col);
    starts.push(lexer.start);
    ends.push(lexer.end);
    if (kind === errorKind && errorCount++ < MAX_ERRORS)
      errors.push({ from: lexer.start, to: lexer.end, reason: describeError(lexer.errorReason, text) });
  });

  // One type can be both skipped and delivered, so only the lexer can tell which a token is.
  const skipped = new Uint8Array(kinds.length).fill(1);
  let index = 0;
  scanEach(compiled, input, { tolerant: true }, (kind, { start }) => {
    while (index < kinds.length && (kinds[index] !== kind || starts[index] !== start)) index++;
    skipped[index++] = 0;
  });

  // Strict lexing words the first error more fully, and knows of a bracket that is never closed.
  for (const { offset, reason } of [scanEach(compiled, input, {}), stop].filter((error) => !!error)) {
    const same = errors.find(({ from, to }) => from === offset || (from < offset && offset < to));
    if (same) same.reason = reason;
    else {
      errors.push({ from: offset, to: Math.min(offset + 1, input.input.length), reason });
      errorCount++;
    }
  }

  return {
    kinds: Uint32Array.from(kinds),
    starts: Uint32Array.from(starts),
    ends: Uint32Array.from(ends),
    lines: Uint32Array.from(lines),
    cols: Uint32Array.from(cols),
    skipped,
    values,
    errorKind,
    errorCount,
    errors: errors.sort((a, b) => a.from - b.from),
  };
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

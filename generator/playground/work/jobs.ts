// What the page asks of its worker. A job holds all that it needs, so a fresh worker can take any of them.
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Extension } from '../../emit/formats/extensions.ts';
import type { Look } from '../../highlight/palette.ts';
import type { Verdict } from '../../inspect/explain.ts';
import type { Spec } from '../../spec/model.ts';
import type { SpecText } from '../contents.ts';

/** A text to lex, and the options of its lexer. A mode or variable that the spec lacks is passed over. */
export interface Input {
  input: string;
  mode?: string | undefined;
  variables?: Record<string, string> | undefined;
}

export interface Outline extends Pick<Spec, 'start' | 'variables'> {
  modes: string[];
}

/** Tokens in columns, skipped ones too. */
export interface Tokens {
  kinds: Uint32Array;
  starts: Uint32Array;
  ends: Uint32Array;
  lines: Uint32Array;
  cols: Uint32Array;
  skipped: Uint8Array;
  /** By index, shown as text: those that are not the token's own text. */
  values: Map<number, string>;
  /** By kind. */
  types: (Look & { name: string; isBold?: boolean })[];
  errorKind: number;
  errorCount: number;
  /** The first of them. */
  errors: { from: number; to: number; reason: string }[];
}

export interface Explanation {
  error: string | undefined;
  /** The matches that made the token, or the last of them if they are many. */
  matches: { text: string; mode: string | undefined; verdicts: (Verdict & { line?: number })[] }[];
  matchCount: number;
}

export interface Findings {
  diagnostics: Diagnostic[];
  /** None are run if the spec is wrong. */
  examples: { count: number; failures: Diagnostic[] };
}

export interface Jobs {
  /** There is an outline unless the spec is wrong. The other jobs take only a spec that is right. */
  compile(job: SpecText): Findings & { outline: Outline | undefined };
  sample(job: SpecText): Input;
  lex(job: SpecText & Input): Tokens;
  explain(job: SpecText & Input & { index: number }): Explanation;
  generate(job: SpecText & { ext: Extension }): { name: string; text: string }[];
}

export type JobName = keyof Jobs;
export type Job<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type Answer<Name extends JobName> = { result: ReturnType<Jobs[Name]> } | { failure: string };

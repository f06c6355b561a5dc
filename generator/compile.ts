import { Automata, withinLimits } from './automata/automata.ts';
import { checkSpec } from './checks/check.ts';
import { checkSize } from './checks/size.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import { convert } from './emit/formats/convert.ts';
import { EXTENSION_CHOICES, type Extension, isExtension } from './emit/formats/extensions.ts';
import { exportedPart, render } from './emit/render.ts';
import { planLexer } from './plan/plan.ts';
import { DEFAULT_TUNING, type Tuning } from './plan/tuning.ts';
import type { Spec } from './spec/model.ts';
import { readSpec } from './spec/read.ts';

export interface CompileOptions {
  /** Names the spec in diagnostics, tells JSON from YAML, and gives the lexer its default name. */
  filename?: string | undefined;
  /** `ts`, the default, gives TypeScript; `js` and `mjs` an ES module; `cjs` CommonJS. */
  ext?: Extension | undefined;
}

export interface CompileResult {
  /** The lexer's name; its file is `<name>.<ext>`. */
  name: string | undefined;
  /** The lexer, unless a diagnostic is an error. */
  code: string | undefined;
  /** With JavaScript code, the text of its `.d.ts`, `.d.mts` or `.d.cts` file. */
  declarations?: string;
  diagnostics: Diagnostic[];
}

interface Built extends CompileResult {
  spec: Spec | undefined;
  /** The lexer as TypeScript with every export, whatever the spec leaves out: the one that our own tools run. */
  complete?: string;
}

/** Compiles a spec, given as JSON or YAML text or as an object. A wrong spec gives diagnostics and never throws. */
export function compile(source: string | object, options: CompileOptions = {}): CompileResult {
  const { spec: _spec, complete: _complete, ...result } = build(source, options);
  return result;
}

/** The pipeline: spec, automata, checks, plan, text. */
export function build(
  source: string | object,
  { filename, ext = 'ts' }: CompileOptions = {},
  tuning: Tuning = DEFAULT_TUNING,
): Built {
  if (!isExtension(ext)) throw new TypeError(`ext must be ${EXTENSION_CHOICES}, not ${JSON.stringify(ext)}`);
  const { spec, log } = readSpec(source, filename);
  const texts =
    spec &&
    withinLimits(log, () => {
      const automata = new Automata(spec);
      const context = { spec, automata, reporter: log };
      checkSpec(context);
      if (log.hasErrors) return undefined;
      const complete = render(planLexer(spec, automata, tuning));
      const text = exportedPart(complete, spec);
      checkSize(text.length, context);
      return { ...convert(text, ext), complete };
    });
  return { name: spec?.name, code: undefined, ...texts, diagnostics: log.list(), spec };
}

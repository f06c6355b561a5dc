import { Automata, withinLimits } from './automata/automata.ts';
import { checkSpec } from './checks/check.ts';
import { checkSize } from './checks/size.ts';
import type { Diagnostic } from './diagnostics/diagnostic.ts';
import { render } from './emit/render.ts';
import { planLexer } from './plan/plan.ts';
import { DEFAULT_TUNING, type Tuning } from './plan/tuning.ts';
import type { Spec } from './spec/model.ts';
import { readSpec } from './spec/read.ts';

export interface CompileOptions {
  /** Names the spec in diagnostics, tells JSON from YAML, and gives the lexer its default name. */
  filename?: string | undefined;
}

export interface CompileResult {
  /** The lexer's name; its file is `<name>.ts`. */
  name: string | undefined;
  /** The lexer, unless a diagnostic is an error. */
  code: string | undefined;
  diagnostics: Diagnostic[];
}

/** Compiles a spec, given as JSON or YAML text or as an object. A wrong spec gives diagnostics and never throws. */
export function compile(source: string | object, options: CompileOptions = {}): CompileResult {
  const { name, code, diagnostics } = build(source, options);
  return { name, code, diagnostics };
}

/** The pipeline: spec, automata, checks, plan, text. */
export function build(
  source: string | object,
  { filename }: CompileOptions = {},
  tuning: Tuning = DEFAULT_TUNING,
): CompileResult & { spec: Spec | undefined } {
  const { spec, log } = readSpec(source, filename);
  const code =
    spec &&
    withinLimits(log, () => {
      const automata = new Automata(spec);
      const context = { spec, automata, reporter: log };
      checkSpec(context);
      if (log.hasErrors) return undefined;
      const text = render(planLexer(spec, automata, tuning));
      checkSize(text.length, context);
      return text;
    });
  return { name: spec?.name, code, diagnostics: log.list(), spec };
}

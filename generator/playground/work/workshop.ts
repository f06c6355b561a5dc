import { build } from '../../compile.ts';
import { convert } from '../../emit/formats/convert.ts';
import { endingsOf } from '../../emit/formats/extensions.ts';
import type { SpecText } from '../contents.ts';
import { failuresOf } from './examples.ts';
import { explain } from './explain.ts';
import type { Job, Jobs, Tokens } from './jobs.ts';
import { type Compiled, lex } from './lex.ts';
import { sampleOf } from './sample.ts';
import { typesOf } from './types.ts';

/** Does the jobs, and keeps the latest spec that was right. */
export class Workshop implements Jobs {
  private latest: (Compiled & { name: string; code: string; types: Tokens['types'] }) | undefined;

  compile({ name, spec: source }: SpecText) {
    const { spec, code, complete, diagnostics } = build(source, { filename: name });
    if (spec === undefined || code === undefined)
      return { diagnostics, examples: { count: 0, failures: [] }, outline: undefined };
    const module = { exports: {} as Compiled['module'] };
    // Not `import()`, which could never free the lexer of an earlier keystroke.
    new Function('module', convert(complete!, 'cjs').code)(module);
    const compiled = { source, spec, module: module.exports };
    this.latest = { ...compiled, name, code, types: typesOf(compiled) };
    const examples = { count: spec.examples.length, failures: failuresOf(compiled) };
    const { start, variables, modes } = spec;
    return { diagnostics, examples, outline: { start, variables, modes: modes.map((mode) => mode.name) } };
  }

  sample(job: Job<'sample'>) {
    return sampleOf(this.compiled(job));
  }

  lex(job: Job<'lex'>) {
    const compiled = this.compiled(job);
    return { ...lex(compiled, job), types: compiled.types };
  }

  explain(job: Job<'explain'>) {
    return explain(this.compiled(job), job, job.index);
  }

  generate(job: Job<'generate'>) {
    const { spec, code: typescript } = this.compiled(job);
    const { code, declarations } = convert(typescript, job.ext);
    return endingsOf(job.ext).map((ending, index) => ({
      name: spec.name + ending,
      text: index === 0 ? code : declarations!,
    }));
  }

  private compiled(file: SpecText) {
    const isKept = this.latest?.name === file.name && this.latest.source === file.spec;
    if (!isKept && !this.compile(file).outline) throw new Error('the spec has errors');
    return this.latest!;
  }
}

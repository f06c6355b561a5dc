import type { SpecText } from '../contents.ts';
import type { Answer, Findings, Outline, Tokens } from '../work/jobs.ts';
import { CodePane } from './code-pane.ts';
import { byId, setStatus } from './dom.ts';
import { jumpTo } from './editor.ts';
import { InputPane } from './input-pane.ts';
import type { Queue } from './queue.ts';
import { SpecPane } from './spec-pane.ts';
import { TokenTable } from './token-table.ts';
import { Why } from './why.ts';
import type { Work } from './work.ts';

const COMPILE_DELAY_MS = 150;
const NO_FINDINGS: Findings = { diagnostics: [], examples: { count: 0, failures: [] } };

/** Joins the panes to the worker: each edit asks again for all that follows from it. */
export class Workbench {
  private readonly spec = new SpecPane(() => this.specEdited());
  private readonly code = new CodePane(() => this.generate());
  private readonly input = new InputPane({
    onEdit: () => this.inputEdited(),
    onChoice: (tokens, index) => this.explain(tokens, index),
  });
  private readonly table = new TokenTable((index) => this.input.choose(index));
  private readonly why = new Why((place) => jumpTo(this.spec.view, place));
  private readonly queue: Queue;
  private readonly onEdit: (work: Work) => void;
  /** The latest spec without errors. It goes on colouring the input while the next is half written. */
  private working: SpecText | undefined;
  private state: 'compiling' | 'wrong' | 'right' = 'compiling';
  private needsSample = false;
  private timer: number | undefined;

  constructor(queue: Queue, onEdit: (work: Work) => void) {
    this.queue = queue;
    this.onEdit = onEdit;
  }

  get work(): Work {
    return { ...this.spec.file, ...(!this.needsSample && this.input.input) };
  }

  open(work: Work): void {
    this.working = undefined;
    byId('behind').hidden = true;
    this.needsSample = work.input === undefined;
    this.spec.open(work);
    this.input.open(work);
    this.table.show(undefined);
    this.why.say('');
    this.compileAfter(0);
  }

  /** The code is made only while it can be seen. */
  generate(): void {
    if (!this.working || this.state !== 'right' || byId('code-panel').hidden) return;
    this.code.withhold('busy', 'Generating…');
    this.queue.ask('generate', { ...this.working, ext: this.code.ext }, (answer) => {
      if ('result' in answer) this.code.show(answer.result);
      else this.code.withhold('error', `Could not generate: ${answer.failure}`);
    });
  }

  private specEdited(): void {
    this.onEdit(this.work);
    this.compileAfter(COMPILE_DELAY_MS);
  }

  private inputEdited(): void {
    this.needsSample = false;
    this.queue.cancel('sample');
    this.onEdit(this.work);
    this.lex();
  }

  private compileAfter(delay: number): void {
    this.state = 'compiling';
    this.queue.cancel();
    this.spec.outdate();
    this.input.withhold('busy', 'Waiting for the spec to compile…');
    this.code.withhold('busy', 'Compiling…');
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      const { file } = this.spec;
      this.queue.ask('compile', file, (answer) => this.compiled(file, answer));
    }, delay);
  }

  private compiled(file: SpecText, answer: Answer<'compile'>): void {
    const { outline, ...findings } =
      'result' in answer ? answer.result : { ...NO_FINDINGS, outline: undefined };
    this.state = outline ? 'right' : 'wrong';
    this.spec.report(findings, this.queue.compileMs);
    if ('failure' in answer) setStatus('spec-status', 'error', `Could not compile: ${answer.failure}`);
    byId('behind').hidden = outline !== undefined || !this.working;
    if (!outline) {
      this.code.withhold('error', 'There is no code until the spec compiles');
      if (this.working) this.lex();
      else this.input.withhold('error', 'There are no tokens until the spec compiles');
      return;
    }
    this.working = file;
    this.input.offer(outline);
    if (this.needsSample) this.fetchSample(file, outline);
    else this.lex();
    this.generate();
  }

  private fetchSample(file: SpecText, outline: Outline): void {
    this.queue.ask('sample', file, (answer) => {
      this.needsSample = false;
      this.input.open('result' in answer ? answer.result : {});
      this.input.offer(outline);
      this.lex();
    });
  }

  private lex(): void {
    if (!this.working || this.state === 'compiling') return;
    this.queue.cancel('explain');
    this.input.withhold('busy', 'Lexing…');
    this.queue.ask('lex', { ...this.working, ...this.input.input }, (answer) => {
      if ('result' in answer) this.input.show(answer.result);
      else this.input.withhold('error', `Could not lex: ${answer.failure}`);
    });
  }

  private explain(tokens: Tokens, index: number): void {
    const { input } = this.input;
    this.table.show(tokens, input.input, index);
    if (index < 0) {
      this.why.say('Put the cursor on a token to see why it won.');
      return;
    }
    this.why.outdate();
    this.queue.ask('explain', { ...this.working!, ...input, index }, (answer) => {
      if ('result' in answer) this.why.show(tokens, index, input.input, answer.result);
      else this.why.say(`Could not explain this token: ${answer.failure}`);
    });
  }
}

import type { Answer, Job, JobName } from '../work/jobs.ts';

/** The most urgent first. */
const ORDER: readonly JobName[] = ['compile', 'sample', 'lex', 'explain', 'generate'];
/** A job that is no longer wanted may run this long, since a new worker must warm up and compile again. */
const GRACE_MS = 700;
const LIMIT_MS = 60_000;

interface Request {
  name: JobName;
  job: unknown;
  answer(answer: never): void;
}

/** Runs jobs in a worker, one at a time and only the latest of each name. It ends a worker that is in the way. */
export class Queue {
  private readonly url: string;
  private readonly wanted = new Map<JobName, Request>();
  private worker: Worker | undefined;
  private running: { request: Request; since: number } | undefined;
  private timer: number | undefined;
  /** How long the latest spec took, which is what a new worker would lose. */
  compileMs = 0;

  constructor(script: string) {
    this.url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  }

  /** `answer` is not called if the job is cancelled, or another of its name is asked for. */
  ask<Name extends JobName>(name: Name, job: Job<Name>, answer: (answer: Answer<Name>) => void): void {
    this.wanted.set(name, { name, job, answer });
    this.advance();
  }

  cancel(...names: JobName[]): void {
    for (const name of names.length > 0 ? names : ORDER) this.wanted.delete(name);
    this.advance();
  }

  private advance(): void {
    const next = ORDER.map((name) => this.wanted.get(name)).find((request) => request);
    if (!this.running && next) {
      this.running = { request: next, since: performance.now() };
      this.worker ??= this.startWorker();
      this.worker.postMessage({ name: next.name, job: next.job });
    }
    clearTimeout(this.timer);
    if (!this.running) return;
    const { request, since } = this.running;
    const grace = GRACE_MS + (request.name === 'compile' || next?.name === 'compile' ? 0 : this.compileMs);
    this.timer = window.setTimeout(
      () => this.abandon(request === next ? `it took more than ${LIMIT_MS / 1000} seconds` : undefined),
      since + (request === next ? LIMIT_MS : grace) - performance.now(),
    );
  }

  private startWorker(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }) => {
      if (worker === this.worker) this.finish(data);
    };
    worker.onerror = ({ message }) => {
      if (worker === this.worker) this.abandon(message || 'the browser would not run a worker');
    };
    return worker;
  }

  /** Without a failure, a job that is still wanted runs again in its turn. */
  private abandon(failure?: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(failure === undefined ? undefined : { failure });
  }

  private finish(answer: Answer<JobName> | undefined): void {
    const { running } = this;
    this.running = undefined;
    if (answer && running && this.wanted.get(running.request.name) === running.request) {
      const { request, since } = running;
      this.wanted.delete(request.name);
      if (request.name === 'compile') this.compileMs = performance.now() - since;
      request.answer(answer as never);
    }
    this.advance();
  }
}

// Follows the statements of an action along each of its paths.
import { check } from '../limits.ts';
import { type Expression, namesIn, nodesIn, type Routine, type Statement } from './code.ts';
import { Evaluator } from './evaluate.ts';
import type { Language } from './language.ts';
import { operate, truthOf } from './operators.ts';
import { ENDED, Path, type Start } from './path.ts';
import type { Subject } from './subject.ts';
import { constant, sliced, TEXT, UNKNOWN, type Value } from './values.ts';

const MAX_PATHS = 3000;
const MAX_STEPS_OF_ALL_PATHS = 600_000;

type Of<Kind> = Extract<Statement, { kind: Kind }>;
type Jump = { kind: 'return'; value: Value | undefined } | { kind: 'break' | 'continue' } | undefined;

/** Runs the code again and again, each time with other answers to the questions that it asks. */
export function pathsOf(
  body: readonly Statement[],
  subject: Subject,
  language: Language,
  start: Start,
): Path[] {
  const paths: Path[] = [];
  for (let answers: number[] = [], steps = 0; paths.length < MAX_PATHS && steps < MAX_STEPS_OF_ALL_PATHS; ) {
    const path = new Path(subject, start, answers);
    steps += new Run(path, language).action(body);
    paths.push(path);
    const given = path.options.map((_, at) => answers[at] ?? 0);
    const last = given.findLastIndex((answer, at) => answer + 1 < path.options[at]!);
    if (last < 0) return paths;
    // There is nothing more to learn of an action that a person has to look at anyway.
    if (paths.length > MAX_PATHS / 10 && path.problems.length > 0) break;
    answers = [...given.slice(0, last), given[last]! + 1];
  }
  if (!start.isBlind) return pathsOf(body, subject, language, { ...start, isBlind: true });
  for (const path of paths.some(({ problems }) => problems.length > 0) ? [] : paths)
    path.report(
      'it has too many branches to follow, so the tokens may differ',
      'compare the rule with its code',
    );
  return paths;
}

class Run extends Evaluator {
  /** Gives the number of its steps. */
  action(body: readonly Statement[]): number {
    try {
      const jump = this.block(body);
      if (jump?.kind === 'return') this.language.finish(jump.value, this.path);
    } catch (thrown) {
      if (thrown !== ENDED) throw thrown;
    }
    return this.steps;
  }

  protected follow(routine: Routine, args: readonly Value[]): Value {
    if (this.calls.some((call) => call.routine === routine))
      return this.evaluate({ kind: 'unread', words: namesIn(routine) });
    const { innerSite } = this.path;
    this.calls.push({ routine });
    this.frames.push(new Map(routine.parameters.map((name, at) => [name, args[at] ?? UNKNOWN])));
    const jump = this.block(routine.body);
    this.frames.pop();
    this.path.innerSite = innerSite;
    return this.calls.pop()!.isBlurred ? UNKNOWN : (jump?.kind === 'return' && jump.value) || constant(null);
  }

  private block(body: readonly Statement[]): Jump {
    for (const statement of body) {
      const jump = this.execute(statement);
      if (jump) return jump;
    }
    return undefined;
  }

  private execute(statement: Statement): Jump {
    check('steps', ++this.steps);
    check('codeDepth', ++this.depth / 2);
    this.enter(statement);
    const jump = this.jumpOf(statement);
    this.depth--;
    return jump;
  }

  private enter({ site }: Statement): void {
    this.path.innerSite = site;
    if (this.frames.length === 1) this.path.site = site;
  }

  private jumpOf(statement: Statement): Jump {
    switch (statement.kind) {
      case 'expression':
        // A mere name is a macro, such as `ECHO`.
        if (statement.expression.kind === 'name' && this.language.isC)
          this.path.chores.push({ site: this.path.site, callee: statement.expression.name });
        return void this.evaluate(statement.expression);
      case 'declare':
        for (const { name, value } of statement.isStatic ? [] : statement.variables)
          this.frames.at(-1)!.set(name, value ? this.evaluate(value) : UNKNOWN);
        return undefined;
      case 'block':
        return this.block(statement.body);
      case 'if': {
        const taken = this.branch(statement.test) ? statement.yes : statement.no;
        return taken && this.execute(taken);
      }
      case 'switch':
        return this.select(statement);
      case 'loop':
        return this.loop(statement);
      case 'return':
        return { kind: 'return', value: statement.value && this.evaluate(statement.value) };
      case 'throw': {
        // What makes the error is of no account, once the lexer has stopped.
        const texts = nodesIn(statement).flatMap((node) =>
          node.kind === 'constant' && typeof node.value === 'string' ? node.value : [],
        );
        return this.path.fail(texts[0]);
      }
      default:
        return { kind: statement.kind };
    }
  }

  private select({ subject, cases }: Of<'switch'>): Jump {
    const { path, language } = this;
    const value = this.evaluate(subject);
    const fits: (boolean | undefined)[] = [];
    for (const { label } of cases) {
      const isSought = label && !fits.includes(true);
      fits.push(
        isSought
          ? truthOf(operate('==', value, this.evaluate(label), path, language.isC), path, true)
          : false,
      );
    }
    // No two labels are equal, so one that is known to fit settles the others.
    let at = fits.indexOf(true);
    if (at < 0) at = fits.findIndex((fit) => fit === undefined && path.guess());
    if (at < 0) at = cases.findIndex(({ label }) => !label);
    else if (!fits[at]) path.rarity += 2;
    const jump = at < 0 ? undefined : this.block(cases.slice(at).flatMap(({ body }) => body));
    return jump?.kind === 'break' ? undefined : jump;
  }

  /** One round stands for all, with nothing known of the variables that the loop sets. */
  private loop(loop: Of<'loop'>): Jump {
    const { path } = this;
    const { test, body, step, runsFirst } = loop;
    const passedOn = (jump: Jump): Jump => (jump?.kind === 'return' ? jump : undefined);
    if (test.kind === 'constant' && !test.value) return runsFirst ? passedOn(this.execute(body)) : undefined;
    const changes = (): string => JSON.stringify([path.steps, path.kept]);
    const [before, added] = [changes(), path.additions.length];
    const back = runsFirst ? undefined : this.endOfCopy(loop);
    if (back === undefined) this.forget(loop);
    if (back === undefined && !runsFirst && !this.test(test)) return undefined;
    const jump = this.execute(body);
    if (jump && jump.kind !== 'continue') return passedOn(jump);
    this.enter(loop);
    for (const part of [step ?? [], runsFirst ? test : []].flat()) this.evaluate(part);
    this.forget(loop);
    const [first, ...others] = path.additions.slice(added);
    if (first) {
      const isCopy = back !== undefined && others.length === 0 && first.value.kind === 'character';
      const from = isCopy ? (first.value as { index: number }).index : undefined;
      first.value = sliced(TEXT, from, { kind: 'length', less: back! + from! }, path.subject);
    }
    if (changes() !== before)
      path.report(
        'it changes the mode or the input in a loop, and the spec does so once',
        'give `pop` the number of modes to leave, or use `brackets`',
      );
    return undefined;
  }

  /** For a loop without branches that goes through the text, how many characters it leaves at the end. */
  private endOfCopy({ test, body, step }: Of<'loop'>): number | undefined {
    const isPlain = nodesIn(body).every(({ kind }) => !/^(if|switch|loop|choice|return)$/.test(kind));
    const goesByOne = nodesIn([body, step]).every(
      (node) => node.kind !== 'assign' || !node.operator || isOne(node.value),
    );
    if (!isPlain || !goesByOne || nodesIn(test).some(({ kind }) => kind === 'assign')) return undefined;
    if (test.kind === 'binary' && test.operator === '<') {
      const [index, end] = [this.evaluate(test.left), this.evaluate(test.right)];
      return index.kind === 'constant' && end.kind === 'length' ? end.less : undefined;
    }
    const isNotEnd =
      test.kind === 'binary' &&
      test.operator === '!=' &&
      test.right.kind === 'constant' &&
      test.right.value === 0;
    const read = isNotEnd ? test.left : test;
    return read.kind === 'index' && this.evaluate(read).kind === 'character' ? 0 : undefined;
  }

  private forget(loop: Statement): void {
    for (const node of nodesIn(loop)) {
      if (node.kind !== 'assign') continue;
      const target = node.target.kind === 'index' ? node.target.object : node.target;
      if (target.kind !== 'name') continue;
      if (this.frames.at(-1)!.has(target.name)) this.frames.at(-1)!.set(target.name, UNKNOWN);
      else if (this.path.variables.has(target.name))
        this.path.variables.set(target.name, { kind: 'unknown', name: target.name });
    }
  }
}

const isOne = (node: Expression): boolean => node.kind === 'constant' && node.value === 1;

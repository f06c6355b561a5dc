// Follows the expressions of an action along one path.
import { isDeepStrictEqual } from 'node:util';
import { quote } from '../../diagnostics/wording.ts';
import { check } from '../limits.ts';
import { type Expression, namesIn, type Routine } from './code.ts';
import type { Language } from './language.ts';
import { characterAt, operate, truthOf } from './operators.ts';
import type { Path } from './path.ts';
import {
  constant,
  integerOf,
  isFromText,
  isTextual,
  lengthOf,
  nameOf,
  sliced,
  UNKNOWN,
  type Value,
} from './values.ts';

type Of<Kind> = Extract<Expression, { kind: Kind }>;

export abstract class Evaluator {
  steps = 0;
  protected readonly path: Path;
  protected readonly language: Language;
  /** The local variables of the action, and of each function that is being followed. */
  protected readonly frames = [new Map<string, Value>()];
  protected readonly calls: { routine: Routine; isBlurred?: boolean }[] = [];
  protected depth = 0;

  constructor(path: Path, language: Language) {
    this.path = path;
    this.language = language;
  }

  protected abstract follow(routine: Routine, args: readonly Value[]): Value;

  protected evaluate(node: Expression): Value {
    const { path } = this;
    const { site } = path;
    check('steps', ++this.steps);
    check('codeDepth', ++this.depth / 2);
    if ('macro' in node && node.macro !== undefined && this.frames.length === 1) path.site = node.macro;
    const value = this.valueOf(node);
    path.site = site;
    this.depth--;
    return value;
  }

  protected test(node: Expression): boolean {
    return truthOf(this.evaluate(node), this.path, this.language.isC) ?? this.path.guess();
  }

  /** The same, for a test that chooses between two branches. The first is the rarer, and more so at a limit. */
  protected branch(test: Expression): boolean {
    const { path } = this;
    const before = path.guesses.length;
    const holds = this.test(test);
    const isGuessed = path.guesses.slice(before).some(({ word }) => !word);
    if (holds && isGuessed) path.rarity += test.kind === 'binary' && /^>=?$/.test(test.operator) ? 12 : 2;
    return holds;
  }

  private valueOf(node: Expression): Value {
    const { path, language } = this;
    switch (node.kind) {
      case 'constant':
        return node;
      case 'name':
        return this.read(node.name);
      case 'member': {
        const object = this.evaluate(node.object);
        if (nameOf(object) !== undefined) return this.read(`${nameOf(object)}.${node.name}`);
        return node.name === 'length' ? lengthOf(object) : UNKNOWN;
      }
      case 'index': {
        const [object, index] = [this.evaluate(node.object), this.evaluate(node.index)];
        if (nameOf(object) === undefined) return characterAt(object, index);
        return this.read(`${nameOf(object)}[]`);
      }
      case 'call':
        return this.call(node);
      case 'unary':
        return this.unary(node);
      case 'binary':
        return this.binary(node);
      case 'choice':
        return this.evaluate(this.branch(node.test) ? node.yes : node.no);
      case 'assign':
        return this.assign(node);
      case 'other':
        for (const part of node.parts) this.evaluate(part);
        return UNKNOWN;
      case 'unread': {
        const jump = node.words.find((one) => one === 'return' || one === 'goto');
        // A function that cannot be followed to its end is known only by what else it could do.
        if (jump && this.calls.length > 0) this.calls.at(-1)!.isBlurred = true;
        const steering = (one: string): boolean => language.matters(one);
        const word =
          node.words.find(steering) ??
          (this.calls.length === 0 || namesIn(this.calls.at(-1)!.routine).some(steering) ? jump : undefined);
        const hint = 'see what it does to the tokens, and say that with the keys of a rule';
        if (word === undefined) path.chores.push({ site: path.site });
        else
          path.report(
            `it has code with ${quote(word)} that could not be followed, so the tokens may differ`,
            hint,
          );
        for (const name of node.words) this.frameOf(name)?.set(name, UNKNOWN);
        return UNKNOWN;
      }
    }
  }

  private unary({ operator, operand }: Of<'unary'>): Value {
    const { path, language } = this;
    if (operator === '&' && operand.kind === 'index')
      return this.binary({ kind: 'binary', operator: '+', left: operand.object, right: operand.index });
    const value = this.evaluate(operand);
    if (operator === '!') {
      const truth = truthOf(value, path, language.isC);
      return truth === undefined ? UNKNOWN : constant(!truth);
    }
    if (operator === '+')
      return language.isC
        ? value
        : language.call({ name: 'Number', args: [value], assign() {}, variables: [] }, path);
    if (operator === '-') return operate('-', constant(0), value, path, language.isC);
    if (operator === 'delete' && !language.isC) this.store(operand, UNKNOWN);
    return operator === '&' && nameOf(value) !== undefined ? value : UNKNOWN;
  }

  private binary({ operator, left, right }: Of<'binary'>): Value {
    const { path, language } = this;
    const first = this.evaluate(left);
    if (operator === ',') return this.evaluate(right);
    if (operator === '&&' || operator === '||') {
      const holds = truthOf(first, path, language.isC) ?? path.guess();
      if (holds !== (operator === '||')) return this.evaluate(right);
      return language.isC || !holds
        ? constant(holds)
        : first.kind === 'unknown'
          ? { ...first, isTruthy: true }
          : first;
    }
    const second = this.evaluate(right);
    // A stream of C++.
    if (operator === '<<' && language.isC && nameOf(first) !== undefined && isTextual(second)) {
      language.call(
        { name: 'append', owner: first, args: [second], assign() {}, variables: namesIn(left) },
        path,
      );
      return first;
    }
    return operate(operator, first, second, path, language.isC);
  }

  private assign({ operator, target, value, isPostfix }: Of<'assign'>): Value {
    const { path } = this;
    if (
      operator === '' &&
      value.kind === 'binary' &&
      value.operator === '+' &&
      isDeepStrictEqual(value.left, target)
    )
      return this.assign({ kind: 'assign', operator: '+', target, value: value.right });
    const given = this.evaluate(value);
    if (operator === '') return this.store(target, given);
    const old = this.evaluate(target);
    const name = nameOf(old);
    if (operator === '+' && name !== undefined && isTextual(given)) path.add(given, namesIn(target));
    if (operator === '+' && name !== undefined && integerOf(given) === 1) path.counted.add(name);
    const result = this.store(target, operate(operator, old, given, path, this.language.isC));
    return isPostfix ? old : result;
  }

  protected store(target: Expression, value: Value): Value {
    const { path } = this;
    if (target.kind === 'name') this.write(target.name, value);
    else if (target.kind === 'member')
      this.write(`${nameOf(this.evaluate(target.object)) ?? '?'}.${target.name}`, value);
    else if (target.kind !== 'index') this.evaluate(target);
    else {
      const [object, index] = [this.evaluate(target.object), this.evaluate(target.index)];
      const isEnd = value.kind === 'constant' && value.value === 0;
      if (isFromText(object)) {
        const holder = target.object.kind === 'assign' ? target.object.target : target.object;
        const isCopy = object.kind === 'text' && object.isCopy;
        const cut = isEnd ? sliced(object, 0, index, path.subject) : UNKNOWN;
        this.store(holder, cut.kind === 'text' ? { ...cut, isCopy } : cut);
        // What else points to that text is not followed.
        if (!isCopy && holder.kind === 'name' && this.frameOf(holder.name))
          path.chores.push({ site: path.site });
      } else if (!this.language.write(`${nameOf(object)}[]`, value, path)) {
        if (!isEnd) path.add(value, namesIn(target));
        path.chores.push({ site: path.site, variable: namesIn(target.object).at(-1) });
      }
    }
    return value;
  }

  /** In JavaScript, a function sees the variables of the action. */
  private frameOf(name: string): Map<string, Value> | undefined {
    return [this.frames.at(-1)!, ...(this.language.isC ? [] : [this.frames[0]!])].find((frame) =>
      frame.has(name),
    );
  }

  private read(name: string): Value {
    const { path } = this;
    const local = this.frameOf(name)?.get(name);
    if (local) return local;
    path.touched.add(name);
    return path.variables.get(name) ?? this.language.read(name, path) ?? { kind: 'unknown', name };
  }

  private write(name: string, value: Value): void {
    const { path } = this;
    if (this.frameOf(name)?.set(name, value) || this.language.write(name, value, path)) return;
    path.touched.add(name);
    path.variables.set(name, value.kind === 'unknown' ? { ...value, name } : value);
    path.chores.push({ site: path.site, variable: name.split('.').at(-1) });
  }

  private call({ callee, args: written }: Of<'call'>): Value {
    const owner = callee.kind === 'member' ? this.evaluate(callee.object) : undefined;
    const name =
      callee.kind === 'member' || callee.kind === 'name'
        ? callee.name
        : (nameOf(this.evaluate(callee)) ?? '(…)');
    const args = written.map((arg) => this.evaluate(arg));
    const isAddress = (arg: Expression | undefined): arg is Of<'unary'> =>
      arg?.kind === 'unary' && arg.operator === '&';
    const open = new Set(written.filter(isAddress).filter(({ operand }) => operand.kind !== 'index'));
    const assign = (at: number, value: Value): void => {
      const arg = written[at];
      if (arg) this.store(isAddress(arg) && open.delete(arg) ? arg.operand : arg, value);
    };
    const routine = owner ? undefined : this.language.routine(name, args, this.path);
    const variables = namesIn(owner ? callee : (written[0] ?? [])).filter((variable) => variable !== name);
    const result = routine
      ? this.follow(
          routine,
          args.map((arg) => (arg.kind === 'text' ? { ...arg, isCopy: false } : arg)),
        )
      : this.language.call({ name, owner, args, assign, variables }, this.path);
    for (const { operand } of open) this.store(operand, UNKNOWN);
    return result;
  }
}

// One way through an action: what it assumes, and what it does.
import { STAND_IN, type Subject } from './subject.ts';
import { applied, constant, stringOf, stripOf, UNKNOWN, type Value } from './values.ts';

/** `back` goes to the mode that the variable `name` holds. */
export type ModeStep = { kind: 'goto' | 'push' | 'back'; name: string } | { kind: 'pop' };

/** `stop` ends the input. */
export type End = { kind: 'token'; type: string } | { kind: 'error'; message: string } | { kind: 'stop' };

/** Code that can change the tokens in a way that data cannot say. */
export interface Problem {
  message: string;
  hint: string;
  site: string;
  /** The statement on which it depends, if it is a branch. */
  question?: string;
}

/** Code that only keeps books: it sets a variable, or calls something that cannot be seen. */
export interface Chore {
  site: string;
  variable?: string;
  callee?: string;
  /** It is taken to add to a buffer. */
  isGuess?: boolean;
}

/** Something that is added to a buffer, which these variables make up. */
export interface Addition {
  value: Value;
  site: string;
  variables: string[];
  /** The function that is taken to add it, which cannot be seen. */
  callee?: string;
}

/** An answer to a question that only the running lexer can settle. */
export interface Guess {
  isTrue: boolean;
  /** The statement that asks, and the one of the action that has led there. */
  question: string;
  site: string;
  /** The question is whether the text is this. */
  word?: { text: string; ignoresCase: boolean };
}

/** Thrown to leave the action from any depth. */
export const ENDED = Symbol('ended');

export class Path {
  readonly subject: Subject;
  /** What it takes the text to be, or one character of that. */
  text: string | undefined;
  character: { index: number; code: number } | undefined;
  readonly guesses: Guess[] = [];
  /** The number of answers to each question that it has met. */
  readonly options: number[] = [];
  readsMode = false;

  steps: ModeStep[] = [];
  /** Without one, the lexer goes on to the next match. */
  end: End | undefined;
  isMore = false;
  /** How many characters it keeps; or, if negative, gives back. */
  kept: number | undefined;
  value: { value: Value; site: string } | undefined;
  readonly additions: Addition[] = [];
  readonly chores: Chore[] = [];
  readonly problems: Problem[] = [];
  /** The latest text that it has printed, and whether it has reported an error. */
  message: string | undefined;
  complains = false;
  /** Those that outlive the action: their known values, all that it uses, and those that it counts up. */
  readonly variables: Map<string, Value>;
  readonly touched = new Set<string>();
  readonly counted = new Set<string>();

  /** The statement of the action that is running, and the innermost one. */
  site = '';
  innerSite = '';
  /** How much it looks like a guard against a rare case. */
  rarity = 0;
  private doneAtGuess: number | undefined;
  private readonly startMode: string;
  private readonly answers: readonly number[];
  private readonly asksText: boolean;

  constructor(subject: Subject, start: Start, answers: readonly number[]) {
    this.subject = subject;
    this.startMode = start.mode;
    this.variables = new Map(start.variables);
    this.asksText = !start.isBlind;
    this.answers = answers;
  }

  /** The mode in which the rule has matched. */
  get firstMode(): string {
    this.readsMode = true;
    return this.startMode;
  }

  /** The current mode, unless one has been left. */
  get mode(): string | undefined {
    const last = this.steps.at(-1);
    return !last ? this.firstMode : last.kind === 'goto' || last.kind === 'push' ? last.name : undefined;
  }

  /** Whether it does nothing at all after its last guess. */
  get isIdle(): boolean {
    return !this.end && this.doneAtGuess === this.done;
  }

  private get done(): number {
    return this.steps.length + this.chores.length + this.additions.length + Number(this.isMore);
  }

  private choose<T>(options: readonly T[]): T {
    return options[this.answers[this.options.push(options.length) - 1] ?? 0]!;
  }

  guess(word?: Guess['word']): boolean {
    const isTrue = this.choose([false, true]);
    this.guesses.push({ isTrue, question: this.innerSite, site: this.site, word });
    this.doneAtGuess = this.done;
    return isTrue;
  }

  /** The value as a constant, if assuming something about the text can make it one. In C a character is a number. */
  known(value: Value, isC: boolean): Value {
    const { subject } = this;
    if (value.kind !== 'text' && value.kind !== 'character' && value.kind !== 'length') return value;
    if (this.kept !== undefined) return UNKNOWN;
    if (value.kind === 'length' && subject.length !== undefined) return constant(subject.length - value.less);
    if (this.asksText && subject.texts?.length) this.text ??= this.choose(subject.texts);
    if (value.kind === 'length')
      return this.text === undefined ? value : constant(this.text.length - value.less);
    if (value.kind === 'text') {
      const code = this.text === undefined && subject.length === 1 ? this.codeAt(0) : undefined;
      const text = code === undefined ? this.text : String.fromCharCode(code);
      const result = text === undefined ? undefined : applied(value.conversion, text);
      return result === undefined ? value : constant(result);
    }
    const code =
      this.text === undefined ? this.codeAt(value.index) : (this.text.at(value.index) ?? '\0').charCodeAt(0);
    if (code === undefined || (!isC && this.text !== undefined && this.text.at(value.index) === undefined))
      return value;
    return isC ? { kind: 'constant', value: code, isCharacter: true } : constant(String.fromCharCode(code));
  }

  /** A rule is split by one index at most, and only by one from the front. */
  private codeAt(written: number): number | undefined {
    const index = written < 0 && this.subject.length !== undefined ? written + this.subject.length : written;
    const codes = this.subject.charactersAt(index) ?? [];
    if (codes.length === 1 && codes[0] !== STAND_IN) return codes[0];
    if (codes.length > 0 && index >= 0 && this.asksText)
      this.character ??= { index, code: this.choose(codes) };
    return this.character?.index === index ? this.character.code : undefined;
  }

  /** Whether a text is this word. There is no answer if no list of keywords could give it. */
  isWord(value: Value, text: string | undefined, foldsCase = false): boolean | undefined {
    const own = stringOf(this.known(value, false));
    if (text === undefined) return undefined;
    if (own !== undefined) return foldsCase ? own.toLowerCase() === text.toLowerCase() : own === text;
    const { as, ...steps } = value.kind === 'text' ? value.conversion : { trim: true };
    if (Object.keys(steps).length > 0 || (as && as !== 'lower' && as !== 'upper') || this.kept !== undefined)
      return undefined;
    if (as && applied({ as }, text) !== text) return false;
    const word = { text, ignoresCase: foldsCase || as !== undefined };
    const earlier = this.guesses.filter((guess) => guess.word);
    if (text === '' || earlier.some((guess) => guess.word!.ignoresCase !== word.ignoresCase))
      return undefined;
    if (this.subject.rule.ignoreCase && !word.ignoresCase) return undefined;
    const settling = earlier.find((guess) => guess.isTrue || guess.word!.text === text);
    return settling ? settling.isTrue && settling.word!.text === text : this.guess(word);
  }

  /** Keeps so many characters of the match, and gives the others back. */
  keep(count: Value): void {
    const index =
      count.kind === 'length' ? -count.less : count.kind === 'constant' ? Number(count.value) : undefined;
    if (count.kind === 'length' ? index === 0 : index !== undefined && index === this.subject.length) return;
    if (index === undefined || this.kept !== undefined || this.value) this.givesBack();
    else this.kept = index === -this.subject.length! ? 0 : index;
  }

  /** Puts a text back into the input, which data can say if it is the end of the match. */
  unput(value: Value, isC: boolean): void {
    const [front, back] = stripOf(value) ?? [];
    const isLast =
      value.kind === 'character' && (value.index === -1 || value.index + 1 === this.subject.length);
    const last = value.kind === 'constant' ? this.known({ kind: 'character', index: -1 }, isC) : UNKNOWN;
    const isSame = value.kind === 'constant' && last.kind === 'constant' && last.value === value.value;
    if (front !== undefined && back === 0) this.keep(constant(front));
    else if (isLast || isSame) this.keep({ kind: 'length', less: 1 });
    else this.givesBack();
  }

  givesBack(): void {
    if (this.problems.length > 0) return;
    this.report(
      'it puts text back into the input, so the tokens will differ',
      'a lookahead in the pattern leaves text to be lexed again',
    );
  }

  readsInput(): void {
    this.report(
      'it reads input itself, so the tokens will differ: the spec lexes the text that it would take',
      'let the pattern, `until` or a mode take that text',
    );
  }

  rejects(): void {
    this.report(
      'it can pass its match on to the next best rule, so the tokens will differ',
      'narrow the rule with a lookahead or `after`',
    );
  }

  report(message: string, hint: string): void {
    this.problems.push({ message, hint, site: this.site });
  }

  setValue(value: Value): void {
    this.value = { value, site: this.site };
  }

  add(value: Value, variables: string[], callee?: string): void {
    // A call whose result is added has added nothing itself.
    const last = this.additions.at(-1);
    if (value.kind === 'unknown' && last?.callee !== undefined && last.site === this.site)
      this.additions.pop();
    this.additions.push({ value, variables, site: this.site, callee });
  }

  finish(end: End): never {
    this.end = end;
    throw ENDED;
  }

  fail(message = this.message): never {
    return this.finish({ kind: 'error', message: errorMessage(message) });
  }
}

/** A text for printing, which may have blanks to fill, as the `error` of a rule. */
export function errorMessage(text = ''): string {
  const line = text.replace(/['"`]?%[-\d.l]*[a-z]['"`]?/gi, '…').replace(/\s+/g, ' ');
  return line.replace(/^[ :…]+|[ :…'"]+$/g, '') || 'unexpected text';
}

export interface Start {
  mode: string;
  variables?: ReadonlyMap<string, Value>;
  /** Assume nothing about the text. */
  isBlind?: boolean;
}

// What a tool's actions can use, beside the statements that C and JavaScript share.
import type { Routine } from './code.ts';
import type { Path } from './path.ts';
import type { Value } from './values.ts';

export interface Call {
  /** That of the function or method, and what it is a method of. */
  name: string;
  owner?: Value;
  args: Value[];
  /** Sets the variable that an argument is, or points to. */
  assign(at: number, value: Value): void;
  /** The variables that stand in the first argument, or in the owner. */
  variables: string[];
}

export interface Language {
  isC: boolean;
  /** A function of the file's own. */
  routine(name: string, args: readonly Value[], path: Path): Routine | undefined;
  /** The value of a name such as `a` or `a.b`, if it is no mere variable. */
  read(name: string, path: Path): Value | undefined;
  /** Tells whether the name is the tool's own, and so has been dealt with. */
  write(name: string, value: Value, path: Path): boolean;
  call(call: Call, path: Path): Value;
  /** Takes what the action returns. */
  finish(result: Value | undefined, path: Path): void;
  /** Whether code with this word in it may change the tokens. */
  matters(word: string): boolean;
}

// What the actions of a flex scanner can use.

import { quote } from '../../diagnostics/wording.ts';
import { namesIn, type Routine } from '../actions/code.ts';
import type { Call, Language } from '../actions/language.ts';
import type { Path } from '../actions/path.ts';
import { VALUE_HINT } from '../actions/rules.ts';
import { isListed, OTHER_CHARACTER, typeOfText } from '../actions/types.ts';
import {
  constant,
  hasText,
  integerOf,
  isTextual,
  LENGTH,
  nameOf,
  stringOf,
  stripOf,
  TEXT,
  UNKNOWN,
  type Value,
} from '../actions/values.ts';
import { callLibrary } from './c-library.ts';
import type { CProgram } from './c-program.ts';

const VALUE = /^(\w*yylval\w*|\w*lvalp?)\b/;
const MODE_CALLS = /^(BEGIN|yy_push_state|yy_pop_state)$/;
const INPUT_CALLS = /^(yyless|(yy)?unput|(yy)?input)$/;
const BUFFER_CALLS =
  /^yy(_switch_to_buffer|push_buffer_state|pop_buffer_state|restart|_scan_\w+|_flush_buffer)$|^(YY_FLUSH_BUFFER|YY_NEW_FILE|switch_streams)$/;
const PRINTS = /print|puts|putc|write|log|debug|trace|warn|^c(out|err)$/i;
const COMPLAINS = /err(?!no|upt)|fatal|fail|panic|^die$/i;
const COMPLAINT = /error|unknown|illegal|invalid|unexpected|unterminated|unclosed|unrecogni/i;
const LEXES_ON: Value = { kind: 'unknown' };

/** Whether a call of this name steers the scanner. */
export const steers = (name: string): boolean => MODE_CALLS.test(name) || INPUT_CALLS.test(name);

export class FlexLanguage implements Language {
  readonly isC = true;
  /** The functions that some action calls. */
  readonly followed = new Set<Routine>();
  private readonly program: CProgram;
  private readonly modes: readonly string[];

  constructor(program: CProgram, modes: readonly string[]) {
    this.program = program;
    this.modes = modes;
  }

  routine(name: string, args: readonly Value[], path: Path): Routine | undefined {
    const named = name === 'yylex' ? [] : this.program.functions.filter((one) => one.name === name);
    const routine = named.find(({ parameters }) => parameters.length === args.length) ?? named[0];
    if (routine) this.followed.add(routine);
    if (routine && COMPLAINS.test(name)) print(name, args, path);
    return routine;
  }

  read(name: string, path: Path): Value | undefined {
    const { preprocessor, variables } = this.program;
    if (name === 'yytext') return TEXT;
    if (name === 'yyleng') return LENGTH;
    if (name === 'YY_START' || name === 'YYSTATE') {
      const { mode } = path;
      return mode === undefined ? UNKNOWN : constant(this.modes.indexOf(mode));
    }
    if (name === 'REJECT') path.rejects();
    if (BUFFER_CALLS.test(name)) switchesInput(path);
    if (this.modes.includes(name)) return { kind: 'constant', value: this.modes.indexOf(name), name };
    if (preprocessor.constants.has(name))
      return { kind: 'constant', value: preprocessor.constants.get(name)!, name };
    return variables.has(name) || /[.[]/.test(name) || VALUE.test(name) ? undefined : { kind: 'name', name };
  }

  write(name: string, value: Value, path: Path): boolean {
    if (name === 'yy_start') this.changeMode('goto', UNKNOWN, path);
    else if (name === 'yyin') switchesInput(path);
    else if (name === 'yytext') {
      // A scanner ends the text early to cut a piece from it.
      path.variables.set(name, value);
      if (value.kind !== 'text') path.report('it changes its text, and the spec does not', VALUE_HINT);
      if (!path.value || stripOf(path.value.value)?.join() === '0,0') path.setValue(value);
    } else if (VALUE.test(name)) {
      // Of several fields, the one that has the text is the value.
      const earlier =
        path.value && !path.variables.has(name) && !path.variables.has('yytext') ? path.value : undefined;
      const keepsEarlier = earlier && hasText(earlier.value) && !hasText(value);
      if (earlier) path.chores.push({ site: keepsEarlier ? path.site : earlier.site });
      if (!keepsEarlier) path.setValue(value);
      path.variables.set(name, value.kind === 'unknown' ? { ...value, name } : value);
    } else return false;
    return true;
  }

  call(call: Call, path: Path): Value {
    const { name, owner, args } = call;
    if (/^(build|emplace|assign)$/.test(name) && VALUE.test(nameOf(owner) ?? '')) {
      if (args[0]) path.setValue(args[0]);
      return UNKNOWN;
    }
    return (
      (owner ? undefined : this.scannerCall(call, path)) ?? callLibrary(call, path) ?? this.unseen(call, path)
    );
  }

  private scannerCall({ name, args }: Call, path: Path): Value | undefined {
    const [first = UNKNOWN] = args;
    if (name === 'BEGIN' || name === 'yy_push_state')
      this.changeMode(name === 'BEGIN' ? 'goto' : 'push', first, path);
    else if (name === 'yy_pop_state') path.steps.push({ kind: 'pop' });
    else if (name === 'yymore') path.isMore = true;
    else if (name === 'yyless') path.keep(first);
    else if (name.endsWith('unput') && INPUT_CALLS.test(name)) path.unput(first, true);
    else if (INPUT_CALLS.test(name) || (/^f?getc$/.test(name) && nameOf(first) === 'yyin')) path.readsInput();
    else if (BUFFER_CALLS.test(name)) switchesInput(path);
    else if (name === 'yyterminate' || (name === 'exit' && integerOf(first) === 0))
      path.finish({ kind: 'stop' });
    else if (/^(_?exit|abort|YY_FATAL_ERROR|longjmp)$/.test(name)) path.fail(stringOf(first));
    else if (name === 'yylex' && path.innerSite.startsWith('return')) return LEXES_ON;
    else if (name === 'yylex') path.readsInput();
    else if (/^(yyget_text|YYText)$/.test(name)) return TEXT;
    else if (/^(yyget_leng|YYLeng)$/.test(name)) return LENGTH;
    // bison writes one for each type, which takes the value, if there is one, and the place.
    else if (/^make_[A-Z][A-Z\d_]*$/.test(name)) {
      if (args.length > 1 || hasText(first)) path.setValue(first);
      return { kind: 'name', name: name.slice('make_'.length) };
    } else if (!/^(yy_top_state|yyget_\w+)$/.test(name)) return undefined;
    return UNKNOWN;
  }

  private changeMode(kind: 'goto' | 'push', target: Value, path: Path): void {
    const name = this.modes[integerOf(target) ?? -1];
    if (name !== undefined) path.steps.push({ kind, name });
    else path.steps.push({ kind: 'back', name: (kind === 'goto' && nameOf(target)) || '' });
  }

  /** A scanner's state is private to its file, so code elsewhere can only keep books. */
  private unseen({ name, owner, args, variables }: Call, path: Path): Value {
    const callee = /^c(out|err)$/.test(nameOf(owner) ?? '') ? nameOf(owner)! : name;
    const texts = args.filter((arg) => isTextual(arg));
    const types = args.filter((arg) => arg.kind === 'name' && !/^(yy|YY)|^[a-z]+$/.test(arg.name));
    const from = texts.find(hasText) ?? (types.length === 1 ? types[0] : undefined);
    if (PRINTS.test(callee) || COMPLAINS.test(callee)) print(callee, args, path);
    else if (texts.length === 1) path.add(texts[0]!, variables, name);
    path.chores.push({ site: path.site, callee: owner ? undefined : name });
    const isCounted = from?.kind === 'text' && args[args.indexOf(from) + 1]?.kind === 'length';
    const cut = isCounted
      ? callLibrary({ name: 'strndup', args: args.slice(args.indexOf(from)), assign() {}, variables }, path)
      : from;
    return { kind: 'unknown', callee: name, from: cut?.kind === 'unknown' ? cut.from : cut };
  }

  finish(result: Value | undefined, path: Path): void {
    if (result === LEXES_ON) return;
    const known = result?.kind === 'character' ? path.known(result, true) : (result ?? constant(0));
    if (result?.kind === 'character' && known.kind === 'constant' && !isListed(path))
      path.finish({ kind: 'token', type: OTHER_CHARACTER });
    if (known.kind === 'name')
      path.finish(
        /^(YY_NULL|YYEOF)$/.test(known.name) ? { kind: 'stop' } : { kind: 'token', type: known.name },
      );
    if (known.kind === 'constant' && typeof known.value !== 'string') {
      const code = Number(known.value);
      if (code === 0) path.finish({ kind: 'stop' });
      path.finish({
        kind: 'token',
        type: known.name ?? (known.isCharacter ? typeOfText(String.fromCharCode(code)) : String(code)),
      });
    }
    const { callee, from, name = '' } = known.kind === 'unknown' ? known : {};
    const guess = from?.kind === 'name' ? from.name : /\.([A-Z][A-Z\d_]+)$/.exec(name)?.[1];
    path.report(
      `its type comes from ${quote(callee ? `${callee}()` : path.innerSite)}, and the spec has ${guess ? 'a guess from the name that it is given' : 'TOKEN'}`,
      'give each type a rule, or list words under `keywords`',
    );
    path.finish({ kind: 'token', type: guess ?? 'TOKEN' });
  }

  matters(word: string): boolean {
    const words = new Set([word]);
    for (const name of words) {
      if (steers(name) || BUFFER_CALLS.test(name) || /^(REJECT|yymore|yyterminate)$/.test(name)) return true;
      for (const { body } of this.program.functions.filter((one) => one.name === name))
        for (const inner of namesIn(body)) words.add(inner);
    }
    return false;
  }
}

function print(callee: string, args: readonly Value[], path: Path): void {
  const message = args.map(stringOf).find((text) => text && /[a-z]{2}/i.test(text));
  // What a function for errors prints in its turn is only a frame.
  path.message = path.complains ? (path.message ?? message) : (message ?? path.message);
  path.complains ||= COMPLAINS.test(callee) || COMPLAINT.test(message ?? '');
}

function switchesInput(path: Path): void {
  path.report(
    'it switches to other input, and the spec lexes only the text that it is given',
    'give the rule a type, and start a lexer for the other input at that token',
  );
}

// What the actions of a jison lexer can use.
import { quote } from '../../diagnostics/wording.ts';
import { callBuiltIn } from '../actions/built-ins.ts';
import type { Routine } from '../actions/code.ts';
import type { Call, Language } from '../actions/language.ts';
import type { Path } from '../actions/path.ts';
import { isListed, OTHER_CHARACTER } from '../actions/types.ts';
import {
  constant,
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

/** Captures the field of the lexer that a name such as `this.yytext` is. */
const FIELD = /^(?:(?:this|yy_|(?:this\.)?yy\.lexer|lexer)\.|(?=yy(?:text|leng)$))(\w+)/;
/** Those that decide what the lexer does next. */
const VITAL =
  /^(_input|_more|_backtrack|done|match|conditionStack|conditions|rules|options|performAction|lex|next|setInput|test_match|input|unput|less|more|reject|begin|pushState|popState)$/;
/** Methods of arrays, maps and sets. */
const COLLECTS = /^(push|pop|shift|unshift|splice|add|set|get|delete|clear)$/;
const LEXES_ON: Value = { kind: 'unknown' };

export class JisonLanguage implements Language {
  readonly isC = false;
  readonly routines = new Map<string, Routine>();

  routine(name: string): Routine | undefined {
    return this.routines.get(name);
  }

  read(name: string, path: Path): Value | undefined {
    const field = FIELD.exec(name)?.[1];
    if (field === 'yytext') return path.value?.value ?? TEXT;
    if (field === 'match') return TEXT;
    if (field === 'yyleng') return LENGTH;
    return name === 'YY_START' || name === 'YYSTATE' ? constant(path.firstMode) : undefined;
  }

  write(name: string, value: Value, path: Path): boolean {
    const field = FIELD.exec(name)?.[1] ?? '';
    if (field === 'yytext') path.setValue(value);
    else if (VITAL.test(field)) changesLexer(field, path);
    else return false;
    return true;
  }

  call(call: Call, path: Path): Value {
    const { name, owner, args, variables } = call;
    const callee = owner
      ? `${nameOf(owner) ?? (owner.kind === 'unknown' ? owner.callee : undefined) ?? '…'}.${name}`
      : name;
    const [whole, field = ''] = FIELD.exec(callee) ?? [];
    if (name === 'parseError') path.fail(stringOf(args[0]?.kind === 'unknown' ? args[0].from : args[0]));
    const result = (whole === callee && this.method(field, args, path)) || callBuiltIn(call, path);
    if (result) return result;
    if (VITAL.test(field)) changesLexer(field, path);
    else if (callee.startsWith('console.')) path.chores.push({ site: path.site });
    else if (owner && COLLECTS.test(name)) {
      if (name === 'push' && args[0] && isTextual(args[0])) path.add(args[0], variables);
      path.chores.push({ site: path.site, variable: variables[0] });
    } else if (owner?.kind !== 'unknown' || owner.callee === undefined)
      path.chores.push({ site: path.site, callee });
    return { kind: 'unknown', callee };
  }

  private method(name: string, [first = UNKNOWN]: readonly Value[], path: Path): Value | undefined {
    switch (name) {
      case 'begin':
      case 'pushState': {
        const mode = stringOf(path.known(first, false));
        if (mode) path.steps.push({ kind: 'push', name: mode });
        else
          path.report(
            'it enters a mode that is chosen by code, and the spec stays where it is',
            'give each mode a rule that enters it',
          );
        return UNKNOWN;
      }
      case 'popState':
        path.steps.push({ kind: 'pop' });
        return UNKNOWN;
      // Unlike `YY_START`, it follows what the action has done.
      case 'topState':
        return (first === UNKNOWN || integerOf(first) === 0) && path.mode ? constant(path.mode) : UNKNOWN;
      case 'more':
        path.isMore = true;
        return UNKNOWN;
      case 'less':
        path.keep(first);
        return UNKNOWN;
      case 'unput':
        path.unput(first, false);
        return UNKNOWN;
      case 'input':
        path.readsInput();
        return UNKNOWN;
      case 'reject':
        path.rejects();
        return UNKNOWN;
      case 'lex':
      case 'next':
        if (/^return /.test(path.innerSite)) return LEXES_ON;
        path.readsInput();
        return UNKNOWN;
      default:
        return /^(pastInput|upcomingInput|showPosition|stateStackSize)$/.test(name) ? UNKNOWN : undefined;
    }
  }

  /** jison lexes on after anything falsy. */
  finish(result: Value | undefined, path: Path): void {
    const known = result && path.known(result, false);
    if (!known || result === LEXES_ON || (known.kind === 'constant' && !known.value)) return;
    const type = known.kind === 'constant' ? String(known.value) : undefined;
    if (
      type !== undefined &&
      (result.kind === 'constant' || !path.character || (isListed(path) && !/[$\n]/.test(type)))
    )
      path.finish({ kind: 'token', type });
    if (type !== undefined) {
      const hint =
        'the adapter still gives a parser each text that its grammar names; if that is enough, delete the comment';
      path.report('its type is its text, which is listed only for ASCII', hint);
      path.finish({ kind: 'token', type: OTHER_CHARACTER });
    }
    if (stripOf(result) || result.kind === 'text' || result.kind === 'character') {
      path.report(
        'its type is its text, which can be too many things',
        'list those that the parser knows under `literals` or `keywords`',
      );
      path.finish({ kind: 'token', type: 'TEXT' });
    }
    const [, holder, guess] = /^(.+)\.([A-Z]\w*)$/.exec(nameOf(result) ?? '') ?? [];
    const source = holder ?? (known.kind === 'unknown' ? known.callee : undefined) ?? path.innerSite;
    path.report(
      `its type comes from ${quote(source)}, and ${guess ? 'the spec has a guess from the name' : 'the spec has TOKEN'}`,
      'give each type a rule, or list words under `keywords`',
    );
    path.finish({ kind: 'token', type: guess ?? 'TOKEN' });
  }

  matters(word: string): boolean {
    return /^(throw|this|lexer|yy_|yytext)$/.test(word) || this.routines.has(word);
  }
}

function changesLexer(field: string, path: Path): void {
  path.report(
    `it changes the lexer's own ${quote(field)}, so the tokens may differ`,
    'say that with the keys of a rule, or do it where the tokens are read',
  );
}

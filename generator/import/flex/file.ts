// The sections of a flex file: its declarations, and each rule's conditions, pattern and action.
import { Failure } from '../../project/report.ts';
import { positionAt } from '../../project/text-files.ts';
import { withinLimitsAt } from '../limits.ts';
import type { Origin } from '../model.ts';
import { Untranslatable } from '../patterns/regexp.ts';
import type { Code } from './c-program.ts';
import { C_TEXT } from './c-tokens.ts';
import { Definitions, type FlexPattern, readFlexPattern } from './patterns.ts';

export interface FlexRule {
  origin: Origin;
  /** None for a rule without `<…>`. */
  conditions: string[];
  /** Absent for `<<EOF>>`. */
  pattern: FlexPattern | undefined;
  written: string;
  action: string;
}

export class FlexFile {
  readonly definitions = new Definitions();
  /** Whether each is exclusive. */
  readonly conditions = new Map([['INITIAL', false]]);
  readonly options: string[] = [];
  readonly rules: FlexRule[] = [];
  /** Code among the rules that belongs to none. */
  readonly strayCode: Code[] = [];
  /** The code before the rules, and that after them. */
  readonly prologue: Code[] = [];
  readonly epilogue: Code;
  private readonly file: string;
  private readonly text: string;
  private at = 0;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text.replace(text.includes('\n') ? /\r+\n/g : /\r/g, '\n');
    this.readDeclarations();
    this.readRules();
    this.epilogue = { origin: this.origin(), code: this.text.slice(this.at) };
  }

  /** The `#define` of a macro. */
  definitionOf(macro: string): Code | undefined {
    const found = new RegExp(`^[ \\t]*#[ \\t]*define[ \\t]+${macro}\\b(?:.*\\\\\\n)*.*`, 'm').exec(this.text);
    return found ? { origin: this.origin(found.index), code: found[0] } : undefined;
  }

  private origin(offset = this.at): Origin {
    return { file: this.file, ...positionAt(this.text, offset) };
  }

  private take(regexp: RegExp): RegExpExecArray | null {
    regexp.lastIndex = this.at;
    const found = regexp.exec(this.text);
    if (found) this.at = regexp.lastIndex;
    return found;
  }

  private fail(message: string, offset = this.at): never {
    throw new Failure(`flex cannot read this: ${message}`, {
      ...this.origin(offset),
      hint: 'if the file is for jison, say --from jison',
    });
  }

  private readDeclarations(): void {
    while (!this.take(/%%.*\n?/y)) {
      const start = this.at;
      if (this.take(/[ \t]*\/\*[\s\S]*?\*\/.*\n|(?:#.*|[ \t]*)\n/y)) continue;
      if (this.take(/%top\s*(?=\{)/y)) {
        this.prologue.push({
          origin: this.origin(start),
          code: this.readAction().replace(/^\{|\}[^}]*$/g, ''),
        });
        continue;
      }
      const [isCode, ...pieces] =
        this.take(/%\{(.*|[\s\S]*?\n[ \t]*)%\}.*\n|((?:[ \t]+(?![ \t]|\/\*).*\n)+)/y) ?? [];
      if (isCode) {
        this.prologue.push({ origin: this.origin(start), code: pieces.join('') });
        continue;
      }
      const [, directive, rest = ''] = this.take(/%(\w+)(.*)\n/y) ?? [];
      const words =
        rest
          .replace(/\/\*.*/, '')
          .replace(/\s*=\s*/g, '=')
          .match(/[^\s"]+(?:"[^"]*")?/g) ?? [];
      if (directive === 'option') this.options.push(...words);
      else if (directive === undefined) {
        const [, name, source] =
          this.take(/([A-Za-z_][\w-]*)[ \t]+(.*(?:\\ |\S))[ \t]*\n/y) ??
          this.fail('expected a definition, or %%');
        this.definitions.written.set(name!, source!.replace(/[ \t]+\/\*.*\*\/$/, ''));
      } else if (/^[sx]/i.test(directive))
        for (const name of words) this.conditions.set(name, /^x/i.test(directive));
    }
  }

  private readRules(): void {
    const scopes: string[][] = [];
    let codeEnd = -1;
    while (!this.take(/%%|$/y)) {
      const start = this.at;
      if (this.take(/[ \t]*\n|[ \t]+(?:\/\*[\s\S]*?\*\/[ \t]*|\/\/.*|$)/y)) continue;
      if (scopes.length > 0 && this.take(/[ \t]*\}/y)) {
        scopes.pop();
        continue;
      }
      const code = this.take(
        scopes.length > 0 ? /[ \t]*%\{([\s\S]*?)%\}/y : /[ \t]*%\{([\s\S]*?)%\}|[ \t]+(.*)/y,
      );
      if (code) {
        const earlier = start === codeEnd + 1 ? this.strayCode.pop() : undefined;
        const lines = [earlier?.code ?? [], (code[1] ?? code[2]!).trim()].flat();
        this.strayCode.push({ origin: earlier?.origin ?? this.origin(start), code: lines.join('\n') });
        codeEnd = this.at;
        continue;
      }
      this.take(/[ \t]*/y);
      const origin = this.origin();
      const conditions = this.take(/<(?!<)[^>\n]*>/y)?.[0].match(/[^<>,\s]+/g) ?? [];
      const unknown = conditions.find((name) => name !== '*' && !this.conditions.has(name));
      if (unknown !== undefined) this.fail(`the start condition ${unknown} is not declared`, start);
      if (conditions.length > 0 && this.take(/\s*\{(?=\s|\/\*)/y)) scopes.push(conditions);
      else
        this.rules.push({
          origin,
          conditions: [...scopes.flat(), ...conditions],
          ...this.readPattern(),
          action: this.readAction(),
        });
    }
    for (let at = this.rules.length - 2; at >= 0; at--) {
      const rule = this.rules[at]!;
      if (rule.action.startsWith('|')) rule.action = this.rules[at + 1]!.action;
    }
  }

  private readPattern(): Pick<FlexRule, 'pattern' | 'written'> {
    if (this.take(/<<EOF>>/y)) return { pattern: undefined, written: '<<EOF>>' };
    try {
      const pattern = withinLimitsAt(this.origin(), () =>
        readFlexPattern(this.text, this.at, this.definitions),
      );
      const written = this.text.slice(this.at, pattern.end);
      this.at = pattern.end;
      return { pattern, written };
    } catch (error) {
      if (error instanceof Untranslatable) this.fail(`the pattern ${error.message}`);
      throw error;
    }
  }

  /** It runs to the end of the line on which its braces are closed. */
  private readAction(): string {
    const block = this.take(/[ \t]*%\{([\s\S]*?)%\}.*/y);
    if (block) return block[1]!.trim();
    const start = this.at;
    const piece = new RegExp(`${C_TEXT.source}|[^]`, 'y');
    for (let depth = 0; depth > 0 || !this.take(/\n|$/y); ) {
      const [text] = this.take(piece) ?? this.fail('the action has a { that is not closed', start);
      depth += text === '{' ? 1 : text === '}' ? -1 : 0;
    }
    return this.text.slice(start, this.at).trim();
  }
}

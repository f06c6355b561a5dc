// Exported functions and classes that build a lexer, or the rules for one.
import type { Built } from './load.ts';

export type Maker = ((...args: string[]) => unknown) & (new (...args: string[]) => unknown);

const BUILDS =
  /moo\w*(\.default)?\.(compile|states)\b|\b(compile|states)\(\s*\{|\bnew [\w$.]*Lexer\(|^class [\w$ ]*extends [\w$.]*Lexer\b/i;
const MAKES_RULES = /\bcreateToken\b/;
const NAME = /(^|\.)(create|make|build|get|new)\w*(lexer|tokeni[sz]er|scanner)$/i;
const TEXT = /^_?(text|input|source|src|str(?!ict)|s$|code|chunk|data|content)/i;

/** Only one that plainly does is called without being named. */
export function isMaker(name: string, maker: { name: string; length: number; prototype?: object }): boolean {
  const code = String(maker);
  const isPlain =
    NAME.test(name) ||
    NAME.test(maker.name) ||
    (/\b(compile|states)\(/.test(code) && /lex|token/i.test(name + maker.name));
  const isWrapper = ['next', 'reset'].every((method) => method in (maker.prototype ?? {}));
  return isPlain || isWrapper || BUILDS.test(code) || (maker.length === 0 && MAKES_RULES.test(code));
}

export function needsArguments(value: unknown): boolean {
  return (
    typeof value === 'function' && value.length > 0 && (isMaker('', value) || MAKES_RULES.test(String(value)))
  );
}

/** Whether it needs more than the text to lex. */
export function takesSettings(maker: Maker): boolean {
  const code = String(maker);
  const parameter = (
    /^class\b/.test(code) ? /\bconstructor\s*\(\s*([\w$]*)/ : /^(?:async )?(?:[^(=]*\(\s*)?([\w$]*)/
  ).exec(code)?.[1];
  return maker.length > 1 || (maker.length > 0 && !TEXT.test(parameter ?? ''));
}

/** Each argument is an empty text. A class is first tried without any, since it may keep them for later. */
export function call(maker: Maker, built: Built[]): unknown {
  const args = Array.from({ length: maker.length }, () => '');
  if (!/^class\b/.test(String(maker)) && !('next' in (maker.prototype ?? {}) && 'reset' in maker.prototype))
    return maker(...args);
  const before = built.length;
  try {
    return new maker();
  } catch {
    built.length = before;
    return new maker(...args);
  }
}

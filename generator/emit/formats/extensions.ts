import { isGenerated } from '../marker.ts';

/** The kinds of file that a lexer can be written as. */
export const EXTENSIONS = ['ts', 'js', 'mjs', 'cjs'] as const;
export type Extension = (typeof EXTENSIONS)[number];
export type JavaScriptExtension = Exclude<Extension, 'ts'>;

export const EXTENSION_CHOICES = '"ts", "js", "mjs" or "cjs"';

export function isExtension(value: unknown): value is Extension {
  return EXTENSIONS.includes(value as Extension);
}

/** The endings of a lexer's files: that of its code, and then that of its declarations, if it has them. */
export function endingsOf(ext: Extension): string[] {
  return ext === 'ts' ? ['.ts'] : [`.${ext}`, `.d.${ext.replace('js', 'ts')}`];
}

/**
 * The second line of JavaScript and of declarations. What a user's compiler makes of a .ts lexer begins with the
 * marker too, and only this tells the two apart.
 */
export function extensionLine(ext: JavaScriptExtension): string {
  return `// Extension: ${ext}`;
}

/** The `ext` with which Lexwright itself wrote this file, if it did. */
export function writtenWith(path: string, text: string): Extension | undefined {
  if (!isGenerated(text)) return undefined;
  const [, second] = text.split(/\r?\n/, 2);
  const ext = EXTENSIONS.find((each) => each !== 'ts' && second === extensionLine(each)) ?? 'ts';
  return endingsOf(ext).some((ending) => path.endsWith(ending)) ? ext : undefined;
}

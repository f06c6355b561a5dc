import { declarationsOf } from './declarations.ts';
import { type Extension, extensionLine } from './extensions.ts';
import { javascriptOf } from './javascript.ts';
import { parseModule } from './syntax.ts';

export interface Converted {
  code: string;
  /** Only JavaScript has them. */
  declarations?: string;
}

/** JavaScript and its declarations are made from the rendered TypeScript, so that the three cannot drift apart. */
export function convert(typescript: string, ext: Extension): Converted {
  if (ext === 'ts') return { code: typescript };
  const module = parseModule(typescript);
  const header = typescript.slice(0, module.header.end).replace('\n', `\n${extensionLine(ext)}\n`);
  return {
    code: closeGaps(`${header}\n\n${javascriptOf(module, ext === 'cjs')}`),
    declarations: `${header}\n\n${declarationsOf(module)}`,
  };
}

/** Drops the blank lines that stood round types. */
function closeGaps(code: string): string {
  return `${code
    .replace(/\n{3,}/g, '\n\n')
    .replace(/\{\n\n/g, '{\n')
    .replace(/\n\n( *\})/g, '\n$1')
    .trimEnd()}\n`;
}

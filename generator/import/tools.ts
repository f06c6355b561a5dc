// The tools whose lexers can be imported. Each reader is loaded late, so that the other commands start at once.
import type { Origin, Reading } from './model.ts';
import type { Places } from './modules/places.ts';

interface GrammarTool {
  /** A file with this ending is the tool's, whatever is in it. */
  ending?: RegExp;
  reader(): Promise<(file: string, text: string) => Reading | Promise<Reading>>;
}

interface ModuleTool {
  reader(): Promise<(lexer: object, origin: Origin, places: Places) => Reading>;
}

/** Those whose lexer is built by running a module. */
export const MODULE_TOOLS = {
  moo: { reader: async () => (await import('./moo/read.ts')).readMoo },
  chevrotain: { reader: async () => (await import('./chevrotain/read.ts')).readChevrotain },
} satisfies Record<string, ModuleTool>;

/** Those whose lexer is a file in a language of their own. */
export const GRAMMAR_TOOLS: Record<string, GrammarTool> = {
  jison: { ending: /\.jisonlex$/i, reader: async () => (await import('./jison/read.ts')).readJison },
  flex: { reader: async () => (await import('./flex/read.ts')).readFlex },
  antlr: { ending: /\.g4$/i, reader: async () => (await import('./antlr/read.ts')).readAntlr },
};

export const TOOLS = [...Object.keys(MODULE_TOOLS), ...Object.keys(GRAMMAR_TOOLS)];

/** As in "a moo, jison or flex lexer". */
export const ANY_TOOL = `${TOOLS.slice(0, -1).join(', ')} or ${TOOLS.at(-1)}`;

// Reads a jison lexer with jison's own parser, which gives each pattern as the source of a RegExp.
import { createRequire } from 'node:module';
import { Failure } from '../../project/report.ts';
import { check, withinLimitsAt } from '../limits.ts';
import type { Origin } from '../model.ts';

type WrittenRule =
  [pattern: string, action: string] | [conditions: string[], pattern: string, action: string];

interface Grammar {
  rules: WrittenRule[];
  macros?: Record<string, string>;
  /** 1 for an exclusive one. */
  startConditions?: Record<string, 0 | 1>;
  options?: Record<string, boolean>;
  actionInclude?: string;
  moduleInclude?: string;
}

interface LexParser {
  performAction(this: { $: unknown; _$: { first_line: number } }, ...args: unknown[]): unknown;
  parse(text: string): Grammar;
}

/** The number of the production for a rule, in the pinned release of lex-parser. */
const RULE_PRODUCTION = 17;

export function parseGrammar(
  text: string,
  start: Origin,
): { grammar: Grammar; origins: Map<unknown, Origin> } {
  const { Parser } = createRequire(import.meta.url)('lex-parser') as { Parser: new () => LexParser };
  const parser = new Parser();
  const origins = new Map<unknown, Origin>();
  const at = (line: number): Origin => ({ file: start.file, line: start.line + line - 1, col: 1 });
  refuseDeepNesting(text, start);
  // It keeps no places, so they are noted as it goes.
  const { performAction } = parser;
  parser.performAction = function (...args) {
    const result = performAction.apply(this, args);
    if (args[4] === RULE_PRODUCTION)
      origins.set(this.$, at((args[6] as { first_line: number }[]).at(-2)!.first_line));
    return result;
  };
  try {
    return { grammar: parser.parse(text), origins };
  } catch (error) {
    const { message } = error as Error;
    throw new Failure(`jison cannot read this: ${message.split('\n').at(-1)}`, {
      ...at(Number(/on line (\d+)/.exec(message)?.[1] ?? 1)),
      hint: 'if the file is for flex, say --from flex',
    });
  }
}

/** jison's parser takes minutes over thousands of levels. */
function refuseDeepNesting(text: string, start: Origin): void {
  const depths = { patternDepth: 0, codeDepth: 0 };
  let line = start.line;
  for (const [piece] of text.matchAll(
    /\\.|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\[[^\]\n]{0,200}\]|[(){}\n]/g,
  )) {
    if (piece === '\n') line++;
    const limit = piece === '(' || piece === ')' ? 'patternDepth' : 'codeDepth';
    depths[limit] += piece === '(' || piece === '{' ? 1 : piece === ')' || piece === '}' ? -1 : 0;
    withinLimitsAt({ file: start.file, line, col: 1 }, () => check(limit, depths[limit]));
  }
}

// Lexes samples with the original and with the imported lexer.
import { inspect, isDeepStrictEqual } from 'node:util';
import { harmless, shown } from '../diagnostics/wording.ts';
import { errorDiagnostic, type ProjectDiagnostic } from '../project/diagnostic.ts';
import type { LexerModule, Token } from '../project/load-lexer.ts';
import { positionAt } from '../project/text-files.ts';
import { type Description, type Lexeme, type Runner, rulesOf, typesOf } from './model.ts';

const MIN_PASSES = 5;
const MAX_PASSES = 20_000;
const MILLISECONDS = 800;

export interface Sample {
  file: string;
  text: string;
}

export interface Comparison {
  /** How many tokens agree before the first difference. */
  agreed: number;
  difference?: ProjectDiagnostic;
  /** Where both stop with an error. */
  stop?: ProjectDiagnostic;
}

/**
 * Compares types and texts, and values where no to-do says that they differ. In a spec that `isEdited`, it also compares
 * those that have since been given a conversion.
 */
export function compare(
  original: Runner,
  ours: LexerModule,
  description: Description,
  { file, text }: Sample,
  isEdited = false,
): Comparison {
  const unsure = new Set(
    rulesOf(description).flatMap((rule) => (rule.todos.length > 0 ? typesOf(rule) : [])),
  );
  const gathered = new Set(rulesOf(description).flatMap((rule) => (rule.isGathered ? typesOf(rule) : [])));
  const expected = original.lex(text);
  const lexer = new ours.Lexer(text);
  for (let agreed = 0, offset = 0; ; agreed++) {
    let [token, error]: [Token?, string?] = [];
    try {
      token = lexer.next();
      offset = token?.offset ?? text.length;
    } catch (thrown) {
      if (!(thrown instanceof ours.LexError)) throw thrown;
      [offset, error] = [thrown.offset, thrown.reason];
    }
    const wanted = expected.tokens[agreed];
    // A token of several pieces has text that the original leaves out. A finished to-do may have made it one.
    const mayBeLonger =
      wanted &&
      (gathered.has(wanted.type) || (isEdited && unsure.has(wanted.type) && wanted.value !== wanted.text));
    const isAlike =
      token &&
      wanted &&
      token.type === wanted.type &&
      (mayBeLonger ? token.text.endsWith(wanted.text) : token.text === wanted.text);
    const isOpen = isAlike && unsure.has(wanted.type) && (!isEdited || token!.value === token!.text);
    if (isOpen || (isAlike && isDeepStrictEqual(token!.value, wanted.value))) continue;
    const place = { file, ...positionAt(text, offset) };
    if (!token && !wanted && (error === undefined) === (expected.error === undefined)) {
      const message = 'both lexers stop with an error here, so the rest is not compared';
      return { agreed, stop: error === undefined ? undefined : { severity: 'warning', message, ...place } };
    }
    const diff = [`- ${describe(wanted, expected.error, isAlike)}`, `+ ${describe(token, error, isAlike)}`];
    return {
      agreed,
      difference: errorDiagnostic(
        `token ${agreed + 1} differs (- ${description.tool}, + ${isEdited ? 'the spec' : 'imported'})`,
        {
          ...place,
          diff,
        },
      ),
    };
  }
}

function describe(token: Lexeme | undefined, error: string | undefined, withValue = false): string {
  if (!token)
    return error === undefined ? 'the end of the input' : `an error: ${harmless(error.split('\n')[0]!)}`;
  return `${harmless(token.type)} ${shown(token.text)}${withValue ? ` = ${harmless(inspect(token.value))}` : ''}`;
}

/** How many times as fast `next()` is. The two take turns, and each keeps its best pass. */
export function speedUp(original: Runner, { Lexer }: LexerModule, texts: readonly string[]): number {
  const runOurs = (text: string): void => {
    for (const lexer = new Lexer(text); lexer.next(); );
  };
  const best = [Infinity, Infinity];
  for (let pass = 0, spent = 0; pass < MAX_PASSES && (pass < MIN_PASSES || spent < MILLISECONDS); pass++) {
    for (const [at, run] of [original.run, runOurs].entries()) {
      const time = timeOf(() => {
        for (const text of texts) run(text);
      });
      best[at] = Math.min(best[at]!, time);
      spent += time;
    }
  }
  return best[0]! / best[1]!;
}

/** The clock also counts other programs, and CPU time other threads, so the less of the two is nearer the truth. */
function timeOf(work: () => void): number {
  const [before, start] = [process.cpuUsage(), performance.now()];
  work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(before);
  // Windows counts CPU time in steps of 16 ms.
  return process.platform === 'win32' ? elapsed : Math.min(elapsed, (user + system) / 1000 || elapsed);
}

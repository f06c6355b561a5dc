// An ANTLR 4 grammar as a description.
import type { Description, Example, Reading, Rule } from '../model.ts';
import { todosOf } from './code.ts';
import { Definitions } from './definitions.ts';
import { opennessOf } from './ends.ts';
import { formsOf } from './forms.ts';
import type { Grammar } from './grammar.ts';
import { loadLexer } from './load.ts';
import { Translator } from './modes.ts';
import { failure } from './scanner.ts';
import { Machine, TooComplex } from './threads.ts';
import { HIDDEN, type Token, tokensOf } from './tokens.ts';

export async function readAntlr(file: string, text: string): Promise<Reading> {
  const grammar = loadLexer(file, text);
  const definitions = new Definitions(grammar.rules);
  const tokens = tokensOf(grammar, definitions);
  const translator = new Translator(definitions, grammar.modes);
  const modes = new Map<string, Rule[]>();
  for (const mode of grammar.modes) {
    const own = tokens.filter((token) => token.mode === mode);
    try {
      modes.set(mode, translator.rulesOf(own, opennessOf(mode, tokens), await formsOf(own, definitions)));
    } catch (error) {
      if (!(error instanceof TooComplex)) throw error;
      const { origin } = own.find(({ body }) => definitions.nests(body)) ?? own[0]!;
      throw failure(
        `the rules of ${mode} can read a text in too many ways at once`,
        origin,
        'simplify them in a copy of the file, and import that',
      );
    }
  }
  const description: Description = {
    ...translator.describe(modes, grammar.name.origin),
    adapter: 'antlr',
    types: grammar.tokens,
    channels: channelsOf(grammar, tokens),
    todos: todosOf(grammar),
    exampleFor: (message, mode) =>
      exampleFor(
        message,
        tokens.filter((token) => token.mode === mode),
        definitions,
      ),
  };
  return { description };
}

/** Trivia is on HIDDEN without a word. */
function channelsOf({ channels: names }: Grammar, tokens: readonly Token[]): Map<string, string[]> {
  const channels = new Map(names.map((name): [string, string[]] => [name, []]));
  for (const { channel = HIDDEN, effects } of tokens)
    if (channel !== HIDDEN)
      channels.set(channel, [...new Set([...(channels.get(channel) ?? []), effects.name!])]);
  return channels;
}

/** A rule such as `'"' .* '"'` draws a warning, unless an example shows that the spec means it. `tokens` are a mode's. */
function exampleFor(
  message: string,
  tokens: readonly Token[],
  { written }: Definitions,
): Example | undefined {
  const quoted = /runs past its own closer: it takes all of (".*"), though "/.exec(message)?.[1];
  if (quoted === undefined) return undefined;
  const input: string = JSON.parse(quoted);
  const found = new Machine(
    tokens.map((token) => token.written),
    written,
  ).match(input);
  if (found?.length !== input.length) return undefined;
  const { name, mode, effects } = tokens[found.rule]!;
  if (effects.more || effects.pop) return undefined;
  const tokensOfInput = effects.skip ? [] : [effects.name!];
  return {
    name: `as in the grammar, ${name} runs on to its last closer`,
    mode,
    input,
    tokens: tokensOfInput,
  };
}

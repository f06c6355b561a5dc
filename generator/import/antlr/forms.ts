// Chooses how each token that nests is written, by trying the forms in turn.
import { shown } from '../../diagnostics/wording.ts';
import type { Todo } from '../model.ts';
import type { Definitions } from './definitions.ts';
import { DEFAULT_MODE } from './grammar.ts';
import { type Form, Translator } from './modes.ts';
import { isAlive, lettersOf, Machine, sampleOf } from './threads.ts';
import type { Token } from './tokens.ts';
import { type Difference, Trial } from './trial.ts';

/** `tokens` are those of a mode. One for which no form passes gets that with the fewest faults, and a to-do. */
export async function formsOf(
  tokens: readonly Token[],
  definitions: Definitions,
): Promise<Map<string, Form>> {
  const choices = new Map(
    tokens
      .filter(({ body }) => definitions.nests(body))
      .map((token) => [token, new Translator(definitions, []).formsFor(token)] as const)
      .filter(([, own]) => own.length > 0),
  );
  const nesting = [...choices.keys()];
  if (nesting.length === 0) return new Map();
  const rivals = rivalsOf(nesting, tokens, definitions);
  const forms = new Map(Array.from(choices, ([{ name }, [simplest]]) => [name, simplest!]));
  const entrants = rivals.map((token, at) => ({
    ...token,
    mode: DEFAULT_MODE,
    effects: { name: `T${at}` },
    todos: [],
  }));
  const trial = new Trial(rivals, definitions);
  /** For each token that is still in question, the differences of each form so far. */
  const failures = new Map(nesting.map((token): [Token, Difference[][]] => [token, []]));
  while (failures.size > 0) {
    const open = [...failures.keys()];
    const translator = new Translator(definitions, [DEFAULT_MODE]);
    const modes = new Map([[DEFAULT_MODE, translator.rulesOf(entrants, 'never', forms)]]);
    const guessed = open.filter(({ name }) => forms.get(name)!.way === 'until');
    const differences = await trial.differences(translator.describe(modes, open[0]!.origin), open, guessed);
    if (differences.length === 0) break;
    const token = differences[0]!.blamed;
    const own = choices.get(token)!;
    const failed = failures.get(token)!;
    failed.push(differences.filter(({ blamed }) => blamed === token));
    const best = failed.reduce((a, b) => (b.length < a.length ? b : a));
    forms.set(token.name, own[failed.length] ?? own[failed.indexOf(best)]!);
    if (failed.length < own.length) continue;
    failures.delete(token);
    token.todos.push(todoFor(token, best[0]!, rivals));
  }
  return forms;
}

function todoFor({ origin }: Token, { text, wanted }: Difference, rivals: readonly Token[]): Todo {
  const taken = wanted
    ? `takes ${shown(text.slice(0, wanted.length))} as ${rivals[wanted.rule]!.name}`
    : 'has an error';
  return {
    origin,
    message: `it nests in a way that only trying every reading settles: at ${shown(text)} ANTLR ${taken}, and this spec does not`,
    hint: 'if such texts matter, tell the cases apart with a lookahead',
  };
}

/** The tokens that can begin as one of `nesting` does, and those themselves. */
function rivalsOf(nesting: readonly Token[], tokens: readonly Token[], { written }: Definitions): Token[] {
  const machineOf = (some: readonly Token[]): Machine =>
    new Machine(
      some.map((token) => token.written),
      written,
    );
  const own = machineOf(nesting);
  return tokens.filter((token) => {
    const other = machineOf([token]);
    return lettersOf(own.start, other.start)
      .map(sampleOf)
      .some((character) => {
        const next = other.step(other.start, character);
        return isAlive(own.step(own.start, character)) && (isAlive(next) || next.winner !== undefined);
      });
  });
}

// Words that a later rule for names also matches become its keywords.
import { caseVariants } from '../../charset/fold.ts';
import type { Definitions } from './definitions.ts';
import { Machine, type State } from './threads.ts';
import type { Token } from './tokens.ts';
import { type Words, wordsOf } from './words.ts';

export interface Keywords {
  ignoreCase: boolean;
  /** The type of each word. */
  types: Map<string, string>;
}

export interface Sorted {
  /** The tokens that stay rules. */
  rules: Token[];
  keywords: Map<Token, Keywords>;
}

interface Guest extends Words {
  token: Token;
  /** One for each text. */
  hosts: (Token | undefined)[];
}

/** `tokens` are those of a mode. */
export function findKeywords(tokens: readonly Token[], definitions: Definitions): Sorted {
  const whole = contestOf(tokens, definitions);
  const losers = new Set<Token>();
  let guests = tokens.flatMap((token): Guest[] => {
    const isPlain = token.todos.length === 0 && !token.effects.more && !definitions.nests(token.body);
    const words = isPlain ? wordsOf(token.body, definitions.bodies) : undefined;
    if (!words?.texts.every((text) => /\p{L}/u.test(text))) return [];
    const winners = words.texts.flatMap((text) => whole(text, words.ignoreCase));
    // One that loses only for want of a predicate keeps its place.
    if (winners.every((winner) => winner !== token && winner?.todos.length === 0)) losers.add(token);
    return winners.every((winner) => winner === token) ? [{ ...words, token, hosts: [] }] : [];
  });
  const canHost = new Map<Token | undefined, boolean>([[undefined, false]]);
  const suits = (host: Token | undefined, { token }: Guest): boolean => {
    if (!canHost.has(host)) {
      const repeats = definitions.has(host!.body, (part) => part.kind === 'repeat' && part.max > 1);
      canHost.set(host, repeats && !definitions.nests(host!.body));
    }
    return canHost.get(host)! && effectKeyOf(host!) === effectKeyOf(token);
  };

  // A word that stays a rule may take a text from the host of another.
  for (;;) {
    const leaving = new Set(guests.map(({ token }) => token));
    const rules = tokens.filter((token) => !leaving.has(token) && !losers.has(token));
    const rest = contestOf(rules, definitions);
    for (const guest of guests) {
      const winners = guest.texts.map((text) => rest(text, guest.ignoreCase));
      guest.hosts = winners.map(([host, ...others]) =>
        others.length === 0 && suits(host, guest) ? host : undefined,
      );
    }
    const hosted = guests.filter(({ hosts }) => !hosts.includes(undefined));
    const keywords = keywordsOf(hosted);
    guests = hosted.filter(({ hosts, ignoreCase }) =>
      hosts.every(
        (host) => (ignoreCase ?? keywords.get(host!)!.ignoreCase) === keywords.get(host!)!.ignoreCase,
      ),
    );
    // A word that never won must not stand before a host, where it would.
    if (guests.length === leaving.size) return { rules: [...rules, ...losers], keywords };
  }
}

const effectKeyOf = ({ effects }: Token): string => JSON.stringify({ ...effects, name: '' }, KEYS);

const KEYS = ['skip', 'more', 'trivia', 'pop', 'goto', 'push'];

/** A rule's keywords all ignore letter case or none does, so the more common kind has its way. */
function keywordsOf(guests: readonly Guest[]): Map<Token, Keywords> {
  const found = new Map<Token, Keywords & { votes: number }>();
  for (const { token, texts, hosts, ignoreCase } of guests) {
    for (const [at, host] of hosts.entries()) {
      if (!found.has(host!)) found.set(host!, { ignoreCase: false, types: new Map(), votes: 0 });
      const keywords = found.get(host!)!;
      keywords.types.set(texts[at]!, token.effects.name!);
      if (ignoreCase === undefined) continue;
      keywords.votes += ignoreCase ? 1 : -1;
      keywords.ignoreCase = keywords.votes >= 0;
    }
  }
  return found;
}

/** Gives the tokens that win with a text, in any of its spellings; `undefined` among them if one has no winner. */
function contestOf(
  tokens: readonly Token[],
  { written }: Definitions,
): (text: string, ignoreCase?: boolean) => (Token | undefined)[] {
  const machine = new Machine(
    tokens.map((token) => token.written),
    written,
  );
  return (text, ignoreCase) => {
    let states: State[] = [machine.start];
    for (const character of text) {
      const cases = ignoreCase ? [character.toLowerCase(), character.toUpperCase()] : [];
      const variants = caseVariants(character.codePointAt(0)!).filter((variant) =>
        [character, ...cases].includes(String.fromCodePoint(variant)),
      );
      states = [
        ...new Set(states.flatMap((state) => variants.map((variant) => machine.step(state, variant)))),
      ];
    }
    return [...new Set(states.map(({ winner }) => tokens[winner!]))];
  };
}

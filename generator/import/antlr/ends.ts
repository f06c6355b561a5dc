// The end of the input. To ANTLR, `EOF` is a character that counts towards a match's length; and once a token has
// reached the end, no rule is tried again.
import type { Definitions } from './definitions.ts';
import { DEFAULT_MODE, type Element, EOF } from './grammar.ts';
import { spellOut, statesOf } from './languages.ts';
import { isAlive, Machine } from './threads.ts';
import type { Token } from './tokens.ts';

/** Whether `more` has begun a token when a mode's rules are tried. */
export type Openness = 'always' | 'never' | 'sometimes';

/** What the tokens of a mode match by way of `EOF`, as far as it must come first to beat an earlier rule. */
export function winnersAtEnd(all: readonly Token[], definitions: Definitions): [Token, Element][] {
  const tokens = all.filter(({ body }) => !definitions.nests(body));
  const enders = tokens.filter(({ body }) => definitions.has(body, (part) => part === EOF));
  const machineOf = (some: readonly Token[]): Machine =>
    new Machine(
      some.map(({ body }) => body),
      definitions.bodies,
    );
  const contest = enders.length > 0 ? machineOf(tokens) : undefined;
  const last = enders.findLastIndex((token) => {
    const rule = tokens.indexOf(token);
    const edges = [...statesOf(contest!, (state) => isAlive(state, rule)).values()];
    const states = edges.flatMap((targets) => [...targets.keys()]);
    return states.some((state) => contest!.winnerAtEnd(state) === rule && state.winner! < rule);
  });
  return enders.slice(0, last + 1).map((token) => [token, spellOut(machineOf([token]), true)]);
}

/** The token of a mode that matches where nothing is left. */
export function emptyAtEnd(tokens: readonly Token[], definitions: Definitions): Token | undefined {
  const candidates = tokens.filter(({ body }) => definitions.isNullable(body, true));
  const machine = new Machine(
    candidates.map(({ written }) => written),
    definitions.written,
  );
  return candidates[(machine.winnerAtEnd(machine.start) ?? machine.start.winner)!];
}

export function opennessOf(mode: string, tokens: readonly Token[]): Openness {
  const canBeBelow = tokens.some(({ mode: own, effects: { push, goto, pop } }) => {
    const below = push ? [goto ?? (pop ? undefined : own), ...push.slice(0, -1)] : [];
    return below.includes(mode);
  });
  const leadsHere = ({ mode: own, effects: { push, goto, pop } }: Token): boolean =>
    pop && !push && goto === undefined ? canBeBelow : (push?.at(-1) ?? goto ?? own) === mode;
  const ways = tokens.filter(leadsHere);
  if (!ways.some(({ effects }) => effects.more)) return 'never';
  return mode !== DEFAULT_MODE && ways.every(({ effects }) => effects.more) ? 'always' : 'sometimes';
}

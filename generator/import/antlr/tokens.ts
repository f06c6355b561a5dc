// The rules that make tokens, with what their commands come to.
import { didYouMean } from '../../diagnostics/suggest.ts';
import type { Effects, Origin, Todo } from '../model.ts';
import { todoFor } from './code.ts';
import type { Definitions } from './definitions.ts';
import type { Command, Element, Grammar, LexerRule } from './grammar.ts';
import { failure } from './scanner.ts';

export interface Token {
  /** The rule's name. `effects` has the type. */
  name: string;
  origin: Origin;
  mode: string;
  body: Element;
  written: Element;
  effects: Effects;
  /** Absent for the parser's own. */
  channel?: string | undefined;
  todos: Todo[];
}

export const HIDDEN = 'HIDDEN';
const BARE = ['skip', 'more', 'popMode'];
const CALLS = ['type', 'channel', 'mode', 'pushMode'];

export function tokensOf(grammar: Grammar, definitions: Definitions): Token[] {
  const byName = new Map(grammar.rules.map((rule) => [rule.name, rule]));
  const rules = grammar.rules.filter(({ isFragment }) => !isFragment);
  const types = typesOf(grammar);
  const tokens = rules.map((rule): Token => {
    const { name, origin, mode, body: written } = rule;
    // ANTLR runs no action of a rule that another uses.
    const used = [...definitions.reachedFrom(written)].flatMap((other) => byName.get(other)!.code);
    const code = new Set([...rule.code, ...used.filter(({ kind }) => kind !== 'action')]);
    const todos = [...code].filter(({ text }) => text.trim() !== '').map(todoFor);
    const { effects, channel } = outcomeOf(rule, grammar, types);
    if (effects.more && channel !== undefined) {
      const hint = 'give `trivia: true` to the rules that end this token';
      todos.push({ origin, message: 'it sets the channel of a token that another rule ends', hint });
    }
    const isDelivered = !effects.skip && !effects.more;
    if (isDelivered && channel !== undefined) effects.trivia = true;
    const body = definitions.bodies.get(name)!;
    return { name, origin, mode, body, written, effects, channel: isDelivered ? channel : undefined, todos };
  });
  tellChannelsApart(tokens.filter(({ effects }) => !effects.skip && !effects.more));
  return tokens;
}

/** In the order of ANTLR's numbers, from 1. */
function typesOf({ kind, tokens, rules }: Grammar): string[] {
  const hasType = ({ isFragment, commands }: LexerRule): boolean =>
    !isFragment && !commands.some(({ name }) => name === 'type' || name === 'more');
  const own = [...rules.filter(hasType), ...rules.filter(({ alias }) => alias)].map(({ name }) => name);
  return [...new Set(kind === 'lexer' ? [...tokens, ...own] : [...own, ...tokens])];
}

function outcomeOf(
  rule: LexerRule,
  grammar: Grammar,
  types: readonly string[],
): Pick<Token, 'effects' | 'channel'> {
  const channels = ['DEFAULT_TOKEN_CHANNEL', HIDDEN, ...grammar.channels];
  let result: Effects = {};
  let [pop, goto, channel]: [number, string?, string?] = [0];
  const push: string[] = [];
  for (const command of rule.commands) {
    const { argument, origin } = command;
    // ANTLR takes `Channel` too.
    const name = command.name.replace(/^./, (first) => first.toLowerCase());
    if (!(argument === undefined ? BARE : CALLS).includes(name)) {
      const hint = `it has ${[...BARE, ...CALLS.map((call) => `${call}(…)`)].join(', ')}`;
      throw failure(`ANTLR has no command ${name}${argument === undefined ? '' : '(…)'}`, origin, hint);
    }
    if (name === 'skip' || name === 'more') result = { [name]: true };
    else if (name === 'type') result = { name: named(command, ['EOF', ...types], 'token type') };
    else if (name === 'channel')
      channel = /^\d+$/.test(argument!) ? (channels[+argument!] ?? argument) : named(command, channels, name);
    else if (name === 'pushMode') push.push(named(command, grammar.modes, 'mode'));
    else if (name === 'mode' && push.length > 0) push.splice(-1, 1, named(command, grammar.modes, name));
    else if (name === 'mode') goto = named(command, grammar.modes, name);
    else if (push.pop() === undefined) [pop, goto] = [pop + 1, undefined];
  }
  return {
    effects: {
      name: rule.name,
      ...result,
      pop: pop || undefined,
      goto,
      push: push.length > 0 ? push : undefined,
    },
    channel: channel === channels[0] ? undefined : channel,
  };
}

/** A command's argument, which may be the number of one of the names. */
function named({ argument = '', origin }: Command, names: readonly string[], what: string): string {
  const name = /^\d+$/.test(argument) ? names[Number(argument)] : argument;
  if (name !== undefined && names.includes(name)) return name;
  throw failure(`there is no ${what} ${argument}`, origin, didYouMean(argument, names));
}

/** A spec gives a channel to a type, so a type that is on two needs a second name. The adapter knows it. */
function tellChannelsApart(tokens: readonly Token[]): void {
  const usual = new Map<string, string | undefined>();
  for (const { effects, channel } of tokens)
    if (channel === undefined || !usual.has(effects.name!)) usual.set(effects.name!, channel);
  for (const { effects, channel } of tokens)
    if (channel !== usual.get(effects.name!)) effects.name += `@${channel}`;
}

// Reads a compiled moo lexer, which has its includes resolved and its rules in the order in which it tries them.

import { sparePopsAtBottom } from '../actions/bottom.ts';
import { conversionOfFunction } from '../actions/built-ins.ts';
import { Subject } from '../actions/subject.ts';
import {
  addTodo,
  copyOf,
  type Description,
  type Lexed,
  newRule,
  type Origin,
  type Reading,
  type Rule,
  type Runner,
} from '../model.ts';
import type { Places } from '../modules/places.ts';
import { matchOf, setMatch } from '../patterns/regexp.ts';
import { readTypeFunction } from './types.ts';

type Transform = (text: string) => unknown;

interface MooRule {
  defaultType?: string;
  match: (string | RegExp)[];
  type?: Transform | string | null;
  value?: Transform | null;
  push?: string | null;
  next?: string | null;
  pop?: number | boolean;
  fallback?: boolean;
  shouldThrow?: boolean;
  /** Before moo 0.5, for `defaultType` and `type`. */
  tokenType?: string;
  getType?: Transform;
}

interface MooState {
  regexp: RegExp;
  groups: MooRule[];
  /** The rule for each single character that is listed before anything else. Of two, moo keeps the later. */
  fast?: Record<string, MooRule>;
  error?: MooRule | null;
}

interface MooLexer {
  states: Record<string, MooState>;
  startState: string;
  reset(text: string): void;
  next(): { type: string; text: string; value: unknown } | undefined;
}

export function readMoo(found: object, origin: Origin, places: Places): Reading {
  const lexer = found as MooLexer;
  const states = Object.entries(lexer.states);
  const isPlain =
    states.length === 1 && lexer.startState === 'start' && !states.some(([, state]) => namesState(state));
  const description: Description = {
    tool: 'moo',
    adapter: 'nearley',
    origin,
    order: 'first',
    fragments: new Map(),
    start: isPlain ? 'main' : lexer.startState,
    modes: new Map(),
    todos: [],
  };
  const shared = new Map<MooRule, Map<string, Rule[]>>();
  for (const [mode, state] of states) {
    const rules = entriesOf(state, mode, places).flatMap(({ options, matches, isLast, origin: at }) => {
      const known = shared.get(options) ?? new Map<string, Rule[]>();
      const key = JSON.stringify([matches.map(String), isLast, state.regexp.unicode]);
      if (!known.has(key)) known.set(key, readRule(options, isLast ? [] : matches, state.regexp.flags, at));
      shared.set(options, known);
      return known.get(key)!;
    });
    description.modes.set(isPlain ? 'main' : mode, rules);
  }
  sparePopsAtBottom(description);
  return { description, start: () => runnerOf(lexer) };
}

function namesState({ groups, fast = {} }: MooState): boolean {
  return [...groups, ...Object.values(fast)].some(({ push, next }) => push ?? next);
}

interface Entry {
  options: MooRule;
  matches: (string | RegExp)[];
  origin: Origin;
  /** It takes what no other does. */
  isLast?: boolean;
}

function entriesOf({ groups, fast = {}, error }: MooState, mode: string, places: Places): Entry[] {
  const entry = (options: MooRule, matches: Entry['matches']): Entry => ({
    options,
    matches,
    origin: places.ofRule(nameOf(options), { mode }),
  });
  const isFast = (match: string | RegExp): match is string =>
    typeof match === 'string' && match.length === 1 && match.charCodeAt(0) in fast;
  const winning = (options: MooRule): Entry['matches'] =>
    options.match.filter((match) => !isFast(match) || fast[match.charCodeAt(0)] === options);
  const onlyFast = [...new Set(Object.values(fast))].filter((options) => !groups.includes(options));
  return [
    ...onlyFast
      .map((options) => entry(options, winning(options)))
      .sort((a, b) => a.origin.line - b.origin.line || a.origin.col - b.origin.col),
    ...groups.map((options) => entry(options, options.match)),
    ...(error && !error.shouldThrow ? [{ ...entry(error, []), isLast: true }] : []),
  ];
}

const nameOf = (options: MooRule): string => String(options.defaultType ?? options.tokenType);

/** A rule for its texts and one for each RegExp, or, given no matches, the one for what is left. */
function readRule(options: MooRule, matches: Entry['matches'], flags: string, origin: Origin): Rule[] {
  const base = newRule(origin, { name: nameOf(options), ignoreCase: flags.includes('i') });
  if (options.pop) base.pop = 1;
  else if (options.push) base.push = [options.push];
  else if (options.next) base.goto = options.next;
  if (options.shouldThrow) base.error = 'invalid syntax';

  const literals = matches.filter((match) => typeof match === 'string');
  const regexps = matches.filter((match) => typeof match !== 'string');
  const rules = [
    ...(literals.length > 0 ? [copyOf(base, { literals: [...new Set(literals)] })] : []),
    ...regexps.map(({ source }) => setMatch(copyOf(base), source, () => matchOf(source, { flags }))),
  ];
  if (matches.length === 0) {
    const rest = { pattern: '[^]+', notes: ['As in moo, the error token takes all the rest of the input.'] };
    rules.push(copyOf(base, options.fallback ? { fallback: true } : rest));
  }
  const retype = options.type ?? options.getType;
  for (const rule of rules) {
    if (typeof options.value === 'function') {
      rule.value = conversionOfFunction(String(options.value), new Subject(rule, new Map()));
      const hint = 'pass it to the lexer in the option `values`, or say the same with `value`';
      if (!rule.value) addTodo(rule, 'its value is computed by a function', hint, String(options.value));
    }
    if (typeof retype === 'function') readTypeFunction(rule, retype, options.value ?? undefined);
  }
  return rules;
}

function runnerOf(lexer: MooLexer): Runner {
  // Its own, without what the module has put in the place of its methods.
  const plain: MooLexer = new (lexer.constructor as new (...args: unknown[]) => MooLexer)(
    lexer.states,
    lexer.startState,
  );
  return {
    lex(text) {
      const lexed: Lexed = { tokens: [] };
      try {
        plain.reset(text);
        for (let token = plain.next(); token; token = plain.next()) {
          lexed.tokens.push(token);
          if (lexed.tokens.length > text.length) throw new Error('it never comes to an end');
        }
      } catch (error) {
        lexed.error = (error as Error).message;
      }
      return lexed;
    },
    run(text) {
      plain.reset(text);
      while (plain.next());
    },
  };
}

// Reads a built chevrotain lexer. It holds the RegExps that really run, which have lost some of the written flags.
import {
  addTodo,
  type Description,
  newRule,
  type Origin,
  type Reading,
  type Rule,
  type Runner,
} from '../model.ts';
import type { Places } from '../modules/places.ts';
import { matchOf, setMatch } from '../patterns/regexp.ts';
import { type CustomMatcher, readCustomMatcher } from './custom-matcher.ts';
import { resolveLongerAlts } from './longer-alt.ts';

interface TokenType {
  name: string;
}

interface Config {
  pattern: string | RegExp | CustomMatcher;
  longerAlt?: number | number[];
  /** False for the main list of tokens, and absent for a skipped one. */
  group?: string | false;
  push?: string;
  pop: boolean;
  tokenType: TokenType;
}

interface Token {
  image: string;
  startOffset: number;
  tokenType: TokenType;
}

interface ChevrotainLexer {
  patternIdxToConfig: Record<string, Config[]>;
  defaultMode: string;
  lexerDefinition: unknown;
  tokenize(text: string): {
    tokens: Token[];
    groups: Record<string, Token[]>;
    errors: { offset: number; message: string }[];
  };
}

export function readChevrotain(found: object, origin: Origin, places: Places): Reading {
  const lexer = found as ChevrotainLexer;
  // Given a plain list, chevrotain ignores `push_mode` and `pop_mode`.
  const hasModes = !Array.isArray(lexer.lexerDefinition);
  const description: Description = {
    tool: 'chevrotain',
    adapter: 'chevrotain',
    origin,
    order: 'first',
    fragments: new Map(),
    start: hasModes ? lexer.defaultMode : 'main',
    modes: new Map(),
    todos: [],
  };
  const rules = new Map<TokenType, Rule>();
  const alternatives = new Map<Rule, Rule[]>();
  for (const [mode, configs] of Object.entries(lexer.patternIdxToConfig)) {
    const list = configs.map((config) => {
      const { tokenType } = config;
      if (!rules.has(tokenType)) rules.set(tokenType, readRule(config, hasModes, description, places));
      return rules.get(tokenType)!;
    });
    for (const [at, { longerAlt = [] }] of configs.entries())
      alternatives.set(
        list[at]!,
        [longerAlt].flat().flatMap((index) => list[index] ?? []),
      );
    description.modes.set(hasModes ? mode : 'main', list);
  }
  resolveLongerAlts(description, alternatives);
  // A subclass, or the module itself, may work on the tokens.
  let owner: object = lexer;
  while (!Object.hasOwn(owner, 'tokenize')) owner = Object.getPrototypeOf(owner);
  if (!Object.hasOwn(owner, 'tokenizeInternal') || owner === lexer) {
    if (owner !== lexer || lexer.tokenize !== Object.getPrototypeOf(lexer).tokenize) {
      description.todos.push({
        origin: places.find(['(\\.tokenize\\s*=(?!=))', '(?<!\\.)\\b(tokenize\\()']),
        message: "the module replaces the lexer's tokenize(), and the spec has only chevrotain's own",
        hint: 'wrap chevrotainLexer() in the same way',
        code: String(lexer.tokenize),
      });
    }
  }
  return { description, start: () => runnerOf(lexer) };
}

function readRule(
  { pattern, tokenType, group, push, pop }: Config,
  hasModes: boolean,
  description: Description,
  places: Places,
): Rule {
  const { name } = tokenType;
  const written =
    typeof pattern === 'string' ? pattern : pattern instanceof RegExp ? pattern.source : undefined;
  const rule = newRule(places.ofRule(name, { pattern: written }), { name, skip: group === undefined });
  if (hasModes && push !== undefined) Object.assign(rule, pop ? { goto: push } : { push: [push] });
  else if (hasModes && pop) rule.pop = 1;
  if (group) {
    rule.trivia = true;
    rule.notes.push(`The adapter puts these in the group ${group}.`);
  }
  if (typeof pattern === 'string') rule.literals = [pattern];
  else if (pattern instanceof RegExp) {
    rule.ignoreCase = pattern.ignoreCase;
    setMatch(rule, pattern.source, () => matchOf(pattern.source, pattern));
  } else {
    const isGuessed = readCustomMatcher(rule, pattern, description.fragments);
    addTodo(
      rule,
      isGuessed
        ? 'it has a custom matcher, and the pattern is a guess from trying that out'
        : 'it has a custom matcher',
      isGuessed
        ? 'check the pattern against the function; a `payload` becomes a `value`, and a look at earlier tokens `after`'
        : 'write it with `pattern`, `until`, `after` or `indentation`, and take the rule out of its comment',
      // A bound function does not show its code.
      /\{\s*\[native code\]/.test(String(pattern.exec)) ? undefined : String(pattern.exec),
    );
  }
  return rule;
}

function runnerOf(lexer: ChevrotainLexer): Runner {
  return {
    lex(text) {
      try {
        const { tokens, groups, errors } = lexer.tokenize(text);
        const all = [tokens, ...Object.values(groups)].flat().sort((a, b) => a.startOffset - b.startOffset);
        const good = all.filter(({ startOffset }) => startOffset < (errors[0]?.offset ?? Infinity));
        return {
          tokens: good.map(({ tokenType, image }) => ({ type: tokenType.name, text: image, value: image })),
          error: errors[0]?.message,
        };
      } catch (error) {
        return { tokens: [], error: (error as Error).message };
      }
    },
    run: (text) => void lexer.tokenize(text),
  };
}

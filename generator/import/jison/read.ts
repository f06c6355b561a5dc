// Reads a jison lexer with jison's own parser, which gives each pattern as the source of a RegExp.
import { createRequire } from 'node:module';
import { isLazy } from '../../pattern/shape.ts';
import { Failure } from '../../project/report.ts';
import { positionAt } from '../../project/text-files.ts';
import { applyAction } from '../actions/apply.ts';
import { sparePopsAtBottom } from '../actions/bottom.ts';
import { LEX_SECTION } from '../detect.ts';
import {
  addTodo,
  type Description,
  echoRule,
  type Lexed,
  newRule,
  type Origin,
  type Reading,
  type Rule,
  type Runner,
  rulesOf,
} from '../model.ts';
import { requireJisonLex } from '../modules/load.ts';
import { canOutrun } from '../patterns/compare.ts';
import { decide, Machine } from '../patterns/machine.ts';
import { asItem } from '../patterns/print.ts';
import { setMatch } from '../patterns/regexp.ts';
import { treeOf } from '../patterns/trees.ts';
import { statementsOf, stepsOfJison } from './actions.ts';

import { Patterns } from './patterns.ts';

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
/** Has no text and no effect, but makes a rule take what its RegExp would. */
const LAZY_MARK = '(?:(?!))??';

export function readJison(file: string, whole: string): Reading {
  const section = LEX_SECTION.exec(whole);
  const text = section?.[0] ?? whole;
  const originAt = (offset: number): Origin => ({ file, ...positionAt(whole, Math.max(0, offset)) });
  const { grammar, origins } = parseGrammar(text, originAt(section?.index ?? 0));
  const { macros = {}, options = {}, startConditions = {} } = grammar;
  const description: Description = {
    tool: 'jison',
    adapter: 'jison',
    origin: originAt(section?.index ?? 0),
    order: options.flex ? 'longest' : 'first',
    ignoreCase: options['case-insensitive'],
    fragments: new Map(),
    start: 'INITIAL',
    modes: new Map(['INITIAL', ...Object.keys(startConditions)].map((name) => [name, []])),
    todos: [],
  };
  const patterns = new Patterns(new Map(Object.entries(macros).reverse()), description);
  const { modes, fragments } = description;
  const inclusive = [...modes.keys()].filter((name) => !startConditions[name]);
  for (const written of grammar.rules) {
    const [conditions, source, action] = written.length === 3 ? written : [undefined, ...written];
    const origin = origins.get(written)!;
    const rule = setMatch(newRule(origin, { ignoreCase: description.ignoreCase }), source, () =>
      patterns.matchOf(source),
    );
    const steps = stepsOfJison(action, () => treeOf(rule, fragments));
    const rules = applyAction(rule, steps, action.trim(), fragments).flatMap((made) =>
      patterns.withEmptyMatches(made, source),
    );
    if (steps.some(({ kind }) => kind === 'return-text')) nameExactly(rules, action.trim());
    const names = conditions?.[0] === '*' ? [...modes.keys()] : (conditions ?? inclusive);
    for (const name of new Set(names)) {
      if (!modes.has(name))
        throw new Failure(`the start condition ${name} is not declared`, {
          ...origin,
          hint: 'declare it with %s or %x',
        });
      modes.get(name)!.push(...rules);
    }
  }
  for (const [name, rules] of modes) {
    // To skip the end says something only before a rule that would give a token there.
    const last = rules.findLastIndex(({ eof, skip }) => eof && !skip);
    modes.set(
      name,
      rules.filter(({ eof, skip, todos }, at) => !eof || !skip || at < last || todos.length > 0),
    );
  }
  if (options.flex) addFlexHabits(description, inclusive);
  if (options.backtrack_lexer && options.flex) description.order = 'first';
  if (/popState|topState|conditionStack|stateStackSize/.test(whole)) sparePopsAtBottom(description);
  else replacePushes(description);

  const acts =
    statementsOf(grammar.actionInclude ?? '')?.every(({ type }) => /Declaration$|^Empty/.test(type)) !== true;
  const extras = [
    [acts && grammar.actionInclude, 'runs before every action'],
    [
      statementsOf(grammar.moduleInclude ?? '')?.length !== 0 && grammar.moduleInclude,
      'runs when the lexer is loaded',
    ],
  ] as const;
  for (const [code, when] of extras) {
    if (!code) continue;
    const origin = originAt(whole.indexOf(code.trim().split('\n')[0]!, section?.index));
    description.todos.push({
      origin,
      message: `this code ${when}`,
      hint: 'move what is still needed to where the lexer is made',
      code: code.trim(),
    });
  }
  return { description, start: () => runnerOf(file, text) };
}

/** In jison the text is the very name of a terminal, so any other type for it is a difference. */
function nameExactly(rules: readonly Rule[], code: string): void {
  for (const rule of rules.filter(({ todos }) => todos.length === 0)) {
    if (rule.literals) rule.name = rule.literals[0];
    else {
      const hint =
        'the adapter still gives a parser each text that its grammar names; if that is enough, delete the comment';
      addTodo(rule, 'its type is its text, which is listed only for ASCII', hint, code);
    }
  }
}

function parseGrammar(text: string, start: Origin): { grammar: Grammar; origins: Map<unknown, Origin> } {
  const { Parser } = createRequire(import.meta.url)('lex-parser') as { Parser: new () => LexParser };
  const parser = new Parser();
  const origins = new Map<unknown, Origin>();
  const at = (line: number): Origin => ({ file: start.file, line: start.line + line - 1, col: 1 });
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

/** With the option `flex` the longest rule wins, but each still takes what its RegExp does. */
function addFlexHabits(description: Description, inclusive: readonly string[]): void {
  for (const rule of rulesOf(description)) {
    const tree = rule.isOff || rule.pattern === undefined ? undefined : treeOf(rule, description.fragments);
    if (
      !tree ||
      isLazy(tree) ||
      !decide(() => canOutrun(new Machine(tree, 'first'), new Machine(tree, 'longest')), true)
    )
      continue;
    rule.pattern = asItem(rule.pattern!) + LAZY_MARK;
    rule.notes.push(
      'The lazy end makes it take the first alternative that fits, as in jison, and not the longest.',
    );
  }
  const echo = echoRule(description, '.');
  for (const name of inclusive) description.modes.get(name)!.push(echo);
}

/** `begin()` pushes. Where nothing ever pops, it is meant to replace the mode, and the stack would only grow. */
function replacePushes(description: Description): void {
  for (const rule of rulesOf(description)) Object.assign(rule, { goto: rule.push?.at(-1), push: undefined });
}

interface JisonLexer {
  setInput(text: string, yy: object): void;
  lex(): string | number;
  match: string;
  yytext: unknown;
}

function runnerOf(file: string, source: string): Runner {
  const lexer = new (requireJisonLex<new (source: string) => JisonLexer>(file))(source);
  const END = 1;
  return {
    lex(text) {
      const lexed: Lexed = { tokens: [] };
      try {
        lexer.setInput(text, {});
        for (let type = lexer.lex(); type !== END; type = lexer.lex()) {
          lexed.tokens.push({ type: String(type), text: lexer.match, value: lexer.yytext });
          if (lexed.tokens.length > 4 * text.length + 4) throw new Error('it never comes to an end');
        }
      } catch (error) {
        lexed.error = error instanceof Error ? error.message : String(error);
      }
      return lexed;
    },
    run(text) {
      lexer.setInput(text, {});
      while (lexer.lex() !== END);
    },
  };
}

import { isLazy } from '../../pattern/shape.ts';
import { Failure } from '../../project/report.ts';
import { positionAt } from '../../project/text-files.ts';
import { sparePopsAtBottom } from '../actions/bottom.ts';
import type { Action } from '../actions/cases.ts';
import { nodesIn } from '../actions/code.ts';
import { readJavaScript } from '../actions/javascript.ts';
import { type Made, reportHook, rulesOfActions } from '../actions/rules.ts';
import { Subject } from '../actions/subject.ts';
import { withinLimitsAt } from '../limits.ts';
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
  rematched,
  rulesOf,
} from '../model.ts';
import { requireJisonLex } from '../modules/load.ts';
import { isFirstLongest } from '../patterns/compare.ts';
import { asItem } from '../patterns/print.ts';
import { setMatch } from '../patterns/regexp.ts';
import { treeOf } from '../patterns/trees.ts';
import { parseGrammar } from './grammar.ts';
import { JisonLanguage } from './language.ts';
import { Patterns } from './patterns.ts';
import { LEX_SECTION } from './section.ts';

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
  const language = new JisonLanguage();
  const hookOf = (code = '') => {
    const origin = originAt(whole.indexOf(code.trim().split('\n')[0]!, section?.index));
    return {
      origin,
      code: code.trim(),
      body: withinLimitsAt(origin, () => readJavaScript(code, language.routines)),
    };
  };
  const [beforeActions, atLoad] = [hookOf(grammar.actionInclude), hookOf(grammar.moduleInclude)];
  // What stands before the actions runs anew with each of them.
  const locals = beforeActions.body.filter(
    (statement) => statement.kind === 'declare' && !nodesIn(statement).some(({ kind }) => kind === 'call'),
  );
  const actions = grammar.rules.map((written): Action => {
    const [conditions, source, code] = written.length === 3 ? written : [undefined, ...written];
    const origin = origins.get(written)!;
    const names = conditions?.[0] === '*' ? [...modes.keys()] : [...new Set(conditions ?? inclusive)];
    const unknown = names.find((name) => !modes.has(name));
    if (unknown !== undefined)
      throw new Failure(`the start condition ${unknown} is not declared`, {
        ...origin,
        hint: 'declare it with %s or %x',
      });
    const rule = setMatch(newRule(origin, { ignoreCase: description.ignoreCase }), source, () =>
      patterns.matchOf(source),
    );
    const body = withinLimitsAt(origin, () => readJavaScript(code, language.routines));
    return {
      subject: new Subject(rule, fragments),
      code: code.trim(),
      body: [...locals, ...body],
      modes: names,
    };
  });
  if (options.flex)
    actions.push({
      subject: new Subject(echoRule(description, '.'), fragments),
      code: '',
      body: [],
      modes: inclusive,
    });
  for (const [action, byMode] of rulesOfActions(actions, description, language)) {
    const known = new Map<Made[], Rule[]>();
    for (const [mode, list] of byMode) {
      if (!known.has(list))
        known.set(
          list,
          inOrderOfTries(list, action.subject, description).flatMap((rule) =>
            patterns.withEmptyMatches(rule),
          ),
        );
      modes.get(mode)!.push(...known.get(list)!);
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
  if (options.flex) takeFirstAlternatives(description);
  if (options.backtrack_lexer && options.flex) description.order = 'first';
  if (/popState|topState|conditionStack|stateStackSize/.test(whole)) sparePopsAtBottom(description);
  else replacePushes(description);

  reportHook(beforeActions, 'before every action', description, language);
  reportHook(atLoad, 'when the lexer is loaded', description, language);
  return { description, start: () => runnerOf(file, text) };
}

/** The rules of one action. A RegExp takes the first of its texts that fits, also where a later one is longer. */
function inOrderOfTries(list: readonly Made[], { texts = [] }: Subject, { order }: Description): Rule[] {
  const rules = list.map(({ rule, context }) => {
    if (context === undefined) return rule;
    if (order === 'longest')
      addTodo(
        rule,
        'what it gives back counts towards its length, and in the spec it does not',
        'end each rule that then beats it with a lookahead',
      );
    return { ...rule, pattern: `${rule.pattern === '(?:)' ? '' : asItem(rule.pattern!)}(?=${context})` };
  });
  const overlap = texts.some((text) => texts.some((other) => other !== text && other.startsWith(text)));
  if (rules.length === 1 || !overlap || !rules.every(({ literals }) => literals)) return rules;
  const reachable = texts.filter(
    (text, at) => !texts.slice(0, at).some((earlier) => text.startsWith(earlier)),
  );
  return reachable.flatMap((text) =>
    rules
      .filter(({ literals }) => literals!.includes(text))
      .map((rule) => rematched(rule, { literals: [text] })),
  );
}

/** With the option `flex` the longest rule wins, but each still takes what its RegExp does. */
function takeFirstAlternatives(description: Description): void {
  for (const rule of rulesOf(description)) {
    const tree = rule.isOff || rule.pattern === undefined ? undefined : treeOf(rule, description.fragments);
    if (!tree || isLazy(tree) || isFirstLongest(tree)) continue;
    rule.pattern = asItem(rule.pattern!) + LAZY_MARK;
    rule.notes.push(
      'The lazy end makes it take the first alternative that fits, as in jison, and not the longest.',
    );
  }
}

/** `begin()` pushes. Where nothing ever pops, it is meant to replace the mode, and the stack would only grow. */
function replacePushes(description: Description): void {
  for (const rule of rulesOf(description)) Object.assign(rule, { goto: rule.push?.at(-1), push: undefined });
}

interface JisonLexer {
  setInput(text: string, yy: object): void;
  lex(): string | number;
  unput(text: string): unknown;
  match: string;
  yytext: unknown;
}

function runnerOf(file: string, source: string): Runner {
  const lexer = new (requireJisonLex<new (source: string) => JisonLexer>(file))(source);
  const END = 1;
  // jison takes just one character off `match`, however many are put back.
  const { unput } = lexer;
  lexer.unput = function (text) {
    const { match } = this;
    unput.call(this, text);
    this.match = match.slice(0, Math.max(0, match.length - text.length));
    return this;
  };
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

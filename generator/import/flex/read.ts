import type { Action } from '../actions/cases.ts';
import { type Expression, nodesIn } from '../actions/code.ts';
import { type Made, reportHook, rulesOfActions } from '../actions/rules.ts';
import { Subject } from '../actions/subject.ts';
import { withinLimitsAt } from '../limits.ts';
import {
  changesMode,
  type Description,
  echoRule,
  newRule,
  type Reading,
  type Rule,
  rematched,
  type Todo,
} from '../model.ts';
import { asItem, END_OF_INPUT } from '../patterns/print.ts';
import { type Dialect, matchOf, setMatch, translate } from '../patterns/regexp.ts';
import { filled, patternOf } from '../patterns/trees.ts';
import { type CFunction, CProgram } from './c-program.ts';
import { FlexFile, type FlexRule } from './file.ts';
import { FlexLanguage, steers } from './language.ts';
import { countTrailingContext, type Trailing } from './trailing-context.ts';

const HOOKS = {
  YY_USER_ACTION: 'before every action',
  YY_BREAK: 'after every action',
  YY_USER_INIT: 'before the first token',
};

export function readFlex(file: string, text: string): Reading {
  const flex = new FlexFile(file, text);
  const lastOf = (options: RegExp): string | undefined =>
    flex.options.findLast((option) => options.test(option));
  const description: Description = {
    tool: 'flex',
    origin: { file, line: 1, col: 1 },
    order: 'longest',
    ignoreCase: /^case(less|-insensitive)$|^nocase(ful|-sensitive)$/.test(lastOf(/^(no)?case/) ?? ''),
    fragments: new Map(),
    start: 'INITIAL',
    modes: new Map([...flex.conditions.keys()].map((name) => [name, []])),
    todos: [],
  };
  const { modes, fragments } = description;
  const dialect: Dialect = { flags: 'u', fragments: flex.definitions.written, takesLongest: true };
  for (const [name, source] of flex.definitions.used) fragments.set(name, translate(source, dialect).pattern);

  const program = new CProgram();
  const language = new FlexLanguage(program, [...modes.keys()]);
  const prefix = /"(\w+)"/.exec(lastOf(/^prefix\b/) ?? '')?.[1];
  // With a prefix, flex gives each of these a second name.
  for (const name of prefix && prefix !== 'yy' ? ['text', 'leng', 'in', 'restart'] : [])
    program.read({ origin: description.origin, code: `#define ${prefix}${name} yy${name}` });
  for (const code of flex.prologue) program.add(code);
  const stray = flex.strayCode.map((code) => ({ ...code, body: program.read(code) }));
  for (const { body } of stray) program.declare(body);
  const contexts = new Map<Action, string>();
  const ended = new Set<string>();
  const bytesTodos = new Map<string, Todo>();
  const actions = flex.rules.map((written) => {
    const { origin, pattern, action: code } = written;
    const rule = ruleOf(written, description, dialect, bytesTodos);
    const body = program.read({ origin, code });
    const action = {
      subject: new Subject(rule, fragments),
      code,
      body,
      modes: modesOf(written, flex, ended),
    };
    if (pattern?.context !== undefined) contexts.set(action, translate(pattern.context, dialect).pattern);
    return action;
  });
  if (lastOf(/^(no)?default$/) !== 'nodefault')
    actions.push({
      subject: new Subject(echoRule(description, '[^]'), fragments),
      code: '',
      body: [],
      modes: [...modes.keys()],
    });
  const hooks = Object.entries(HOOKS).flatMap(([macro, when]) => {
    const definition = program.preprocessor.macros.has(macro) && flex.definitionOf(macro);
    return definition ? { ...definition, body: program.read({ ...definition, code: macro }), when } : [];
  });
  program.add(flex.epilogue);

  const trailing = new Map<Rule, Trailing>();
  for (const [action, byMode] of rulesOfActions(
    actions,
    description,
    language,
    (name) => program.variables.get(name) ?? 0,
  )) {
    const known = new Map<Made, Rule[]>();
    for (const [mode, list] of byMode) {
      for (const made of list) {
        if (!known.has(made)) known.set(made, withContext(made, contexts.get(action), description, trailing));
        modes.get(mode)!.push(...(made.rule.eof ? atEnd(made, mode, description) : known.get(made)!));
      }
    }
  }
  withinLimitsAt(description.origin, () => countTrailingContext(description, trailing));
  for (const code of stray) reportHook(code, 'on each call of yylex()', description, language);
  for (const hook of hooks) reportHook(hook, hook.when, description, language);
  reportOutsiders(program, language, description);
  return { description };
}

function ruleOf(
  { origin, pattern, written }: FlexRule,
  { ignoreCase }: Description,
  dialect: Dialect,
  todos: Map<string, Todo>,
): Rule {
  if (!pattern) return newRule(origin, { eof: true, ignoreCase });
  const rule = setMatch(newRule(origin, { ignoreCase }), written, () => matchOf(pattern.head, dialect));
  if (!pattern.takesBytes) return rule;
  const message =
    'its pattern takes single bytes beyond ASCII, and the spec takes the characters of those numbers';
  const hint = 'that is right for Latin-1; for UTF-8, write the characters that it is meant to take';
  if (!todos.has(message)) todos.set(message, { origin, message, hint });
  return { ...rule, todos: [...rule.todos, todos.get(message)!] };
}

/** An `<<EOF>>` rule without conditions is for the modes that have none yet. */
function modesOf({ conditions, pattern }: FlexRule, flex: FlexFile, ended: Set<string>): string[] {
  const all = [...flex.conditions.keys()];
  const unnamed = all.filter((name) => (pattern ? !flex.conditions.get(name) : !ended.has(name)));
  const modes = [...new Set(conditions.includes('*') ? all : conditions.length > 0 ? conditions : unnamed)];
  for (const name of pattern ? [] : modes) ended.add(name);
  return modes;
}

/** What an action gives back counts towards the length of its match, just as trailing context does. */
function withContext(
  made: Made,
  written: string | undefined,
  { fragments, ignoreCase }: Description,
  trailing: Map<Rule, Trailing>,
): Rule[] {
  const { rule } = made;
  // A part of a rule may heed letter case, where the whole does not.
  const own = written !== undefined && ignoreCase && !rule.ignoreCase ? `(?i:${written})` : written;
  const parts = [made.context ?? [], own ?? []].flat();
  if (parts.length === 0 || rule.isOff) return filled(rule, fragments);
  const context = parts.length > 1 ? parts.map(asItem).join('') : parts[0]!;
  return (changesMode(rule) ? [rule] : filled(rule, fragments)).map((one) => {
    const head = patternOf(one);
    trailing.set(one, { head, context });
    return Object.assign(one, {
      pattern: `${head === '(?:)' ? '' : asItem(head)}(?=${context})`,
      literals: undefined,
    });
  });
}

/** After an `<<EOF>>` action that leads to another mode and does not end the input, it is that mode's turn. */
function atEnd({ rule, stops }: Made, mode: string, { todos }: Description): Rule[] {
  const leaves = rule.pop !== undefined || (rule.push?.at(-1) ?? rule.goto ?? mode) !== mode;
  if (leaves && !stops && rule.error === undefined)
    return [rematched(rule, { eof: undefined, pattern: END_OF_INPUT })];
  if (!rule.skip) return [rule];
  todos.push(...rule.todos.filter((todo) => !todos.includes(todo)));
  return [];
}

/** Functions that no action calls are there for the parser, or for whoever else uses the scanner. */
function reportOutsiders({ functions }: CProgram, { followed }: FlexLanguage, { todos }: Description): void {
  const calling = (
    isSought: (callee: string, first: Expression | undefined, caller: string) => boolean,
  ): CFunction[] =>
    functions.filter(
      (one) =>
        !followed.has(one) &&
        nodesIn(one.body).some(
          (node) =>
            node.kind === 'call' &&
            node.callee.kind === 'name' &&
            isSought(node.callee.name, node.args[0], one.name),
        ),
    );
  const isInitial = (mode: Expression | undefined): boolean =>
    mode?.kind === 'name' ? mode.name === 'INITIAL' : mode?.kind === 'constant' && mode.value === 0;
  const steering = calling((callee, first) => steers(callee) && !(callee === 'BEGIN' && isInitial(first)));
  if (steering[0]) {
    todos.push({
      origin: steering[0].origin,
      message: `the mode or the input is changed from outside the rules, by ${steering.map(({ name }) => `${name}()`).join(', ')}`,
      hint: "the callers can use the lexer's `pushMode()`, `popMode()` and `take()`, or the option `mode`",
    });
  }
  const isScanner = (callee: string, caller: string): boolean =>
    caller === 'yylex' ? /lex|scan|token/i.test(callee) : callee === 'yylex' && caller !== 'main';
  for (const { name, origin } of calling((callee, _, caller) => isScanner(callee, caller))) {
    const message = `${name}() stands between the rules and their users, and the spec has the tokens of the rules`;
    todos.push({
      origin,
      message,
      hint: 'if it drops, adds or changes tokens, do the same around the new lexer',
      isHarmless: true,
    });
  }
}

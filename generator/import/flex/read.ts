import { asOneCharacter } from '../../pattern/shape.ts';
import { applyAction, CODE_HINT, filled, type Step } from '../actions/apply.ts';
import {
  addTodo,
  changesMode,
  type Description,
  echoRule,
  newRule,
  type Reading,
  type Rule,
} from '../model.ts';
import { asItem, END_OF_INPUT } from '../patterns/print.ts';
import { type Dialect, matchOf, setMatch, translate, Untranslatable } from '../patterns/regexp.ts';
import { patternOf, textsOf, treeOf } from '../patterns/trees.ts';
import { stepsOfFlex, withoutComments } from './actions.ts';
import { FlexFile, type FlexRule } from './file.ts';
import { readFlexPattern } from './patterns.ts';
import { countTrailingContext, type Trailing } from './trailing-context.ts';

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
  const dialect: Dialect = { flags: 'u', fragments: flex.definitions, takesLongest: true };
  for (const [name, source] of flex.definitions) {
    try {
      fragments.set(name, translate(readFlexPattern(source, 0, flex.definitions).head, dialect).pattern);
    } catch (error) {
      // flex reads a definition only where it is used.
      if (!(error instanceof Untranslatable)) throw error;
    }
  }

  const trailing = new Map<Rule, Trailing>();
  const all = [...modes.keys()];
  const ended = new Set<string>();
  for (const written of flex.rules) {
    const { conditions, pattern } = written;
    const unnamed = all.filter((name) => (pattern ? !flex.conditions.get(name) : !ended.has(name)));
    const rules = pattern ? readRule(written, description, dialect, trailing) : readEnd(written, description);
    for (const name of new Set(
      conditions.includes('*') ? all : conditions.length > 0 ? conditions : unnamed,
    )) {
      modes.get(name)!.push(...rules);
      if (!pattern) ended.add(name);
    }
  }
  countTrailingContext(description, trailing);
  if (lastOf(/^(no)?default$/) !== 'nodefault') {
    const echo = echoRule(description, '[^]');
    for (const rules of modes.values()) rules.push(echo);
  }
  reportHooks(flex, description);
  return { description };
}

const endsInput = (step: Step): boolean => step.kind === 'return' && step.text === '';

function readRule(
  { origin, pattern, written, action }: FlexRule,
  description: Description,
  dialect: Dialect,
  trailing: Map<Rule, Trailing>,
): Rule[] {
  const { fragments, ignoreCase } = description;
  const { head, context, problem } = pattern!;
  const rule = setMatch(newRule(origin, { ignoreCase }), written, () => {
    if (problem) throw new Untranslatable(problem);
    return matchOf(head, dialect);
  });
  const isOneCharacter = (): boolean => {
    const tree = rule.isOff ? undefined : treeOf({ ...rule, ignoreCase: false }, fragments);
    return (
      tree !== undefined &&
      (asOneCharacter(tree) !== undefined || textsOf(tree)?.every(({ length }) => length === 1) === true)
    );
  };
  const steps = stepsOfFlex(action, isOneCharacter, description.modes);
  const rules = applyAction(
    rule,
    steps.filter((step) => !endsInput(step)),
    action,
    fragments,
  );
  if (steps.some(endsInput))
    addTodo(
      rule,
      'its action ends the input',
      'give the rule a type, and stop reading at that token',
      action,
    );
  if (context === undefined || rule.isOff)
    return rules.flatMap((made) =>
      steps.some(({ kind }) => kind === 'give-back') && changesMode(made) ? made : filled(made, fragments),
    );
  const after = translate(context, dialect).pattern;
  return rules
    .flatMap((made) => (changesMode(made) ? made : filled(made, fragments)))
    .map((made) => {
      const before = patternOf(made);
      trailing.set(made, { head: before, context: after });
      return Object.assign(made, { pattern: `${asItem(before)}(?=${after})`, literals: undefined });
    });
}

/** An `<<EOF>>` action that neither returns nor ends the input is followed by that of the mode that it leads to. */
function readEnd({ origin, action }: FlexRule, { fragments, ignoreCase, modes }: Description): Rule[] {
  const steps = stepsOfFlex(action, () => false, modes);
  const [rule] = applyAction(
    newRule(origin, { eof: true, ignoreCase }),
    steps.filter((step) => !endsInput(step)),
    action,
    fragments,
  ) as [Rule];
  if (!rule.skip) return [rule];
  if (changesMode(rule) && !steps.some(endsInput))
    return [{ ...rule, eof: undefined, pattern: END_OF_INPUT }];
  return rule.todos.length > 0 ? [rule] : [];
}

function reportHooks(flex: FlexFile, { todos }: Description): void {
  const hint = CODE_HINT;
  for (const { origin, code } of flex.strayCode)
    if (withoutComments(code) !== '')
      todos.push({ origin, message: 'this code runs on each call of yylex()', hint, code });
  for (const macro of ['YY_USER_ACTION', 'YY_USER_INIT', 'YY_BREAK']) {
    const { origin, found } =
      flex.originOf(new RegExp(`^[ \\t]*#[ \\t]*define[ \\t]+${macro}\\b(?:.*\\\\\\n)*.*`, 'm')) ?? {};
    if (origin)
      todos.push({
        origin,
        message: `${macro} adds code to the lexer`,
        hint: `tokens have their own line and column; for the rest, ${hint}`,
        code: found![0],
      });
  }
}

// What the actions of jison and flex have in common: each is a row of steps, which come to one or more rules.
import { contains, subtract } from '../../charset/charset.ts';
import { SPACE } from '../../charset/named.ts';
import { asOneCharacter, charsOf, isNullable, withoutAssertions } from '../../pattern/shape.ts';
import {
  addTodo,
  type Conversion,
  changesMode,
  copyOf,
  type Fragments,
  type Rule,
  rematched,
} from '../model.ts';
import { printText } from '../patterns/print.ts';
import { patternOf, textsOf, treeOf, withoutEmpty } from '../patterns/trees.ts';

export type Step =
  | { kind: 'return' | 'push' | 'goto' | 'error'; text: string }
  | { kind: 'value'; value: Conversion }
  /** `return-text` makes the text the type, and `give-back` lexes all of the match again. */
  | { kind: 'pop' | 'more' | 'return-text' | 'give-back' }
  /** What data cannot say. */
  | { kind: 'code' };

export const CODE: Step = { kind: 'code' };
export const CODE_HINT = 'do that where the tokens are read, or delete the comment if it is not needed';

const HINTS: readonly [RegExp, string][] = [
  [/\b(unput|less|yyless)\b/, 'a lookahead in the pattern leaves text to be lexed again'],
  [/\b(YY_START|YYSTATE)\b/, '`push` and `pop` remember the mode to go back to'],
  [/\b(REJECT|reject)\b/, 'narrow the rule with a lookahead or `after`'],
  [/\b(yy)?input\s*\(/, 'let the pattern, `until` or a mode take that text'],
  [/\b(if|switch)\b|\?.*:/, 'give each outcome a rule, told apart by its pattern, a mode or `after`'],
  [
    /\byylval\b|\byytext\s*=(?!=)/,
    'convert the text with `value`, or with a function in the option `values`',
  ],
  [/\b(throw|yyerror|parseError|exit)\b/, 'give the rule an `error` with the message'],
];

/** Gives the rules that do, as nearly as data can, what a rule with this action does. */
export function applyAction(rule: Rule, steps: readonly Step[], code: string, fragments: Fragments): Rule[] {
  const has = (kind: Step['kind']): boolean => steps.some((step) => step.kind === kind);
  const isExact = applyModeSteps(rule, steps);
  for (const step of steps) {
    if (step.kind === 'return') rule.name = step.text;
    if (step.kind === 'error') rule.error = step.text;
    if (step.kind === 'value') rule.value = step.value;
  }
  const returns = has('return') || has('return-text') || has('error');
  if (!returns)
    Object.assign(
      rule,
      { value: undefined },
      has('more') && !rule.eof
        ? { name: 'PIECE', more: true }
        : { name: skippedName(rule, code, fragments), skip: true },
    );
  if (has('give-back') && changesMode(rule) && !rule.eof && !rule.isOff) {
    Object.assign(rule, { pattern: `(?=${patternOf(rule)})`, literals: undefined });
  }
  const report = (): void => {
    const hint = HINTS.find(([sign]) => sign.test(code))?.[1] ?? CODE_HINT;
    addTodo(rule, 'its action has code that a spec cannot hold', hint, code);
  };
  if (!isExact || has('code') || has('give-back') || (has('more') && (returns || has('value')))) report();
  if (!has('return-text')) return [rule];
  const rules = namedByText(rule, fragments);
  if (rules) return rules;
  rule.name = 'TEXT';
  addTodo(
    rule,
    'its type is its text, which can be too many things',
    'list those that the parser knows under `literals`',
    code,
  );
  return [rule];
}

/** Tells whether the keys of a rule can say all of it. */
function applyModeSteps(rule: Rule, steps: readonly Step[]): boolean {
  // Beneath `entered` lies the current mode, less as many as have been left.
  const entered: string[] = [];
  let left = 0;
  for (const step of steps) {
    if ((step.kind === 'pop' || step.kind === 'goto') && entered.pop() === undefined) left++;
    if (step.kind === 'push' || step.kind === 'goto') entered.push(step.text);
  }
  if (entered.length === 0) rule.pop = left || undefined;
  else if (left > 0) rule.goto = entered.shift();
  if (entered.length > 0) rule.push = entered;
  return left < 2 || rule.goto === undefined;
}

/** A spec names even what it skips. */
function skippedName(rule: Rule, code: string, fragments: Fragments): string {
  const tree = rule.isOff ? undefined : treeOf(rule, fragments);
  const taken = tree ? charsOf([withoutAssertions(tree)]) : [];
  if (taken.length > 0 && subtract(taken, SPACE).length === 0) return 'SPACE';
  return /comment/i.test(code) ? 'COMMENT' : 'SKIP';
}

/** The type for a character that an action returns. */
export function typeOfText(text: string): string {
  return /^\$|[\p{Cc}\u2028\u2029]/u.test(text) ? `'${printText(text).replaceAll('\\$', '$')}'` : text;
}

function namedByText(rule: Rule, fragments: Fragments): Rule[] | undefined {
  const tree = rule.isOff ? undefined : treeOf(rule, fragments);
  const one = (text: string): Rule => ({
    ...rematched(rule, { literals: [text] }),
    name: typeOfText(text),
    ignoreCase: false,
  });
  const texts = tree && textsOf(tree);
  if (texts) return [...new Set(texts)].filter(Boolean).map(one);
  const set = tree && asOneCharacter(tree);
  if (!set) return undefined;
  const ascii = Array.from({ length: 0x7f }, (_, code) => code).filter(
    (code) => (code >= 0x20 || code === 9 || code === 10) && contains(set, code),
  );
  const others = copyOf(rule, {
    name: 'CHARACTER',
    notes: ['In the original, the type of each of these is the character itself.'],
  });
  return [...ascii.map((code) => ({ ...one(String.fromCharCode(code)), isImplied: true })), others];
}

/** The rule without its empty matches, which a spec allows only with a change of mode. */
export function filled(rule: Rule, fragments: Fragments): Rule[] {
  const tree =
    rule.isOff || rule.pattern === undefined ? undefined : treeOf({ pattern: rule.pattern }, fragments);
  if (!tree || !isNullable(tree)) return [rule];
  const pattern = withoutEmpty(rule.pattern!, tree);
  return pattern === undefined ? [] : [rematched(rule, { pattern })];
}

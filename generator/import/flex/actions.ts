import { CODE, type Step, typeOfText } from '../actions/apply.ts';
import { C_TEXT } from './file.ts';

const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  f: '\f',
  v: '\v',
  a: '\x07',
  b: '\b',
  0: '\0',
};
/** The last argument of a call in a reentrant scanner. */
const SCANNER = '(?:,?\\w*scanner)?';

/** Each plain statement, without its blanks. */
const STATEMENTS: readonly [RegExp, (text: string, isOneCharacter: () => boolean) => Step[]][] = [
  [/^(?:|break|YY_BREAK)$/, () => []],
  [/^BEGIN[ (](\w+)\)?$/, (text) => [{ kind: 'goto', text: text === '0' ? 'INITIAL' : text }]],
  [new RegExp(`^yy_push_state\\((\\w+)${SCANNER}\\)$`), (text) => [{ kind: 'push', text }]],
  [new RegExp(`^yy_pop_state\\(${SCANNER}\\)$`), () => [{ kind: 'pop' }]],
  [/^yymore\(\)$/, () => [{ kind: 'more' }]],
  [/^yyless\(0\)$/, () => [{ kind: 'give-back' }]],
  [/^(?:yyterminate\(\)|return[ (](?:0|YY_NULL|YYEOF)\)?)$/, () => [{ kind: 'return', text: '' }]],
  [
    /^return[ (]?\(?(?:\(\w+\))?(?:yytext\[0\]|\*yytext)\)*$/,
    (_, isOne) => [...(isOne() ? [] : [CODE]), { kind: 'return-text' }],
  ],
  [
    /^return\(?'(\\?.)'\)?$/,
    (text) => [
      { kind: 'return', text: typeOfText(text.length > 1 ? (ESCAPES[text[1]!] ?? text[1]!) : text) },
    ],
  ],
  [/^return(?: |\(|(?=-))(?:\w+(?:::|\.))*(-?\w+)\)?$/, (text) => [{ kind: 'return', text }]],
  // As in `return TOKEN(PLUS)` and `return make_PLUS(loc)`.
  [/^return\b.*?(?:make_(\w+)|\b([A-Z][A-Z\d_]+)(?![\w(]))/, (text) => [CODE, { kind: 'return', text }]],
  [/^return\b/, () => [CODE, { kind: 'return', text: 'TOKEN' }]],
];

export function withoutComments(code: string): string {
  return code.replace(new RegExp(C_TEXT, 'g'), (text) => (text.startsWith('/') ? ' ' : text)).trim();
}

/** A `return` of no type ends the input. Of an action that branches, only the last `return` is kept. */
export function stepsOfFlex(
  code: string,
  isOneCharacter: () => boolean,
  modes: { has(name: string): boolean },
): Step[] {
  const statements = [''];
  for (const [piece] of withoutComments(code).matchAll(
    new RegExp(`${C_TEXT.source}|\\w+\\s+(?=\\w)|[^]`, 'g'),
  )) {
    if (';{}'.includes(piece)) statements.push('');
    else statements.push(statements.pop() + (/^\s$/.test(piece) ? '' : piece.replace(/^(\w+)\s+$/, '$1 ')));
  }
  const stepsOf = (statement: string): Step[] => {
    for (const [shape, make] of STATEMENTS) {
      const found = shape.exec(statement);
      if (found) return make(found[1] ?? found[2] ?? '', isOneCharacter);
    }
    return [CODE];
  };
  const returns = ({ kind }: Step): boolean => kind.startsWith('return');
  if (statements.some((statement) => /^(if|else|switch|for|while|do)\b/.test(statement))) {
    const inner = statements.map((statement) =>
      statement.replace(/^(if|else|case|default)\b.*?\b(?=return\b)/, ''),
    );
    return [CODE, ...inner.flatMap(stepsOf).filter(returns).slice(-1)];
  }
  // `BEGIN` may also be given a variable.
  const isKnown = (step: Step): boolean =>
    (step.kind !== 'goto' && step.kind !== 'push') || modes.has(step.text);
  const steps = statements.flatMap(stepsOf).map((step) => (isKnown(step) ? step : CODE));
  return steps.slice(0, steps.findIndex(returns) + 1 || undefined);
}

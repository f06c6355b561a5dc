import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';
import { errorOf, SUMS } from './specs.ts';

const { plyLexer, LexError } = await lexerOf(SUMS);

function lexerOn(source, options) {
  const lexer = plyLexer(options);
  lexer.input(source);
  return lexer;
}

/** Recursive descent on nothing but `token()`, as in a parser ported from Python. */
function evaluate(lexer) {
  let token = lexer.token();
  const take = (type) => {
    const taken = token;
    if (taken?.type !== type) throw new SyntaxError(`line ${taken.lineno}, position ${taken.lexpos}`);
    token = lexer.token();
    return taken;
  };
  const chain = (operator, operand, combine) => () => {
    let value = operand();
    while (token?.type === operator && take(operator)) value = combine(value, operand());
    return value;
  };
  const atom = () =>
    token.type === 'LPAREN' ? [take('LPAREN'), sum(), take('RPAREN')][1] : take('NUMBER').value;
  const product = chain('STAR', atom, (left, right) => left * right);
  const sum = chain('PLUS', product, (left, right) => left + right);
  return sum();
}

test('a parser gets a value, and the place of a syntax error', () => {
  assert.is(evaluate(lexerOn('2 * (3 + 4) + 1')), 15);
  assert.is(evaluate(lexerOn('2 * 3', { values: { NUMBER: BigInt } })), 6n);
  assert.throws(() => evaluate(lexerOn('1 +\n 2 + * 3')), /line 2, position 9/);
});

test('tokens and attributes equal those recorded from PLY 3.11, whose t_error skipped one character', () => {
  const lexer = lexerOn('\n12 + ab\n  "x\ny" ? 3\n');
  const steps = [];
  const drain = () => {
    for (const { type, value, lineno, lexpos } of lexer) {
      steps.push([type, value, lineno, lexpos, lexer.lineno, lexer.lexpos, lexer.current_state()]);
    }
  };
  assert.instance(errorOf(drain), LexError);
  assert.is(lexer.lexdata[lexer.lexpos], '?');
  lexer.skip(1);
  drain();
  assert.equal(steps, [
    ['NUMBER', 12, 2, 1, 2, 3, 'main'],
    ['PLUS', '+', 2, 4, 2, 5, 'main'],
    ['IDENT', 'ab', 2, 6, 2, 8, 'main'],
    ['QUOTE', '"', 3, 11, 3, 12, 'string'],
    ['TEXT', 'x\ny', 3, 12, 4, 15, 'string'],
    ['QUOTE', '"', 4, 15, 4, 16, 'main'],
    ['NUMBER', 3, 4, 19, 4, 20, 'main'],
  ]);
  assert.equal([lexer.token(), lexer.token()], [null, null]);
});

test('lineno and lexpos can be set, and input() starts afresh', () => {
  const lexer = lexerOn('a\nb "c');
  lexer.lineno = 10;
  assert.equal(
    Array.from(lexer, ({ lineno }) => lineno),
    [10, 11, 11, 11],
  );
  lexer.input('1\n2');
  lexer.skip(99);
  assert.is(lexer.token(), null);
  lexer.lexpos = 1;
  assert.equal(lexer.token(), { type: 'NUMBER', value: 2, lineno: 2, lexpos: 2 });
});

test('a clone looks ahead without moving the original', () => {
  const lexer = lexerOn('"a" 1');
  lexer.token();
  lexer.lineno = 5;
  assert.equal([...lexer.clone()], [...lexer]);
});

test('a parser steers the mode', () => {
  const lexer = lexerOn('1 +');
  lexer.push_state('string');
  assert.is(lexer.clone().token().value, '1 +');
  lexer.pop_state();
  assert.is(lexer.token().value, 1);
  lexer.begin('string');
  lexer.pop_state();
  assert.equal([lexer.token().value, lexer.current_state()], [' +', 'string']);
});

test('a lexer of one mode knows only that', async () => {
  const lexer = (
    await lexerOf({ adapters: ['ply'], modes: { INITIAL: [{ name: 'A', literal: 'a' }] } })
  ).plyLexer();
  lexer.push_state('INITIAL');
  lexer.pop_state();
  assert.is(lexer.current_state(), 'INITIAL');
  assert.throws(() => lexer.begin('other'), /invalid mode "other"/);
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';
import { messagesOf } from '../support/outlines.ts';

test('`types` are for take(), and may be named wherever a type may', async () => {
  const { Lexer, Kind, match } = await lexerOf(`
types: [RAW, A]
styles: { string: RAW }
tokens: [{ name: B, literal: a, after: RAW }, { name: A, literal: a }]`);
  const lexer = new Lexer('a??a');
  assert.equal([lexer.next().type, lexer.take('RAW', 2).value, lexer.next().type], ['A', '??', 'B']);
  assert.equal([Kind.B, Kind.A, Kind.RAW, match('RAW', 'a')], [1, 2, 3, -1]);
  assert.equal(messagesOf({ types: ['ERROR'], tokens: [{ name: 'A', literal: 'a' }] }), [
    'ERROR is the type of error tokens',
  ]);
});

test('`pop` comes before `goto` and `push`, also for variables, brackets and maxDepth', async () => {
  const { Lexer } = await lexerOf(`
variables: { v: '0' }
brackets: { L: R }
tokens: [{ include: all }]
modes:
  a: [{ include: all }]
  b: [{ include: all }]
  all:
    - { name: IN, pattern: 'a(?<v>\\d)', push: a }
    - { name: SWAP, pattern: 'b(?<v>\\d)', pop: true, push: b }
    - { name: JUMP, literal: j, pop: true, goto: b }
    - { name: OUT, literal: o, pop: true }
    - { name: L, literal: (, pop: true, push: [b, b] }
    - { name: R, literal: ) }
    - { name: V, pattern: '\\k<v>' }`);
  const modesIn = (input, options) => {
    const lexer = new Lexer(input, options);
    return Array.from(lexer, () => lexer.mode).join(' ');
  };
  assert.is(modesIn('a1b22o0', { maxDepth: 1 }), 'a b b main main');
  assert.is(modesIn('a1a2j1o0'), 'a a b b main main');
  assert.is(modesIn('a1a2()'), 'a a b a');
  assert.is(modesIn('j', { tolerant: true }), 'main');
  assert.throws(() => modesIn('b1'), /no mode to return to/);
  assert.throws(() => modesIn('a1()', { maxDepth: 1 }), /more than 1 nested modes/);
});

test.run();

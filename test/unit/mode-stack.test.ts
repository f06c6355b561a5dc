// The option `mode` as a list, in every way of lexing.
import { createToken } from 'chevrotain';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cut, lexChunks, lexerOf } from '../support/lexers.ts';

const language = await lexerOf(`
adapters: [editor, nearley, chevrotain, jison, ply]
modes:
  main: [{ name: MAIN, literal: x }]
  list: [{ name: LIST, literal: x }, { name: CLOSE, literal: ')', pop: true }]
  text: [{ name: TEXT, literal: x }, { name: CLOSE, literal: ')', pop: true }]`);
const { Lexer } = language;
const options = { mode: ['main', 'list', 'text'] };
const SOURCE = 'x)x)x';
const TYPES = ['TEXT', 'CLOSE', 'LIST', 'CLOSE', 'MAIN'];
const typesOf = (tokens) => Array.from(tokens, ({ type }) => type);

test('the last mode is current, and each pop returns to the one before', () => {
  assert.equal(typesOf(language.tokenize(SOURCE, options)), TYPES);
  assert.equal(typesOf(lexChunks(language, cut(SOURCE, [1]), options).tokens), TYPES);
  assert.throws(
    () => language.tokenize('))', { mode: ['list', 'text'] }),
    /no mode to return to from "list"/,
  );
});

test('a state holds the stack, and reset() makes it again', () => {
  const lexer = new Lexer(SOURCE, options);
  const other = new Lexer(SOURCE);
  other.restore(lexer.save());
  assert.equal(typesOf(other), TYPES);
  lexer.peek(4);
  assert.equal(typesOf(lexer), TYPES);
  assert.equal(typesOf(lexer.reset(SOURCE)), TYPES);
});

test('a document keeps it through edits', () => {
  const document = new language.TokenDocument('x', options);
  document.edit(0, 1, SOURCE);
  assert.equal(typesOf(document.tokens()), TYPES);
});

test('so does each adapter', () => {
  const nearley = language.nearleyLexer(options);
  assert.equal(typesOf(nearley.clone().reset(SOURCE)), TYPES);
  assert.equal([...typesOf(nearley.reset('x)')), ...typesOf(nearley.reset('x)x', nearley.save()))], TYPES);

  const ply = language.plyLexer(options);
  ply.input(SOURCE);
  assert.equal(typesOf(ply.clone()), TYPES);

  const jison = language.jisonLexer(options).setInput(SOURCE);
  assert.equal(
    TYPES.map(() => jison.lex()),
    TYPES,
  );
  jison.begin('INITIAL');
  assert.is(jison.topState(), 'main');

  const types = [...new Set(TYPES)].map((name) => createToken({ name }));
  const { tokens } = language.chevrotainLexer(types, options).tokenize(SOURCE);
  assert.equal(
    tokens.map(({ tokenType }) => tokenType.name),
    TYPES,
  );
});

test('an empty list, or a name that is no mode, is refused', () => {
  assert.throws(() => new Lexer('', { mode: [] }), /invalid mode \[\]/);
  assert.throws(() => new Lexer('', { mode: ['other', 'main'] }), /invalid mode "other"/);
});

test.run();

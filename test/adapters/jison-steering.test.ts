// What a grammar's actions and error handlers do with `yy.lexer`, beside jison's own lexer.
import fc from 'fast-check';
import jison from 'jison';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';
import { runs } from '../support/suite.ts';
import { errorOf } from './specs.ts';

const { jisonLexer, LexError } = await lexerOf(`
adapters: [jison]
tokens:
  - { name: SPACE, pattern: '\\s+', skip: true }
  - { name: WORD, pattern: '[a-z]+' }
  - { name: QUOTE, literal: '"', push: string }
modes:
  string:
    - { name: QUOTE, literal: '"', pop: true }
    - { name: TEXT, pattern: '[^"]+' }`);
const rules = [
  ['\\s+', ''],
  ['[a-z]+', 'return "WORD"'],
  ['"', 'this.begin("string"); return "QUOTE"'],
  [['string'], '"', 'this.popState(); return "QUOTE"'],
  [['string'], '[^"]+', 'return "TEXT"'],
];
const bnf = {
  all: [['list', 'return $1']],
  list: [['', '$$ = []'], ...['WORD', 'TEXT'].map((type) => [`list ${type}`, '$$ = [...$1, $2]'])],
};
// jison changes the rules that it is given.
const theirParser = () =>
  new jison.Parser({ lex: { startConditions: { string: 1 }, rules: structuredClone(rules) }, bnf });
const ourParser = () => Object.assign(new jison.Parser({ bnf }), { lexer: jisonLexer() });
const { lexer: theirs } = theirParser();
const agreeOn = (source, use) =>
  assert.equal(...[jisonLexer(), theirs].map((lexer) => use(Object.create(lexer).setInput(source, {}))));
const named = (mode) => (mode === 'main' ? 'INITIAL' : mode);
const text = fc.string({ unit: fc.constantFrom('a', 'bcdefghijkl', ' ', '\n', '"'), maxLength: 15 });

test('the modes and the text round a token are those of jison, after any calls', () => {
  const call = fc.oneof(
    { arbitrary: fc.constant(['lex']), weight: 3 },
    fc.constant(['popState']),
    fc.tuple(fc.constantFrom('begin', 'pushState'), fc.constantFrom('INITIAL', 'string')),
  );
  const property = fc.property(text, fc.array(call, { maxLength: 25, size: 'max' }), (source, calls) =>
    agreeOn(source, (lexer) =>
      calls.map(([method, ...args]) => [
        named(lexer[method](...args)),
        [lexer.stateStackSize(), ...lexer.conditionStack.map(named)],
        [undefined, 0, 1, -1, 2, 9].map((under) => named(lexer.topState(under))),
        [lexer.matched, lexer.pastInput(), lexer.upcomingInput(), lexer.EOF],
      ]),
    ),
  );
  fc.assert(property, runs(500, 1));
});

test('less(), unput() and input() lead to the tokens that they do in jison', () => {
  const changes = fc.array(fc.tuple(fc.constantFrom('less', 'unput', 'input', 'none'), fc.nat(4)), {
    maxLength: 12,
  });
  // jison's own unput() miscounts across lines.
  const line = text.map((source) => source.replaceAll('\n', ' '));
  const property = fc.property(line, changes, (source, changes) =>
    agreeOn(source, (lexer) =>
      changes.map(([change, length]) => {
        const name = lexer.lex();
        if (name === lexer.EOF) return name;
        if (change === 'less') lexer.less(length);
        if (change === 'unput') lexer.unput(lexer.match.slice(length));
        const isLast = lexer.upcomingInput() === lexer.match || lexer.match.length >= 20;
        const unit = change === 'input' && !isLast && lexer.input();
        return [name, unit, lexer.yytext, lexer.yyleng, lexer.yylloc];
      }),
    ),
  );
  fc.assert(property, runs(500, 2));
});

test('text that is given back takes its lines with it', () => {
  const lexer = jisonLexer().setInput('"a\nb\nc"');
  lexer.lex();
  lexer.lex();
  lexer.less(3);
  assert.equal(
    [lexer.match, lexer.matched, lexer.yylineno, lexer.yylloc],
    ['a\nb', '"a\nb', 1, { first_line: 1, last_line: 2, first_column: 1, last_column: 1 }],
  );
  assert.equal([lexer.next(), lexer.yytext, lexer.yylineno], ['TEXT', '\nc', 2]);
});

test('what cannot work says so, and changes nothing', () => {
  const lexer = jisonLexer().setInput('ab cd');
  lexer.lex();
  assert.throws(() => lexer.unput(';'), /unput\(\) cannot change the source: .* ";" was not/);
  assert.throws(() => lexer.more(), /more\(\) is not supported/);
  assert.throws(() => lexer.reject(), /reject\(\) is not supported/);
  assert.throws(() => lexer.begin('other'), /invalid mode "other"/);
  assert.equal([lexer.lex(), lexer.yytext], ['WORD', 'cd']);
});

test('INITIAL is the mode of the options, or a mode of that name, or the only one', async () => {
  const modeAfter = (lexer) => [lexer.begin('INITIAL'), lexer.topState(), lexer.stateStackSize()].slice(1);
  const tokens = [{ name: 'A', literal: 'a' }];
  const one = await lexerOf({ adapters: ['jison'], tokens });
  const two = await lexerOf({ adapters: ['jison'], tokens, modes: { INITIAL: tokens } });
  assert.equal([jisonLexer({ mode: 'string' }), two.jisonLexer(), one.jisonLexer()].map(modeAfter), [
    ['string', 2],
    ['INITIAL', 2],
    ['main', 2],
  ]);
});

const agreeWith = (use) => assert.equal(use(ourParser()), use(theirParser()));

test("an error in lexing reaches yy.parseError with jison's heading and hash", () => {
  agreeWith((parser) => {
    parser.yy.parseError = function (message, hash) {
      throw [this === parser, message.split('\n')[0], hash];
    };
    return errorOf(() => parser.parse('a\n b ? c'));
  });
});

test('a handler that takes input or changes the mode lets lexing go on', () => {
  for (const mend of [(lexer) => lexer.input(), (lexer) => lexer.begin('string')]) {
    agreeWith((parser) => {
      let lexer;
      const { setInput } = parser.lexer;
      parser.lexer.setInput = function (...args) {
        lexer = this;
        return setInput.apply(this, args);
      };
      parser.yy.parseError = () => void mend(lexer);
      return parser.parse('a ?? b');
    });
  }
});

test('a handler on the lexer, or on the prototype of the parser, is called too', () => {
  const parseError = (_, hash) => {
    throw hash;
  };
  agreeWith((parser) => errorOf(() => Object.assign(parser.lexer, { parseError }) && parser.parse('?')));
  agreeWith((parser) => errorOf(() => Object.create(Object.assign(parser, { parseError })).parse('?')));
});

test('with no handler, or one that does nothing, the LexError is thrown with the hash', () => {
  const { hash } = errorOf(() => theirParser().parse('a\n ?'));
  const told = [];
  for (const yy of [{}, { parseError: (message) => told.push(message) }]) {
    const error = errorOf(() => Object.assign(ourParser(), { yy }).parse('a\n ?'));
    assert.equal([error instanceof LexError, error.line, error.col, error.hash], [true, 2, 2, hash]);
  }
  assert.equal(told, [
    'Lexical error on line 2. Unrecognized text.\n<input>:2:2: unexpected character "?"\n   ?\n   ^',
  ]);
  const alone = jisonLexer().setInput('?');
  assert.is(errorOf(() => alone.lex()).message, alone.showPosition());
});

test.run();

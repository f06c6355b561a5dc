import { CstParser, createToken, EOF, Lexer } from 'chevrotain';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';
import { runs } from '../support/suite.ts';
import { OUTLINE, SUMS } from './specs.ts';

const { chevrotainLexer } = await lexerOf(SUMS);
const outline = await lexerOf(OUTLINE);
const typesOf = (names) => Object.fromEntries(names.split(' ').map((name) => [name, createToken({ name })]));
const Operator = createToken({ name: 'Operator' });
const T = {
  ...typesOf('RPAREN LPAREN QUOTE TEXT'),
  NUMBER: createToken({ name: 'Integer' }),
  PLUS: createToken({ name: 'PLUS', categories: Operator }),
  STAR: createToken({ name: 'STAR', categories: Operator }),
  Operator,
};

class SumParser extends CstParser {
  constructor() {
    super(T, { nodeLocationTracking: 'full' });
    this.RULE('sum', () => {
      this.SUBRULE(this.atom);
      this.MANY(() => [this.CONSUME(Operator), this.SUBRULE2(this.atom)]);
    });
    this.RULE('atom', () =>
      this.OR([
        { ALT: () => this.CONSUME(T.NUMBER) },
        { ALT: () => [this.CONSUME(T.LPAREN), this.SUBRULE(this.sum), this.CONSUME(T.RPAREN)] },
      ]),
    );
    this.performSelfAnalysis();
  }
}

function evaluate({ children: { atom, Operator: operators } }) {
  return atom
    .map(({ children }) => children.Integer?.[0].payload ?? evaluate(children.sum[0]))
    .reduce((left, right, at) => (operators[at - 1].tokenType === T.PLUS ? left + right : left * right));
}

function parse(source, options) {
  const parser = new SumParser();
  parser.input = chevrotainLexer(T, options).tokenize(source).tokens;
  return { tree: parser.sum(), errors: parser.errors };
}

const comparable = (result) => ({ ...result, errors: result.errors.map(({ message, ...place }) => place) });
const images = (tokens) => tokens.map(({ image }) => image);

test('a CstParser parses the tokens, with categories, payloads and locations', () => {
  const { tree, errors } = parse(' 2 * (3 +\n 40)');
  assert.equal([errors, evaluate(tree)], [[], 86]);
  assert.equal(tree.location, {
    startOffset: 1,
    startLine: 1,
    startColumn: 2,
    endOffset: 13,
    endLine: 2,
    endColumn: 4,
  });
  assert.is(evaluate(parse('2 * 3', { values: { NUMBER: BigInt } }).tree), 6n);
});

test('a syntax error is at the right token', () => {
  const [{ token }] = parse('1 +\n 2 * * 3').errors;
  assert.equal([token.image, token.startLine, token.startColumn], ['*', 2, 6]);
});

test("tokens, groups and the places of errors equal those of chevrotain's own lexer", async () => {
  const patterns = { SPACE: '[ \\n]+', COMMENT: '#[a-z]*', WORD: '[a-z😀]+', STRING: '"[^"]*"' };
  const groups = { SPACE: { group: Lexer.SKIPPED }, COMMENT: { group: 'comments' } };
  const rules = Object.entries(patterns).map(([name, pattern]) => ({ name, pattern }));
  const types = rules.map(({ name, pattern }) =>
    createToken({ name, pattern: new RegExp(pattern), ...groups[name] }),
  );
  const ours = (await lexerOf({ adapters: ['chevrotain'], tokens: rules })).chevrotainLexer(types);
  const theirs = new Lexer(types);
  const text = fc.string({ unit: fc.constantFrom('a', '😀', ' ', '\n', '"', '#', '?'), maxLength: 20 });
  const property = fc.property(text, (source) =>
    assert.equal(comparable(ours.tokenize(source)), comparable(theirs.tokenize(source))),
  );
  fc.assert(property, runs(500, 1));
});

const WORD = createToken({ name: 'WORD', pattern: /[a-z]+/ });
const NOTE = createToken({ name: 'NOTE', pattern: /#/, group: 'notes' });
const OPEN = createToken({ name: 'OPEN', pattern: /</, push_mode: 'tag' });
const CLOSE = createToken({ name: 'CLOSE', pattern: />/, pop_mode: true });
const NAME = createToken({ name: 'NAME', pattern: /[a-z]/ });
const MODES = { text: [WORD, NOTE, OPEN], tag: [NAME, NOTE, OPEN, CLOSE] };
const shared = [
  { name: 'NOTE', literal: '#' },
  { name: 'OPEN', literal: '<', push: 'tag' },
];
const tags = await lexerOf({
  adapters: ['chevrotain'],
  tokens: [{ name: 'WORD', pattern: '[a-z]+' }, ...shared],
  modes: { tag: [{ name: 'NAME', pattern: '[a-z]' }, ...shared, { name: 'CLOSE', literal: '>', pop: true }] },
});

test("{ modes, defaultMode } gives what chevrotain's own lexer gives, whatever the spec calls its first mode", () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'bc', '<', '<a>', '#', '?'), maxLength: 12 });
  for (const defaultMode of Object.keys(MODES)) {
    const ours = tags.chevrotainLexer({ modes: MODES, defaultMode });
    const theirs = new Lexer({ modes: MODES, defaultMode });
    const property = fc.property(text, fc.constantFrom(undefined, defaultMode, 'tag'), (source, mode) =>
      assert.equal(comparable(ours.tokenize(source, mode)), comparable(theirs.tokenize(source, mode))),
    );
    fc.assert(property, runs(300, 2));
  }
});

test('with recoveryEnabled: false, it stops where chevrotain stops', () => {
  const definition = { modes: MODES, defaultMode: 'text' };
  const outcome = (lexer) => {
    const { tokens, errors } = lexer.tokenize('a<b?c>?');
    return [tokens, errors.map(({ offset }) => offset)];
  };
  const config = { recoveryEnabled: false };
  assert.equal(outcome(tags.chevrotainLexer(definition, config)), outcome(new Lexer(definition, config)));
});

test('what is no vocabulary, or an ambiguous one, is refused at once', () => {
  for (const wrong of [{ modes: MODES }, [WORD, undefined], MODES]) {
    assert.throws(() => tags.chevrotainLexer(wrong), /takes token types: in a list, in an object, or as/);
  }
  assert.throws(
    () => tags.chevrotainLexer({ modes: MODES, defaultMode: 'txt' }),
    /invalid defaultMode "txt"/,
  );
  assert.throws(() => tags.chevrotainLexer([WORD]).tokenize('', 'text'), /invalid mode "text"/);
  const namesake = createToken({ name: 'WORD' });
  assert.throws(() => tags.chevrotainLexer([WORD, namesake]), /two token types are named WORD/);
  const { tokens } = tags.chevrotainLexer({ WORD, OPEN, NAME: namesake }).tokenize('a<b');
  assert.equal(
    tokens.map(({ tokenTypeIdx }) => tokenTypeIdx),
    [WORD, OPEN, namesake].map(({ tokenTypeIdx }) => tokenTypeIdx),
  );
});

test('a token that ends in a line break ends on that line, and an empty one before it begins', () => {
  const types = [...Object.values(typesOf('WORD NEWLINE INDENT DEDENT')), EOF];
  const { tokens } = outline.chevrotainLexer(types).tokenize('a\r\n  b');
  const spans = tokens.map(
    (t) =>
      `${t.tokenType.name} ${t.startOffset}-${t.endOffset} ${t.startLine}:${t.startColumn}-${t.endLine}:${t.endColumn}`,
  );
  assert.equal(spans, [
    'WORD 0-0 1:1-1:1',
    'NEWLINE 1-2 1:2-1:3',
    'INDENT 3-4 2:1-2:2',
    'WORD 5-5 2:3-2:3',
    'NEWLINE 6-5 2:4-2:3',
    'DEDENT 6-5 2:4-2:3',
    'EOF 6-5 2:4-2:3',
  ]);
});

test('lexing goes on after an error, unless tolerant is false', () => {
  const place = { offset: 4, line: 2, column: 3 };
  const tolerant = chevrotainLexer(T).tokenize('1\n+ ?? 2');
  assert.equal(images(tolerant.tokens), ['1', '+', '2']);
  assert.equal(tolerant.errors, [{ ...place, length: 2, message: 'unexpected character' }]);
  const strict = chevrotainLexer(T, { tolerant: false }).tokenize('1\n+ ?? 2');
  assert.equal(images(strict.tokens), ['1', '+']);
  assert.equal(strict.errors, [{ ...place, length: 1, message: 'unexpected character "?"' }]);
});

test('an error token is delivered too if it has a token type', () => {
  const { tokens, errors } = chevrotainLexer({ ...T, ...typesOf('ERROR') }).tokenize('1 ??');
  assert.equal([images(tokens), errors.length], [['1', '??'], 1]);
});

test('a token without a token type is an error', () => {
  const message = 'unexpected IDENT: chevrotainLexer() has no token type for it';
  assert.equal(chevrotainLexer(T).tokenize('1 + pi').errors, [
    { offset: 4, line: 1, column: 5, length: 2, message },
  ]);
});

test('skipped tokens can be kept in a group, and a call can name its mode', () => {
  const SPACE = createToken({ name: 'SPACE', group: Lexer.SKIPPED });
  const COMMENT = createToken({ name: 'COMMENT', group: 'comments' });
  const lexer = chevrotainLexer({ ...T, SPACE, COMMENT }, { keepSkipped: true });
  const { tokens, groups, errors } = lexer.tokenize('1 # one');
  assert.equal([images(tokens), images(groups.comments), errors], [['1'], ['# one'], []]);
  assert.equal(images(lexer.tokenize('1 # one', 'string').tokens), ['1 # one']);
});

test('tokenTypeIdx is read when it is needed', () => {
  const NUMBER = { name: 'NUMBER' };
  const lexer = chevrotainLexer([NUMBER]);
  assert.throws(() => lexer.tokenize('1'), /NUMBER has no tokenTypeIdx/);
  new CstParser([NUMBER]);
  assert.type(NUMBER.tokenTypeIdx, 'number');
  assert.is(lexer.tokenize('1').tokens[0].tokenTypeIdx, NUMBER.tokenTypeIdx);
});

test.run();

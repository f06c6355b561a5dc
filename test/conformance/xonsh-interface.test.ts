import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { getTokens, Lexer } from '../../specs/xonsh/index.ts';
import { countReads } from '../support/count-reads.ts';

const values = (tokens) => Array.from(tokens, ({ value }) => value);

test('xonsh: token() gives each token and then null, and remembers the latest two', () => {
  const lexer = new Lexer();
  assert.equal([lexer.token(), lexer.fname, lexer.lineno], [null, '', 1]);
  lexer.input('\nx y');
  const x = lexer.token();
  assert.equal(x, { type: 'NAME', value: 'x', lineno: 2, lexpos: 0 });
  const y = lexer.token();
  assert.equal([lexer.beforelast, lexer.last, lexer.lineno], [x, y, 2]);
  assert.equal([lexer.token(), lexer.beforelast, lexer.last, lexer.lineno], [null, y, null, 2]);
  assert.equal([lexer.token(), lexer.beforelast], [null, null]);
});

test('xonsh: input() starts afresh and keeps last; reset() drops both', () => {
  const lexer = new Lexer();
  lexer.input('$(a b');
  const opener = lexer.token();
  lexer.input('c d e');
  assert.is(lexer.last, opener);
  assert.equal(values([lexer.token(), lexer.token()]), ['c', 'd']);
  lexer.reset();
  assert.equal([lexer.last, lexer.beforelast, lexer.token()], [null, null, null]);
});

test('xonsh: a loop that breaks leaves the other tokens to come', () => {
  const lexer = new Lexer();
  lexer.input('a b c');
  const [first] = lexer;
  assert.equal(values([first, ...lexer]), ['a', 'b', 'c']);
});

test('xonsh: split() drops the current input', () => {
  const lexer = new Lexer();
  lexer.input('a b');
  assert.equal(lexer.split('git show issue#12 # why'), ['git', 'show', 'issue#12']);
  assert.is(lexer.token(), null);
});

test('xonsh: tokens names each type of xonsh once, and none that only the spec has', () => {
  const { tokens } = new Lexer();
  assert.is(new Set(tokens).size, tokens.length);
  const named = 'WS NAME ERRORTOKEN INDENT AND NONE TYPE ATBANG_LPAREN IOREDIRECT2 FSTRING_END'.split(' ');
  assert.equal(
    [...named, '', 'BLANKS', 'COMMENT', 'NL', 'CONTINUATION'].filter((type) => tokens.includes(type)),
    named,
  );
});

test('xonsh: options come as an object, or to getTokens() in the order of get_tokens', () => {
  const source = 'a#b 2>10 (';
  const expected = ['a', '#', 'b', ' ', '2', '>', '', '10', ' ', '('];
  const options = { tolerant: true, pymode: false, tokenizeIoredirects: false, isSubproc: true };
  assert.equal(values(getTokens(source, options)), expected);
  assert.equal(values(getTokens(source, true, false, false, true)), expected);
  assert.equal(values(getTokens('$(@($(2>1)))', { tokenizeIoredirects: false })).slice(3, 7), [
    '2',
    '>',
    '',
    '1',
  ]);
  const lexer = new Lexer();
  lexer.input('a#b', true);
  assert.equal(values(lexer), ['a', '#', 'b']);
  assert.throws(() => new Lexer(true), /options must be an object/);
  assert.throws(() => lexer.input(undefined), /source must be a string/);
});

test('xonsh: reads only a little past the token that is asked for', () => {
  const readsOf = (lines) =>
    countReads(() => {
      const lexer = new Lexer();
      lexer.input('x = $(ls -l)\n'.repeat(lines));
      assert.is(lexer.token().value, 'x');
    });
  assert.is(readsOf(100_000), readsOf(1000));
});

for (const unit of ['a 😀 ', '$(', '(]', '\\"', '\\`', '@r', ' ', 'a>', "'\\\n", '"""\\', '$(a)\n', '\r#']) {
  test(`xonsh: is linear in repeats of ${JSON.stringify(unit)}`, () => {
    for (const pymode of [true, false]) {
      const readsOf = (count) =>
        countReads(() => {
          const source = unit.repeat(count);
          Array.from(getTokens(source, { pymode }));
          new Lexer({ pymode }).split(source);
        });
      // The shorter must not fit in one block of the ring.
      const growth = readsOf(20000 / unit.length) / readsOf(5000 / unit.length);
      assert.ok(growth < 5, `4 times the text took ${growth} times the reads`);
    }
  });
}

test.run();

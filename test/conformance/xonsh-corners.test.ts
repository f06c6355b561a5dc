import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { getTokens, Lexer } from '../../specs/xonsh/index.ts';

// Model-labelled cases that no record covers. A token is `TYPE value`, with ` @line:column` where that matters.
const COMMAND = { pymode: false };
const TOLERANT = { tolerant: true };

const AS_IN_XONSH = [
  ['\ufeffand 😀', {}, ['AND and @1:0', 'ERRORTOKEN 😀 @1:4']],
  ['2>path', COMMAND, ['IOREDIRECT2 2>p', 'WS  @1:3', 'NAME ath']],
  ['a >#c', COMMAND, ['NAME a', 'WS  ', 'GT >', 'WS  @1:3']],
  ['x # c', COMMAND, ['NAME x', 'WS  ']],
  ['a#c\nb#d', COMMAND, ['NAME a', 'WS #c @1:1', 'NEWLINE \n', 'NAME b']],
  ['>#c\n', COMMAND, ['GT >', 'WS  @1:1', 'WS #c @1:1', 'NEWLINE \n']],
  ['![a #c\n#\nb]', {}, ['BANG_LBRACKET ![', 'NAME a', 'WS  #c @1:3', 'NAME #', 'NAME b', 'RBRACKET ]']],
  [
    'v = $(echo 7#8)\n',
    {},
    [
      ...['NAME v', 'EQUALS =', 'DOLLAR_LPAREN $(', 'NAME echo', 'WS  ', 'NUMBER 7', 'WS #8) @1:12'],
      'ERRORTOKEN EOF in multi-line statement',
    ],
  ],
  ['x # c', { ...COMMAND, isSubproc: true }, ['NAME x']],
  ['x  # c', { ...COMMAND, isSubproc: true }, ['NAME x', 'WS   @1:1']],
  ['x """y', COMMAND, ['NAME x', 'ERRORTOKEN EOF in multi-line string @0:0']],
  ["'a\\\n", {}, ['ERRORTOKEN EOF in multi-line string @0:0']],
  ["'a\\\nb", {}, ["ERRORTOKEN 'a\\\nb @1:0"]],
  ["'a\\\nb\\\\\nc'", {}, ["STRING 'a\\\nb\\\\\nc'"]],
  ["'a\\\n\n x", {}, ["ERRORTOKEN 'a\\\n\n", 'INDENT   @3:0', 'NAME x', 'DEDENT  @4:0']],
  [' x\n #', {}, ['INDENT  ', 'NAME x', 'NEWLINE \n', 'DEDENT  @3:0']],
  [' (\n ', TOLERANT, ['INDENT  ', 'LPAREN (', 'DEDENT  @3:0']],
  ['#a\rb\nc#d\re', {}, ['NAME c @2:0', 'ERRORTOKEN \r @2:3', 'NAME e']],
  [
    '![]#$(#)',
    {},
    ['BANG_LBRACKET ![', 'RBRACKET ]', 'ERRORTOKEN #', 'DOLLAR_LPAREN $(', 'NAME #', 'RPAREN )'],
  ],
  [
    ')(',
    {},
    [
      'ERRORTOKEN Unmatched ")" at line 1, column 0 @1:0',
      'LPAREN (',
      'ERRORTOKEN Unmatched "(" at line 1, column 1 @0:0',
    ],
  ],
];

const UNLIKE_XONSH = [
  ['a && b', COMMAND, ['NAME a', 'WS   @1:1', 'AND and', 'WS   @1:4', 'NAME b']],
  ['a #c\n', COMMAND, ['NAME a', 'WS   @1:1', 'NEWLINE \n']],
  ['a>=1', {}, ['NAME a', 'GE >=', 'NUMBER 1']],
  ['async 1', {}, ['ASYNC async', 'NUMBER 1']],
  ['![]\n1#c', {}, ['BANG_LBRACKET ![', 'RBRACKET ]', 'NEWLINE \n', 'NUMBER 1']],
  ['"""\n![\n"""#c', {}, ['STRING """\n![\n"""']],
  [')\n x', TOLERANT, ['RPAREN )', 'NEWLINE \n', 'INDENT  ', 'NAME x', 'DEDENT ']],
  [')', {}, ['ERRORTOKEN Unmatched ")" at line 1, column 0']],
  ['a \t!', COMMAND, ['NAME a', 'WS  \t', 'BANG !']],
  ['# coding: latin-1\né', {}, ['NAME é']],
  ["frp'a'", {}, ['NAME frp', "STRING 'a'"]],
  ["'\\\n\n'''\n\n'''", {}, ["ERRORTOKEN '\\\n\n", "STRING '''\n\n'''"]],
  ['\\\nx', COMMAND, ['NAME x @2:0']],
  ['\rx', {}, ['ERRORTOKEN \r', 'NAME x']],
  ['½x $_²', {}, ['ERRORTOKEN Unexpected token: ½x @1:0', 'ERRORTOKEN Unexpected token: $_² @1:3']],
];

for (const [title, cases] of Object.entries({ 'as in xonsh': AS_IN_XONSH, 'unlike xonsh': UNLIKE_XONSH })) {
  for (const [source, options, expected] of cases) {
    test(`xonsh: ${JSON.stringify(source)} ${JSON.stringify(options)}, ${title}`, () => {
      const actual = Array.from(getTokens(source, options), ({ type, value, lineno, lexpos }, i) =>
        /@\d+:\d+$/.test(expected[i]) ? `${type} ${value} @${lineno}:${lexpos}` : `${type} ${value}`,
      );
      assert.equal(actual, expected);
    });
  }
}

test('xonsh: split() gives the text as written, and never a message or indentation', () => {
  for (const lexer of [new Lexer(), new Lexer(COMMAND)]) {
    assert.equal(lexer.split('a && b||c --async 1'), ['a', '&&', 'b||c', '--async', '1']);
    assert.equal(lexer.split('  a ) ½\n b ("""c d'), ['a', ')', '½', 'b', '("""c d']);
  }
});

test.run();

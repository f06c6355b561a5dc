import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexwright } from '../support/command-line.ts';
import { blocksOf } from '../support/doc-examples.ts';
import { scratch } from '../support/scratch.ts';

const blocks = [...blocksOf('docs/debugging.md'), ...blocksOf('docs/spec.md')];
const folder = scratch({
  ...Object.fromEntries(blocks.filter(({ title }) => title).map(({ title, code }) => [title, code])),
  'rich.yaml': `tokens:
  - { name: W, pattern: '[a-z]+', keywords: [if] }
  - { name: CALL, pattern: '[a-z]+!(?=\\()' }
  - { name: MINUS, literal: '-', after: W }
  - { name: NEG, pattern: '-\\d', push: text }
  - { error: '"]; <b> \\ &lt;', literal: '"' }
modes:
  text: [{ name: END, literal: ';', pop: true }, { name: TEXT, fallback: true }]`,
  'state.yaml': `variables: { sep: ',' }
tokens:
  - { name: SEP, pattern: '\\k<sep>' }
  - { name: N, pattern: '-?(\\d+|inf)', value: number }
  - { name: FIRST, pattern: '\\d', sameLine: false }
  - { name: L, literal: (, more: true, push: list }
  - { name: BIG, pattern: '#(?<n>\\d+)(?<sep>;)?', value: { groups: { n: bigint } } }
modes:
  list: [{ name: L, literal: a, more: true }, { name: L, pattern: '\\)?', pop: true }]`,
});
const run = (...args) => lexwright(folder.root, args);

test('the docs show what the commands print', () => {
  const [explained, drawn] = blocks
    .filter(({ language }) => language === 'console')
    .map(({ code }) => code.split(/\n/));
  const printed = ([command]) => run(...command.split(' ').slice(2)).stdout;
  assert.fixture(printed(explained), explained.slice(1).join('\n'));
  assert.fixture(printed(drawn), blocks.find(({ language }) => language === 'mermaid').code);
  assert.equal(run('test', '--strict', 'words.yaml'), {
    status: 0,
    stdout: 'words.yaml: 1 example passed\n',
    stderr: '',
  });
});

test('explain names keywords, context, modes and fallbacks, and says what an error lacked', () => {
  const { status, stdout, stderr } = run('explain', 'rich.yaml', 'if-1x;a!');
  assert.fixture(
    stdout,
    `1:1 IF "if" in mode main
  W (line 2)     "if"  wins: the only match; it is the keyword IF
  CALL (line 3)        no match: read "if", then needed [!a-z] but found "-"
1:3 NEG "-1" in mode main
  NEG (line 5)    "-1"  wins: the only match; push "text"
  MINUS (line 4)  "-"   does not apply after IF
1:5 TEXT "x" in mode text
  TEXT (line 8)  "x"  wins: it is the fallback, and no rule matches here
1:6 END ";" in mode text
  END (line 8)  ";"  wins: the only match; pop
1:7 W "a" in mode main
  W (line 2)     "a"  wins: the only match
  CALL (line 3)       no match: read "a!", but an assertion does not hold
1:8 error in mode main
  no rule begins here
`,
  );
  assert.is(status, 1);
  assert.match(stderr, '<text>:1:8: error: unexpected character "!"');
});

test("graph draws guards, keeps a spec's text as text, and names a wrong rule", () => {
  const dot = run('graph', 'rich.yaml').stdout;
  assert.match(dot, '[label="after W?", shape=diamond]');
  assert.match(dot, String.raw`label="error \"\\\"]; <b> \\\\ &amp;lt;\""`);
  assert.not.match(run('graph', 'rich.yaml', '--format', 'mermaid').stdout.replaceAll('-->', ''), /[<>&\\]/);
  assert.is(run('graph', 'rich.yaml', '--mode', 'text').stdout.match(/->/g).length, 1);
  assert.is(run('graph', 'rich.yaml', '--rule', 'NEG').stdout.match(/->/g).length, 2);
  const wrong = run('graph', 'rich.yaml', '--rule', 'IF');
  assert.is(wrong.status, 2);
  assert.match(wrong.stderr, 'it is a keyword of rule W');
});

test('explain shows variables, pieces and empty matches, and graph a rule with a variable', () => {
  assert.fixture(
    run('explain', 'state.yaml', '(a::1#2;;', '--variable', 'sep=::').stdout,
    `1:1 piece "(" in mode main
  L (line 6)  "("  wins: the only match; the token goes on; push "list"
1:2 piece "a" in mode list
  L (line 9)  "a"  wins: the longest match; the token goes on
  L (line 9)  ""   shorter
1:1 L "(a" in mode list
  L (line 9)  ""  wins: the only match; pop
1:3 SEP "::" in mode main
  SEP (line 3)  "::"  wins: the only match
1:5 N "1" in mode main
  N (line 4)      "1"  wins: the earliest of the longest matches
  FIRST (line 5)  "1"  as long, but later in the list
1:6 BIG "#2;" in mode main
  BIG (line 7)  "#2;"  wins: the only match; may set sep
1:9 SEP ";" in mode main
  SEP (line 3)  ";"  wins: the only match
`,
  );
  assert.match(run('graph', 'state.yaml').stdout, /0 -> \d+ \[label="\\\\k<sep>"\]/);
});

test('tokenize takes variables, and prints the values that JSON lacks as text', () => {
  folder.write('input.txt', '-inf:#12');
  const { stdout } = run('tokenize', 'state.yaml', '--variable', 'sep=:', 'input.txt', '--format', 'jsonl');
  const values = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).value);
  assert.equal(values, ['-Infinity', ':', { n: '12' }]);
  assert.match(
    run('tokenize', 'state.yaml', 'input.txt', '--variable', 'sap=:').stderr,
    /unknown variable "sap"[\s\S]*"sep"/,
  );
  assert.match(
    run('tokenize', 'state.yaml', 'input.txt', '--variable', 'sep').stderr,
    /"sep" has no text[\s\S]*name=text/,
  );
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { shortDiff } from '../../../generator/cli/terminal/diff.ts';
import { diagnosticAsAnnotation } from '../../../generator/cli/terminal/print-report.ts';
import { table } from '../../../generator/cli/terminal/tokens.ts';

const numbered = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`);

test('a diff shows changes with a little context', async () => {
  const before = numbered('l', 100);
  const after = before.with(10, 'x').toSpliced(50, 1);
  assert.is(
    (await shortDiff(before, after)).join('|'),
    '  l8|  l9|- l10|+ x|  l11|  l12|  …|  l48|  l49|- l50|  l51|  l52',
  );
});

test('a diff of long, wide and unrelated texts stays short and shows both', async () => {
  const lines = await shortDiff(numbered('a'.repeat(500), 5000), numbered('b', 5000));
  assert.is(lines.map((line) => line[0]).join(''), '-------+++++++');
  assert.is(lines.at(-1), '+ … 4994 more');
  assert.is(lines[0].length, 161);
});

test('text in an annotation cannot end it or start another', () => {
  delete process.env.GITHUB_WORKSPACE;
  const diagnostic = {
    severity: 'warning',
    file: 'a,b::c.yaml',
    line: 2,
    col: 3,
    message: '100%\r\n::error::x',
  };
  assert.is(
    diagnosticAsAnnotation(diagnostic),
    '::warning file=a%2Cb%3A%3Ac.yaml,line=2,col=3::100%25%0D%0A::error::x',
  );
});

test('a table escapes what a terminal would obey, and widens for a whole batch', () => {
  const token = (text, col) => ({ type: 'A', text, value: text, line: 1, col });
  assert.is(
    table(['A', 'LONGEST', 'ERROR'], false)([token('\x1b[2J\n', 1), token('\x9b\u202e', 12345)]),
    '    1:1      A        "\\u001b[2J\\n"\n    1:12345  A        "\\u009b\\u202e"\n',
  );
});

test.run();

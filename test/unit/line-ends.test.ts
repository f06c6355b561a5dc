// What the docs say of line ends and the byte-order mark.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';

const { tokenize } = await lexerOf({
  tokens: [
    { name: 'ALONE', pattern: '^[^]$' },
    { name: 'FIRST', pattern: '^[^]' },
    { name: 'OTHER', pattern: '[^]' },
  ],
});
const outline = (source) =>
  tokenize(source, { keepSkipped: true }).map(({ type, line }) => `${type} ${line}`);

test('U+2028 ends a line for ^ and $, but not for `line`', () => {
  assert.equal(outline('a\u2028b'), ['ALONE 1', 'OTHER 1', 'ALONE 1']);
});

test('^ and $ hold between CR and LF', () => {
  assert.equal(outline('\r\na'), ['ALONE 1', 'FIRST 1', 'ALONE 2']);
});

test('a leading byte-order mark is in no token', () => {
  assert.equal(outline('\ufeffa'), ['ALONE 1']);
});

test.run();

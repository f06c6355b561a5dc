import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rounds, runs, share } from '../support/suite.ts';
import { jumbles, programs } from './python-inputs.ts';
import { compareLibrary, cpython, firstDifference, lexwright, parses } from './python-oracle.ts';

const { raw } = String;

/** Model-written. The oracle says what each should give. */
const CORNERS = [
  ...[
    `f"{a!r:>{w}.{p}}"`,
    `f'{x=}' f'{x = !s}'`,
    `f"{f"{f"{1}"}"}"`,
    `f"{{}}{a}}}"`,
    `t"a{b:{c}}" rt'\\{d}'`,
    `f"{a:=5}{(b:=5)}"`,
  ],
  ...[
    raw`f"\N{EM DASH}{a}" rf"\N{a}"`,
    `f"""{\na # c\n}\n"" """`,
    `f"{a['}']}{ {1:2}[1] }"`,
    `f"{(lambda: 1)()!a}"`,
    `f"{a != b}" f""`,
  ],
  ...[
    `b'a' Rb"b" U'c' '''d'\n''' 'e\\\nf'`,
    '1_0 0x_f 0o7 0b1 1. .1 1e-5 1_0.0_1j 00 1if 1else 2',
    'a->b ... **= //= >>= := @=',
  ],
  ...[
    'if a:\n\tb\n\n  # c\n\tif d:\n\t\te\nf',
    'if a:\r\n  b\r\n',
    'if a:\n  b',
    'if a:\n  b\n  # c',
    '\fif a:\n \f  b\n',
    '',
  ],
  ...[
    'x = (1,\n  2 # c\n)\n',
    'x = 1 + \\\n  2\n',
    'if a:\n  b\n  \\\n c\n',
    '# only',
    '名前 = é𝐱 # 😀\n',
    'match a:\n case _: type\n',
  ],
  ...["'a", "'''a", 'f"{a"', '(a', 'if a:\n    b\n  c\n', 'a \\ b'],
];

const differencesIn = (sources) =>
  sources.flatMap((source) => {
    const difference = firstDifference(cpython(source), lexwright(source));
    return difference ? { source, difference } : [];
  });

test("python: the files of the standard library give the tokens of CPython's tokenize", () => {
  const results = compareLibrary((files) => {
    assert.is(files.length, 559);
    return share(files, 20);
  });
  assert.equal(
    results.filter(({ difference }) => difference),
    [],
  );
});

test('python: so do corner cases, or both refuse them', () => {
  assert.equal(differencesIn(CORNERS), []);
});

test('python: so do the random sources that CPython can parse', () => {
  const valid = [...fc.sample(programs, runs(1500, 1)), ...fc.sample(jumbles, runs(2000, 2))].filter(
    (source) => parses(source) && cpython(source).error !== 'no answer',
  );
  assert.ok(valid.length > rounds(300), `${valid.length} are valid`);
  assert.equal(differencesIn(valid).slice(0, 5), []);
});

test('python: the one known difference is where the INDENT of a line that is just a backslash stands', () => {
  const source = 'if a:\n  \\\n  b\n';
  const typesOf = ({ tokens }) => tokens.map(({ type }) => type);
  assert.equal(typesOf(lexwright(source)), typesOf(cpython(source)));
  assert.equal(lexwright(source).tokens[4], { type: 'INDENT', text: '', line: 3, col: 3 });
});

test.run();

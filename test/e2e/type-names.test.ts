// A type's name is any text, and stays text wherever it goes.
import { createToken } from 'chevrotain';
import jison from 'jison';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { reportOf } from '../diagnostics/mending.ts';
import { lexwright } from '../support/command-line.ts';
import { lexerOf } from '../support/lexers.ts';
import { scratch } from '../support/scratch.ts';

const NAMES = [
  ...['kw-if', '+', '-', 'a b', ' a', '0', '-1', '1e3', "'", '"', '\\', '`${x}`', '*/', '</script>', '{{x}}'],
  ...['__proto__', 'constructor', 'é😀', '\x1b[31m', '\u202e', '\t', '\ud800', 'a$', '@ts-nocheck'],
];
const textOf = (at) => `${String.fromCharCode(97 + at)}7`;
const INPUT = NAMES.map((_, at) => textOf(at)).join('');

const SPEC = {
  adapters: ['nearley', 'chevrotain', 'jison', 'ply'],
  errorType: 'oh no!',
  brackets: { '(': ')' },
  tokens: [
    ...NAMES.map((name, at) => ({
      name,
      pattern: `${textOf(at)}+`,
      ...(at % 2 === 0 && { value: 'upper' }),
    })),
    { literals: { '(': '(', ')': ')' }, countsAs: '( or )' },
    { name: 'after "("', literal: '!', after: ['( or )', '\x1b[31m'] },
    { name: '/* … */', literal: '/*', until: '*/' },
    { name: 'word*', pattern: '[#%][a-z-]+', keywords: ['#end-if', '%x'] },
  ],
  examples: [{ input: 'a7b7', tokens: ['kw-if', { '+': 'b7' }] }],
};

const lexer = await lexerOf(SPEC);
const folder = scratch({
  'odd.json': SPEC,
  'failing.json': { ...SPEC, examples: [{ input: 's7', tokens: ['\u202e'] }] },
});
const run = (...args) => lexwright(folder.root, args, { input: INPUT });

test('in the API', () => {
  assert.equal(reportOf(SPEC), []);
  const typesOf = (text) => lexer.tokenize(text, { tolerant: true }).map(({ type }) => type);
  assert.equal(typesOf(INPUT), NAMES);
  assert.equal(typesOf('(!)/**/#end-if%x?'), ['(', 'after "("', ')', '/* … */', '#END-IF', '%X', 'oh no!']);
  const values = Object.fromEntries(NAMES.map((name, at) => [name, () => at]));
  const scanner = new lexer.Lexer(INPUT, { values });
  for (const [at, name] of NAMES.entries()) {
    assert.is(lexer.kindNames[lexer.Kind[name]], name);
    assert.is(lexer.match(name, textOf(at)), 2);
    scanner.restore(JSON.parse(JSON.stringify(scanner.save())));
    assert.is(scanner.expect(name).value, at);
  }
});

test('in the adapters', () => {
  const moo = lexer.nearleyLexer().reset(INPUT);
  const ply = lexer.plyLexer();
  ply.input(INPUT);
  for (const name of NAMES)
    assert.equal([moo.has(name), moo.next().type, ply.token().type], [true, name, name]);

  const types = NAMES.map((name) => createToken({ name }));
  const { tokens, errors } = lexer.chevrotainLexer(types).tokenize(INPUT);
  assert.equal([errors, tokens.map(({ tokenType }) => tokenType.name)], [[], NAMES]);

  const parser = new jison.Parser({ bnf: { all: [['kw-if + - EOF', 'return $1 + $2 + $3']] } });
  parser.lexer = lexer.jisonLexer();
  assert.is(parser.parse('a7b7c7'), 'A7b7C7');
});

test('in the commands', () => {
  const printed = (...args) => {
    const { status, stdout, stderr } = run(...args);
    assert.equal([status, stderr], [0, ''], args.join(' '));
    return stdout;
  };
  assert.match(printed('test', 'odd.json'), '1 example passed');
  assert.match(printed('tokenize', 'odd.json'), 'kw-if');
  const lines = printed('tokenize', 'odd.json', '--format', 'jsonl').trim().split('\n');
  assert.equal(
    lines.map((line) => JSON.parse(line).type),
    NAMES,
  );
  const [explained, drawn] = [printed('explain', 'odd.json', `${INPUT}(!)`), printed('graph', 'odd.json')];
  assert.match(explained, '1:3 + "b7"');
  assert.match(drawn, 'label="\\""');
  assert.match(printed('graph', 'odd.json', '--rule', '+', '--format', 'mermaid'), '((("#43;")))');
  const failed = run('test', 'failing.json').stderr;
  assert.match(failed, '+ \\u001b[31m "s7"');
  const all = explained + drawn + failed + printed('tokenize', 'odd.json');
  for (const control of ['\x1b', '\u202e']) assert.not(all.includes(control));
});

test.run();

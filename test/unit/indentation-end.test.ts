// The tokens that indentation adds at the end of the input become the previous one, so an empty match can follow each.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexerOf } from '../support/lexers.ts';

const { Lexer } = await lexerOf(`
indentation: true
tokens:
  - { name: NEWLINE, literal: "\\n" }
  - { name: SPACE, pattern: ' +', skip: true }
  - { name: NAME, pattern: '[a-z]' }
  - { name: END, pattern: '(?![^])', notAfter: END, goto: main }`);

function typesOf(source) {
  const lexer = new Lexer(source, { tolerant: true });
  return Array.from({ length: 30 }, () => lexer.next()?.type ?? '')
    .join(' ')
    .trim();
}

test('an empty match opens no level that the end of the input has closed', () => {
  assert.is(typesOf('a\n  b'), 'NAME NEWLINE INDENT NAME END NEWLINE END NEWLINE DEDENT END NEWLINE');
});

test('nor one for a last line whose width matches no level', () => {
  assert.is(
    typesOf('a\n    b\n  c'),
    'NAME NEWLINE INDENT NAME NEWLINE ERROR DEDENT NAME END NEWLINE END NEWLINE',
  );
});

test.run();

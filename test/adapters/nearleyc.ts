import nearley from 'nearley';
import compile from 'nearley/lib/compile.js';
import generate from 'nearley/lib/generate.js';
import language from 'nearley/lib/nearley-language-bootstrapped.js';

/** What the command `nearleyc` writes for a grammar. */
export function nearleyc(grammar) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(language)).feed(`${grammar}\n`);
  return generate(compile(parser.results[0], {}), 'grammar');
}

/** A grammar whose `@lexer` is the given one. */
export function grammarOf(rules, lexer) {
  const module = { exports: {} };
  new Function('module', 'lexer', nearleyc(`@lexer lexer\n${rules}`))(module, lexer);
  return nearley.Grammar.fromCompiled(module.exports);
}

import * as assert from 'uvu/assert';
import { compile } from '../../generator/index.ts';
import { cut, lexChunks, lexerOf, lexWhole } from './lexers.ts';

/**
 * For a spec that draws no warning: a function from a text to its tokens and error in one line, as
 * `A<a> B<b> 1:3: reason`. It checks that a stream gives the same. The module is its property `lexer`.
 */
export async function outlinerOf(spec, show = ({ type, text }) => `${type}<${text}>`) {
  assert.equal(messagesOf(spec), []);
  const lexer = await lexerOf(spec);
  const outline = (text, options) => {
    const whole = lexWhole(lexer, text, options);
    for (const size of [1, 3]) assert.equal(lexChunks(lexer, cut(text, [size]), options), whole);
    const error = whole.error?.message.split('\n')[0].replace('<input>:', '');
    return [...whole.tokens.map(show), ...(error ? [error] : [])].join(' ');
  };
  return Object.assign(outline, { lexer });
}

export function messagesOf(spec) {
  return compile(spec).diagnostics.map(({ message }) => message);
}

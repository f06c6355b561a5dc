// The one way to hold a property for random lexers.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { exactly } from './arbitraries.ts';
import { lexerOf, lexWhole, SHAPES } from './lexers.ts';
import { mixedInput, mixedSpec, optionsFor } from './mixed-specs.ts';
import { runs } from './suite.ts';

/** A place gives a token, an indent, its dedent and an error; and empty matches, if a rule changes the mode. */
function mostTokens(spec, text) {
  const changes = Object.values(spec.modes).flatMap((rules) =>
    rules.filter(({ push, goto, pop }) => push ?? goto ?? pop),
  );
  return (text.length + 1) * (4 + 40 * changes.length);
}

/** Fails, where any other run would never end. */
export function assertEnds({ Lexer }, spec, text, options) {
  const most = mostTokens(spec, text);
  const lexer = new Lexer(text, { ...options, keepSkipped: true, tolerant: true });
  for (let count = 0; lexer.scan() !== 0; ) {
    if (++count > most) throw new Error(`more than ${most} tokens`);
  }
}

/** A random pattern now and then needs more states or steps than the documented limits. */
export function discardIfTooLarge(error) {
  fc.pre(!/needs more than (100,000 DFA states|8,000,000 steps)/.test(error.message));
  throw error;
}

const cutSizes = fc.array(fc.constantFrom(1, 1, 2, 3, 7, 100), { minLength: 1, maxLength: 4 });

/**
 * Draws `count` specs, or `quick` in `npm test`, builds each in some shape of code, and calls `check` for each of 20 inputs, once its tokens are
 * known to be no more than it can give. `check` gets `{ lexer, spec, text, options, sizes, whole, same }`: `sizes` are
 * for `cut()`, `whole` is what `lexWhole()` gives, and `same(actual, expected = whole)` compares.
 */
export function forRandomLexers(
  { count, quick, seed, specs = mixedSpec, inputs = mixedInput, build = lexerOf },
  check,
) {
  const trials = specs.chain((spec) =>
    fc.record({
      spec: fc.constant(spec),
      shape: fc.constantFrom(...Object.keys(SHAPES)),
      cases: fc.noShrink(exactly(20, fc.tuple(inputs, optionsFor(spec), cutSizes))),
    }),
  );
  const property = fc.asyncProperty(fc.noShrink(trials), async ({ spec, shape, cases }) => {
    const lexer = await build(spec, SHAPES[shape]).catch(discardIfTooLarge);
    for (const [text, options, sizes] of cases) {
      try {
        assertEnds(lexer, spec, text, options);
        const whole = lexWhole(lexer, text, options);
        const same = (actual, expected = whole) => assert.equal(actual, expected);
        await check({ lexer, spec, text, options, sizes, whole, same });
      } catch (error) {
        error.message += `\n${JSON.stringify({ spec, shape, text, options, sizes })}\n${error.details ?? ''}`;
        throw error;
      }
    }
  });
  const reporter = ({ failed, errorInstance }) => {
    if (failed) throw errorInstance;
  };
  return fc.assert(property, { ...runs(count, seed, quick), reporter });
}

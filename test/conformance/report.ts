// Prints how far each shipped language, and real patterns, agree with their oracles, and fails if any falls short.
import { realPatterns } from './patterns-corpus.ts';
import { LEAST_SHARE, tryPatterns } from './patterns-oracle.ts';

const count = (number) => number.toLocaleString('en-US');

for (const name of ['python', 'javascript', 'sql', 'css', 'html', 'xonsh']) {
  const { measure } = await import(`./${name}-oracle.ts`);
  for (const { language, oracle, unit, agreed, total, tokens, leftToParser = 0 } of [
    await measure(),
  ].flat()) {
    console.log(
      `${language.padEnd(10)} ${count(agreed)} of ${count(total)} ${unit} (${count(tokens)} tokens) agree with ${oracle}`,
    );
    if (leftToParser > 0)
      console.log(`           ${count(leftToParser)} differ only where a parser must decide`);
    if (agreed + leftToParser < total) process.exitCode = 1;
  }
}

const { total, compiled, causes, wrong, matches } = tryPatterns(realPatterns());
const share = compiled.length / total;
console.log(
  `patterns   ${count(compiled.length)} of ${count(total)} from prismjs and highlight.js (${(100 * share).toFixed(1)}%) compile in both orders`,
);
console.log(
  `           ${count(compiled.length - wrong.length)} of those (${count(matches)} matches) agree with RegExp`,
);
console.log(
  `           ${count(compiled.filter((entry) => entry.mayBeQuadratic).length)} of those draw the warning of quadratic time`,
);
for (const [cause, refused] of causes) console.log(`           ${count(refused)} refused: ${cause}`);
for (const entry of wrong)
  console.log(`           wrong: ${JSON.stringify({ ...entry.rule, ...entry.wrong })}`);
if (share < LEAST_SHARE || wrong.length > 0) process.exitCode = 1;

// Prints how far each shipped language agrees with its oracle, and fails if any falls short.
const count = (number) => number.toLocaleString('en-US');

for (const name of ['python', 'javascript', 'sql', 'xonsh']) {
  const { measure } = await import(`./${name}-oracle.ts`);
  const { language, oracle, unit, agreed, total, tokens } = await measure();
  console.log(
    `${language.padEnd(10)} ${count(agreed)} of ${count(total)} ${unit} (${count(tokens)} tokens) agree with ${oracle}`,
  );
  if (agreed < total) process.exitCode = 1;
}

// Sums a column of a CSV file as docs/streams.md does, and prints speed and peak memory as JSON.
import { createReadStream, statSync } from 'node:fs';

const { module, file } = JSON.parse(process.argv[2]);
const { Kind, StreamLexer } = await import(module);
const lexer = new StreamLexer();
let column = 0;
let sum = 0;

function drain() {
  for (let kind = lexer.scan(); kind !== 0; kind = lexer.scan()) {
    if (kind === Kind.SEP) column++;
    else if (kind === Kind.NEWLINE) column = 0;
    else if (column === 3) sum += Number(lexer.text()) || 0;
  }
}

const start = performance.now();
for await (const chunk of createReadStream(file)) {
  lexer.feed(chunk);
  drain();
}
lexer.finish();
drain();
const speed = statSync(file).size / (performance.now() - start) / 1000;
console.log(JSON.stringify({ sum, speed, peak: process.resourceUsage().maxRSS / 1000 }));

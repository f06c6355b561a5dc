// One process of the section `editor`. Times are in milliseconds.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const { module, file } = JSON.parse(process.argv[2]);
const { Lexer, TokenDocument, tokenize } = await import(module);
const text = readFileSync(file, 'utf8');
const SCREEN = 3000;
const KEYS = 200;

function medianTime(count, work) {
  const times = Array.from({ length: count }, (_, turn) => {
    const start = performance.now();
    work(turn);
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[count >> 1];
}

function memoryInUse() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

let tokens = 0;
const scan = medianTime(7, () => {
  tokens = 0;
  for (const lexer = new Lexer(text, { tolerant: true }); lexer.scan() !== 0; ) tokens++;
});
const open = medianTime(3, () => new TokenDocument(text));

const before = memoryInUse();
const document = new TokenDocument(text);
const middle = text.length >> 1;
const at = middle + text.slice(middle).search(/(?<=[a-z]{3})[a-z]{3}/);
let screen;
const key = medianTime(KEYS, (turn) => {
  document.edit(at + turn, at + turn, 'x');
  screen = document.tokens(at - SCREEN / 2, at + SCREEN / 2);
});
const bytes = (memoryInUse() - before) / tokens;

const fresh = tokenize(document.text(), { tolerant: true });
assert.deepEqual(
  screen,
  fresh.filter(({ offset, end }) => end >= at - SCREEN / 2 && offset <= at + SCREEN / 2),
);
console.log(JSON.stringify({ scan, open, key, bytes }));

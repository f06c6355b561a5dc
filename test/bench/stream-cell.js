// Sends a file through tokenizeStream again and again, as bytes, and prints speed and peak memory as JSON.
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';

const CHUNK = 0x10000;
const { module, file, bytes } = JSON.parse(process.argv[2]);
const { tokenizeStream } = await import(module);
const content = readFileSync(file);
let sent = 0;

function* chunks() {
  while (sent < bytes) {
    // Copies, as a real stream would bring.
    for (let from = 0; from < content.length; from += CHUNK)
      yield Buffer.from(content.subarray(from, from + CHUNK));
    sent += content.length;
  }
}

const start = performance.now();
let tokens = 0;
for await (const _ of tokenizeStream(Readable.from(chunks()))) tokens++;
const speed = sent / (performance.now() - start) / 1000;
console.log(JSON.stringify({ tokens, speed, peak: process.resourceUsage().maxRSS / 1000 }));

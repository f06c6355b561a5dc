import { readFileSync } from 'node:fs';
import { probe } from './probe.js';

console.log(JSON.stringify(await probe(JSON.parse(readFileSync('cases.json', 'utf8')), 'ts')));

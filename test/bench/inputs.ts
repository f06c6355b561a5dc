// Each workload's input file, and the lexer of its rules.

import { readFileSync } from 'node:fs';
import { Lexer } from '../../generated/javascript.ts';
import { inRepo } from '../support/repo.ts';
import { moduleOf, scratchFile } from './measure.ts';
import { RULES, WORKLOADS } from './rules.js';

const LETTER_OR_ESCAPE = /\\(?:u\{\w+\}|u\w{4}|x\w\w|.)|[A-Za-z]/gs;
const FIRST_CODE = { IDENT: 0x410, STRING: 0x4e00 };

/** The same program with names in Cyrillic and strings in Chinese characters, so every token keeps its place. */
function respell(source) {
  let text = '';
  for (const { type, offset, end } of new Lexer(source)) {
    if (!(type in FIRST_CODE)) continue;
    const shift = (found) =>
      found.length > 1 ? found : String.fromCharCode(FIRST_CODE[type] + found.charCodeAt(0) - 0x41);
    text += source.slice(text.length, offset) + source.slice(offset, end).replace(LETTER_OR_ESCAPE, shift);
  }
  return text + source.slice(text.length);
}

const inputs = {};
const modules = {};

export function inputOf(workload) {
  const { file, twin } = WORKLOADS[workload];
  inputs[workload] ??= twin
    ? scratchFile(`${workload}.txt`, respell(readFileSync(inputOf(twin), 'utf8')))
    : inRepo(`node_modules/${file}`);
  return inputs[workload];
}

export function lexerOf(workload) {
  const { rules } = WORKLOADS[workload];
  modules[rules] ??= moduleOf(`rules-${rules}`, { tokens: RULES[rules] });
  return modules[rules];
}

export function shippedLexer(file) {
  modules[file] ??= moduleOf(file, readFileSync(inRepo(`specs/${file}`), 'utf8'));
  return modules[file];
}

// A slow and obvious lexer built on RegExp, which shares nothing with the generator.

import { RegExpValidator } from '@eslint-community/regexpp';

const MOST_KEPT = 2000;
const regExps = new Map();
const lazy = new Map();

function isLazy(source) {
  if (!lazy.has(source)) {
    lazy.set(source, false);
    const onQuantifier = (_start, _end, _min, _max, greedy) => greedy || lazy.set(source, true);
    new RegExpValidator({ onQuantifier }).validatePattern(source, 0, source.length, { unicode: true });
  }
  return lazy.get(source);
}

function regExp(source, ignoreCase) {
  const key = `${ignoreCase ? 'i' : ''}muy/${source}`;
  if (regExps.size > MOST_KEPT) regExps.clear();
  if (!regExps.has(key)) regExps.set(key, new RegExp(source, key.slice(0, key.indexOf('/'))));
  return regExps.get(key);
}

function escaped(text) {
  return Array.from(text, (character) => `\\u{${character.codePointAt(0).toString(16)}}`).join('');
}

function stickyEnd(source, ignoreCase, input, at) {
  const sticky = regExp(source, ignoreCase);
  sticky.lastIndex = at;
  return sticky.test(input) ? sticky.lastIndex : -1;
}

/** Tries every end, longest first, by pinning the number of characters that are left after it. */
export function ruleEnd({ pattern, literal, ignoreCase }, input, at, order = 'longest') {
  const longestFirst = () => [literal].flat().sort((a, b) => b.length - a.length);
  const source = pattern ?? longestFirst().map(escaped).join('|');
  const first = stickyEnd(source, ignoreCase, input, at);
  if (first < 0 || order === 'first' || isLazy(source)) return first;
  for (let left = 0; ; left++) {
    const end = stickyEnd(`(?:${source})(?=[^]{${left}}(?![^]))`, ignoreCase, input, at);
    if (end >= 0) return end;
  }
}

export function keywordType({ keywords = {}, ignoreCase }, text) {
  const matches = (word) => stickyEnd(escaped(word), ignoreCase, text, 0) === text.length;
  return Object.keys(keywords).find((type) => [keywords[type]].flat().some(matches));
}

export function placeOf(input, offset, tabWidth = 1) {
  const lines = input.slice(0, offset).split(/\r\n|\r|\n/);
  // An offset inside a CRLF is still on the line that this ends.
  if (input[offset - 1] === '\r' && input[offset] === '\n') lines.splice(-2, 2, `${lines.at(-2)}\r`);
  let width = 0;
  for (const unit of lines.at(-1).split('')) width += unit === '\t' ? tabWidth - (width % tabWidth) : 1;
  return { line: lines.length, col: width + 1 };
}

/** Gives `{ tokens, errorAt }`. The spec has `modes` with a `main`, and no includes, fragments or layout. */
export function referenceLex(spec, input, { tolerant, keepSkipped, tabWidth } = {}) {
  const tokens = [];
  const modes = ['main'];
  let previous = '$start';

  function winner(at, before) {
    let best;
    for (const rule of spec.modes[modes.at(-1)]) {
      if (rule.fallback || rule.eof) continue;
      if (rule.after?.includes(before) === false || rule.notAfter?.includes(before)) continue;
      const end = ruleEnd(rule, input, at, spec.order);
      if (end > (best?.end ?? at)) best = { rule, end };
      if (best && spec.order === 'first') break;
    }
    return best;
  }

  function run(at) {
    const rule = spec.modes[modes.at(-1)].find(({ fallback }) => fallback) ?? { error: 'no match' };
    const before = rule.skip || rule.trivia ? previous : (rule.countsAs ?? rule.name ?? 'ERROR');
    let end = at;
    do end += input.codePointAt(end) > 0xffff ? 2 : 1;
    while (end < input.length && !winner(end, before));
    return { rule, end };
  }

  function take({ rule, end }, offset) {
    const text = input.slice(offset, end);
    const cannotPop = rule.pop && modes.length === 1;
    const isError = rule.error !== undefined || cannotPop;
    if (isError && !tolerant) return false;
    const type = isError ? 'ERROR' : (keywordType(rule, text) ?? rule.name);
    if (isError || !rule.skip || keepSkipped) {
      tokens.push({ type, text, value: text, offset, end, ...placeOf(input, offset, tabWidth) });
    }
    if (cannotPop) previous = 'ERROR';
    else if (!rule.skip && !rule.trivia) previous = rule.countsAs ?? type;
    if ((rule.pop && !cannotPop) || rule.goto) modes.pop();
    if (rule.push || rule.goto) modes.push(rule.push ?? rule.goto);
    return true;
  }

  for (let at = 0; at < input.length; ) {
    const found = winner(at, previous) ?? run(at);
    if (!take(found, at)) return { tokens, errorAt: at };
    at = found.end;
  }
  const rule = spec.modes[modes.at(-1)].find(({ eof }) => eof);
  return {
    tokens,
    errorAt: !rule || take({ rule, end: input.length }, input.length) ? undefined : input.length,
  };
}

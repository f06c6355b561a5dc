// What one rule matches, by RegExp.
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

export function escaped(text) {
  return Array.from(text, (character) => `\\u{${character.codePointAt(0).toString(16)}}`).join('');
}

/** Pins a match's end, by the number of characters that are left after it. */
const leaving = (source, left) => `(?:${source})(?=[^]{${left}}(?![^]))`;

/** The match of a sticky RegExp; or, unless the first counts, the first of those that end furthest on. */
export function matchAt(source, input, at, { ignoreCase, firstCounts } = {}) {
  const run = (text) => Object.assign(regExp(text, ignoreCase), { lastIndex: at }).exec(input);
  const first = run(source);
  if (!first || firstCounts || isLazy(source)) return first;
  // Tries every end, longest first.
  for (let left = 0; ; left++) {
    const found = run(leaving(source, left));
    if (found) return found;
  }
}

const caseless = (text) =>
  Array.from(text, (one) => `[${escaped(one.toLowerCase() + one.toUpperCase())}]`).join('');

/** Puts each of the texts in the place of its `\k<name>`. */
function withTexts(source, texts) {
  return source.replace(/\(\?i:\\k<(\w+)>\)|\\k<(\w+)>/g, (reference, folded, name = folded) =>
    name in texts ? `(?:${(folded ? caseless : escaped)(texts[name])})` : reference,
  );
}

export function ruleMatch({ pattern, literal, ignoreCase }, input, at, order, variables = {}) {
  const longestFirst = () => [literal].flat().sort((a, b) => b.length - a.length);
  const source =
    pattern === undefined ? longestFirst().map(escaped).join('|') : withTexts(pattern, variables);
  return matchAt(source, input, at, { ignoreCase, firstCounts: order === 'first' });
}

/** Whether a rule has a match from `at` to `end`, though it may have a longer one. */
export function canEndAt(rule, input, at, end, variables) {
  if (rule.pattern !== undefined && isLazy(withTexts(rule.pattern, variables)))
    return at + ruleMatch(rule, input, at, 'first', variables)?.[0].length === end;
  const source = rule.pattern ?? [rule.literal].flat().map(escaped).join('|');
  const pattern = leaving(source, [...input.slice(end)].length);
  return !!ruleMatch({ ...rule, pattern }, input, at, 'first', variables);
}

/** Where the closer ends that belongs to an opener which ends at `from`, or -1. */
export function closerEnd(rule, input, from, texts) {
  const closer = { ...rule, [rule.literal ? 'literal' : 'pattern']: rule.until };
  for (let at = from, depth = 1; at <= input.length; ) {
    const closed = ruleMatch(closer, input, at, 'longest', texts);
    if (closed && --depth === 0) return at + closed[0].length;
    const opened = !closed && rule.nest && ruleMatch(rule, input, at);
    if (opened) depth++;
    at += (closed || opened || [])[0]?.length ?? (input.codePointAt(at) > 0xffff ? 2 : 1);
  }
  return -1;
}

export function keywordType({ keywords = {}, ignoreCase }, text) {
  const matches = (literal) => ruleMatch({ literal, ignoreCase }, text, 0, 'first')?.[0] === text;
  return Object.keys(keywords).find((type) => [keywords[type]].flat().some(matches));
}

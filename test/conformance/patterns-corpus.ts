// The regular expressions in the grammars of prismjs and highlight.js, and texts to try them on.
import { createRequire } from 'node:module';
import { RegExpParser } from '@eslint-community/regexpp';

const require = createRequire(import.meta.url);
/** highlight.js takes a pattern as a string under these keys. */
const PATTERN_KEYS = ['begin', 'end', 'match', 'illegal', '$pattern'];
const CHARACTERS = [
  ...Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at)),
  ...'\t\n\r\0éπжſ中→😀',
];
const LONGEST_TEXT = 48;

function gather(grammar, ignoreCase, found, seen) {
  if (typeof grammar !== 'object' || grammar === null || seen.has(grammar)) return;
  seen.add(grammar);
  for (const [key, value] of Object.entries(grammar)) {
    for (const one of PATTERN_KEYS.includes(key) ? [value].flat() : [value]) {
      const pattern = one instanceof RegExp ? one.source : PATTERN_KEYS.includes(key) && one;
      const rule = { pattern, ignoreCase: ignoreCase || one?.ignoreCase === true };
      if (pattern && typeof pattern === 'string') found.set(JSON.stringify(rule), rule);
      else gather(one, ignoreCase, found, seen);
    }
  }
}

/** Each distinct pattern that is valid with the flag `u`, as the keys of a rule. */
export function realPatterns() {
  const found = new Map();
  const prism = require('prismjs');
  require('prismjs/components/index.js')();
  gather(prism.languages, false, found, new Set());
  const hljs = require('highlight.js');
  for (const name of hljs.listLanguages()) {
    const grammar = hljs.getLanguage(name);
    gather(grammar, grammar.case_insensitive === true, found, new Set());
  }
  return [...found.values()].filter(({ pattern }) => {
    try {
      return new RegExp(pattern, 'u');
    } catch {
      return false;
    }
  });
}

/** A linear congruential generator of numbers below a bound. */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

const members = new Map();

function membersOf(raw) {
  if (!members.has(raw)) {
    const sole = new RegExp(`^${raw}$`, 'u');
    const own = [
      ...raw.replace(/\\u([\da-f]{4})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
    ];
    members.set(
      raw,
      [...CHARACTERS, ...own].filter((character) => sole.test(character)),
    );
  }
  return members.get(raw);
}

/** Texts made by a random walk through a pattern, each followed by a near miss. */
export function textsFor({ pattern, ignoreCase }, count) {
  const random = seeded(pattern.length);
  const pick = (list) => list[random(list.length)];
  const taken = new Map();
  const walk = (node) => {
    if (node.type === 'Character') {
      const character = String.fromCodePoint(node.value);
      return ignoreCase && random(4) === 0 ? character.toUpperCase() : character;
    }
    if (node.type === 'Backreference') return taken.get(node.resolved) ?? '';
    if (node.type === 'Quantifier') {
      const rounds = Math.min(node.max, node.min + pick([0, 0, 1, 1, 2, 3]));
      return Array.from({ length: rounds }, () => walk(node.element)).join('');
    }
    // An assertion's own text is there some of the time, so that it both holds and fails.
    if (node.type === 'Assertion' && (!node.alternatives || random(4) < (node.negate ? 3 : 1))) return '';
    if (!node.alternatives) return pick(membersOf(node.raw)) ?? '';
    return taken.set(node, pick(node.alternatives).elements.map(walk).join('')).get(node);
  };
  const root = new RegExpParser().parsePattern(pattern, 0, pattern.length, { unicode: true });
  return Array.from({ length: count }, () => {
    const text = [...(pick(['', '', ' ', 'a', '\n']) + walk(root) + pick(['', '', ' ', 'a', '\n']))].slice(
      0,
      LONGEST_TEXT,
    );
    const miss = text.toSpliced(random(text.length + 1), random(2), pick(['', pick(text), pick(CHARACTERS)]));
    return [text.join(''), miss.join('')];
  }).flat();
}

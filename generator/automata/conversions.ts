// Which texts a conversion cannot take.
import { contains, intersect } from '../charset/charset.ts';
import { slotsOf } from '../pattern/slots.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Conversion, Escape, Rule, Spec } from '../spec/model.ts';
import { readSpec } from '../spec/read.ts';
import { isSolo } from '../spec/traits.ts';
import type { Alphabet } from './alphabet.ts';
import { Automata } from './automata.ts';
import { type Dfa, labelOf, NONE, pastTests } from './dfa.ts';

const WORDS = '(?i:[i][n][f]([i][n][i][t][y])?|[n][a][n])';
const withUnderscores = (grammar: string): string => `_*(${grammar.replace(/\[.*?\]/g, '($&_*)')})`;

const JSON_SCALAR = String.raw`true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|"([^"\\\0-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`;
const PREFIXES: Readonly<Record<number, string>> = { 2: '[0][bB]', 8: '[0][oO]', 16: '[0][xX]' };

function digitIn(radix: number): string {
  const digits = Array.from({ length: radix }, (_, digit) => digit.toString(radix)).join('');
  return `[${digits}${digits.slice(10).toUpperCase()}]`;
}

/** What templates/values takes. For JSON these are only the texts without an array or object. */
function grammarOf({ as, radix, trim }: Conversion): string | undefined {
  const blanks = trim ? '\\s*' : '[ \\t\\r\\n]*';
  if (as === 'json') return `${blanks}(${JSON_SCALAR})${blanks}`;
  if (as !== 'number' && as !== 'bigint') return undefined;
  const digitsIn = (base: number): string => {
    const digit = digitIn(base);
    if (as === 'bigint' || (base !== 10 && base !== 16)) return `${digit}+`;
    return String.raw`(${digit}+([.]${digit}*)?|[.]${digit}+)([${base === 10 ? 'eE' : 'pP'}][+\-]?[0-9]+)?`;
  };
  const forms = radix
    ? [`(${PREFIXES[radix] ?? ''})?${digitsIn(radix)}`]
    : [10, 16, 8, 2].map((base) => (PREFIXES[base] ?? '') + digitsIn(base));
  const isPlainNumber = as === 'number' && !radix;
  const signed = String.raw`[+\-]?(${[...forms, ...(isPlainNumber ? [WORDS] : [])].join('|')})`;
  return withUnderscores(
    String.raw`[\s]*(${signed})${isPlainNumber ? '?' : ''}${as === 'bigint' ? '[n]?' : ''}[\s]*`,
  );
}

/** The most readable first. Beyond ASCII, a grammar tells only blanks from the rest. */
const ASCII = [
  ...'1abcdefghijklmnopqrstuvwxyz0',
  ...Array.from({ length: 128 }, (_, at) => String.fromCharCode((at + 33) % 128)),
];
const MAX_EXAMPLES = 50;

/**
 * Some shortest texts that a rule can match, or a `group` of it, and that lie outside the grammar of the conversion.
 * Gives nothing if the texts that reach the conversion cannot be known.
 */
export function strayTexts(
  conversion: Conversion,
  rule: Rule,
  group: Pattern | undefined,
  { spec, automata }: { spec: Spec; automata: Automata },
): string[] | undefined {
  const { as, radix, strip = { start: 0, end: 0 }, escapes } = conversion;
  const grammar = grammarOf(conversion);
  if (!grammar) return [];
  const { matcher } = rule;
  if (escapes || matcher.kind !== 'pattern' || slotsOf(group ?? matcher.pattern).length > 0) return undefined;
  if (!group && matcher.until) return undefined;
  const tooShort = as === 'number' && !radix ? `|[^]{0,${strip.start + strip.end}}` : '';
  const accepted = readerOf(`[^]{${strip.start}}(${grammar})[^]{${strip.end}}${tooShort}`);
  const keywords = group ? [] : rule.keywords.map(({ word }) => word);
  const search = (dfa: Dfa, label: number): string[] =>
    outside(dfa, label, automata.alphabet, accepted, keywords);
  if (group) return search(automata.ofLanguage(group, rule), 0);
  if (isSolo(rule)) return search(automata.ofPattern(matcher.pattern, rule), 0);
  const contests = spec.modes.flatMap(({ rules }) => (rules.includes(rule) ? automata.ofRules(rules) : []));
  return [...new Set(contests)].flatMap((dfa) => search(dfa, spec.rules.indexOf(rule)));
}

/** Whether a conversion's `as` takes the text that its other steps leave. */
export function canTake(conversion: Conversion, text: string): boolean {
  const grammar = grammarOf(conversion);
  if (!grammar) return true;
  const { start, next, accepts } = readerOf(grammar);
  return accepts([...text].reduce(next, start));
}

interface Reader {
  start: number;
  next(state: number, character: string): number;
  accepts(state: number): boolean;
}

const readers = new Map<string, Reader>();

function readerOf(grammar: string): Reader {
  if (!readers.has(grammar)) {
    // Only a rule that changes the mode may match empty text.
    const spec = readSpec({ tokens: [{ name: 'A', pattern: grammar, goto: 'main' }] }).spec!;
    const automata = new Automata(spec);
    const dfa = automata.ofExactly(spec.rules);
    readers.set(grammar, {
      start: dfa.starts[0]!,
      next: (state, character) =>
        dfa.states[state]?.edges[automata.alphabet.classOf(character.codePointAt(0)!)] ?? NONE,
      accepts: (state) => labelOf(dfa, state) !== NONE,
    });
  }
  return readers.get(grammar)!;
}

function outside(
  dfa: Dfa,
  label: number,
  alphabet: Alphabet,
  accepted: Reader,
  keywords: readonly string[],
): string[] {
  const wide = alphabet.classes.flatMap((set) =>
    [0xa0, 0xc0].flatMap((from) =>
      intersect(set, [[from, 0x10ffff]])
        .slice(0, 1)
        .map(([first]) => String.fromCodePoint(first)),
    ),
  );
  const samples = [...new Set([...ASCII, ...wide, '\u0080'])].map((text) => ({
    text,
    classId: alphabet.classOf(text.codePointAt(0)!),
  }));
  const found = new Map(
    pastTests(dfa, dfa.starts[0]!).map((id) => [`start ${id}`, { id, state: accepted.start, text: '' }]),
  );
  const texts: string[] = [];
  for (const { id, state, text } of found.values()) {
    const isStray = labelOf(dfa, id) === label && !accepted.accepts(state) && !keywords.includes(text);
    if (isStray && texts.push(text) === MAX_EXAMPLES) break;
    for (const sample of id === NONE ? [] : samples) {
      const target = dfa.states[id]!.edges[sample.classId]!;
      if (target === NONE) continue;
      const next = { state: accepted.next(state, sample.text), text: text + sample.text };
      // A keyword has no conversion, and must not stand for the other texts that end as it does.
      const apart = keywords.includes(next.text) ? next.text : '';
      for (const reached of pastTests(dfa, target)) {
        const key = `${reached} ${next.state} ${apart}`;
        if (!found.has(key)) found.set(key, { id: reached, ...next });
      }
    }
  }
  return texts;
}

/** Whether there is any text in which these escapes find a wrong one. */
export function escapesCanFail(escapes: readonly Escape[], rule: Rule, automata: Automata): boolean {
  const dfa = automata.ofEscapes(escapes, rule);
  const firsts = dfa.states[dfa.starts[0]!]?.edges ?? [];
  if ([...firsts].some((target) => target !== NONE && labelOf(dfa, target) === NONE)) return true;
  return doubtfulEscapes(escapes, dfa, automata.alphabet).includes(true);
}

/** For each escape, given their automaton: whether a match of it can be an error. */
export function doubtfulEscapes(escapes: readonly Escape[], dfa: Dfa, alphabet: Alphabet): boolean[] {
  return escapes.map(
    ({ meaning }, label) =>
      'error' in meaning ||
      ('radix' in meaning && (meaning.isByte || canOverflow(dfa, label, meaning.radix, alphabet))),
  );
}

/** Follows the greatest number that the digits can make on the way to each state. */
function canOverflow(dfa: Dfa, label: number, radix: number, alphabet: Alphabet): boolean {
  const digitsOf = alphabet.classes.map((set) =>
    ASCII.filter((text) => contains(set, text.charCodeAt(0))).map((text) => Number.parseInt(text, radix)),
  );
  const greatest = digitsOf.map((digits) => Math.max(-1, ...digits.filter((digit) => digit >= 0)));
  const TOO_LARGE = 0x110000;
  const numbers = new Map([[dfa.starts[0]!, 0]]);
  for (const pending = [dfa.starts[0]!]; pending.length > 0; ) {
    const id = pending.pop()!;
    dfa.states[id]?.edges.forEach((target, classId) => {
      const before = numbers.get(id)!;
      const number =
        greatest[classId]! < 0 ? before : Math.min(before * radix + greatest[classId]!, TOO_LARGE);
      if (target === NONE || number <= (numbers.get(target) ?? -1)) return;
      numbers.set(target, number);
      pending.push(target);
    });
  }
  return [...numbers].some(([id, number]) => number === TOO_LARGE && labelOf(dfa, id) === label);
}

// Finds a text that a rule really matches, and that its conversion really cannot take.
import { canTake, strayTexts } from '../automata/conversions.ts';
import { type Dfa, labelOf, NONE } from '../automata/dfa.ts';
import { labelsOf } from '../automata/run.ts';
import { slotsOf } from '../pattern/slots.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Conversion, Escape, Rule, Strip } from '../spec/model.ts';
import { rulesAfterMore } from '../spec/modes.ts';
import { isSolo } from '../spec/traits.ts';
import { type Context, hasPattern } from './context.ts';
import { outlinesOf, type Sample, samplesOf, settingOf } from './examples.ts';

/** With a `group`, the text is that group's. */
export function strayExample(
  conversion: Conversion,
  rule: Rule,
  group: Pattern | undefined,
  context: Context,
): string | undefined {
  const { as, escapes } = conversion;
  if (as !== 'number' && as !== 'bigint' && as !== 'json') return undefined;
  if (!hasPattern(rule) || slotsOf(group ?? rule.matcher.pattern).length > 0) return undefined;
  if (!group && (rule.matcher.until || rulesAfterMore(context.spec).has(rule))) return undefined;
  const { automata } = context;
  const dfa = group ? automata.ofLanguage(group, rule) : automata.ofPattern(rule.matcher.pattern, rule);
  const escapeDfa = escapes && automata.ofEscapes(escapes, rule);
  // No automaton says what escapes make of a rule's texts, so there some of them are tried.
  const suspects = escapes
    ? [...outlinesOf(dfa, dfa.starts, digitSamples(context))].filter(
        (text) => group || wins(rule, text, context),
      )
    : (strayTexts(conversion, rule, group, context) ?? []);
  return suspects.find((text) => {
    const stripped = strip(text, conversion.strip);
    const inner = conversion.trim ? stripped.trim() : stripped;
    const left = escapeDfa ? replaceEscapes(inner, escapes, escapeDfa, context) : inner;
    if (left === undefined || (as === 'json' ? isJson(left) : canTake(conversion, left))) return false;
    return settingOf(automata, dfa, text);
  });
}

/** A character of each class, and its highest digit, which a radix may lack. */
function digitSamples({ automata: { alphabet } }: Context): Sample[] {
  const highest = new Map(
    Array.from('0123456789', (digit) => [alphabet.classOf(digit.charCodeAt(0)), digit]),
  );
  return samplesOf(alphabet).flatMap(([classId, character]) =>
    [...new Set([character, highest.get(classId) ?? character])].map((one): Sample => [classId, one]),
  );
}

function wins(rule: Rule, text: string, { spec, automata }: Context): boolean {
  const fold = (word: string): string => (rule.ignoreCase ? word.toLowerCase() : word);
  if (rule.keywords.some(({ word }) => fold(word) === fold(text))) return false;
  const label = spec.rules.indexOf(rule);
  return (
    isSolo(rule) ||
    spec.modes.some(
      ({ rules }) =>
        rules.includes(rule) && labelsOf(automata.ofRules(rules), text, automata.alphabet).includes(label),
    )
  );
}

function strip(text: string, { start, end }: Strip = { start: 0, end: 0 }): string {
  return text.slice(start, Math.max(0, text.length - end));
}

/** Gives nothing for a wrong escape, which is an error of its own, or for a byte beyond ASCII. */
function replaceEscapes(
  text: string,
  escapes: readonly Escape[],
  dfa: Dfa,
  { automata: { alphabet } }: Context,
): string | undefined {
  const characters = [...text];
  let result = '';
  for (let at = 0; at < characters.length; ) {
    let longest: { label: number; end: number } | undefined;
    let reached = at;
    for (let state = dfa.starts[0]!; reached < characters.length; ) {
      state = dfa.states[state]!.edges[alphabet.classOf(characters[reached]!.codePointAt(0)!)]!;
      if (state === NONE) break;
      reached++;
      if (labelOf(dfa, state) !== NONE) longest = { label: labelOf(dfa, state), end: reached };
    }
    const meaning = longest
      ? meaningOf(escapes[longest.label]!, characters.slice(at, longest.end).join(''))
      : characters[at];
    if (meaning === undefined || (!longest && reached > at)) return undefined;
    result += meaning;
    at = longest?.end ?? at + 1;
  }
  return result;
}

function meaningOf({ meaning }: Escape, text: string): string | undefined {
  if ('error' in meaning) return undefined;
  if ('text' in meaning) return meaning.text;
  const inner = strip(text, meaning.strip);
  if (!('radix' in meaning)) return inner;
  const digits = [...inner].filter((digit) => Number.parseInt(digit, meaning.radix) >= 0);
  const code = Number.parseInt(`0${digits.join('')}`, meaning.radix);
  return code <= (meaning.isByte ? 0x7f : 0x10ffff) ? String.fromCodePoint(code) : undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

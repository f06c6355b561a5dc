// Words written as literals beside an identifier rule would spell out a state for each of their letters, which
// makes the identifier's loop slow. Looking them up after the identifier gives the same tokens.
import type { Automata } from '../../automata/automata.ts';
import { type Dfa, NONE } from '../../automata/dfa.ts';
import { attempt, labelsOf, statesAfter } from '../../automata/run.ts';
import type { Mode, PatternMatcher, Rule, Spec } from '../../spec/model.ts';
import { hasContext, isDelimited, isSolo } from '../../spec/traits.ts';
import type { Outcomes, Word } from '../outcomes/outcomes.ts';
import { wordsOf } from '../spellings.ts';

/** Each round builds an automaton. */
const MAX_ROUNDS = 4;

/** A mode's automaton, labelled with outcomes. */
export function automatonOf(
  mode: Mode,
  spec: Spec,
  automata: Automata,
  outcomes: Outcomes,
  promote: boolean,
): Dfa {
  const promoted = new Set(promote ? promotable(mode, spec, automata) : []);
  const dfa = automata.ofRules(mode.rules.filter((rule) => !promoted.has(rule)));
  const guests = new Map<number, { words: Word[]; ignoreCase: boolean }>();
  for (const rule of promoted) {
    for (const text of textsOf(rule)) {
      for (const host of labelsOf(dfa, text, automata.alphabet, rule.ignoreCase)) {
        if (!guests.has(host)) guests.set(host, { words: [], ignoreCase: rule.ignoreCase });
        guests.get(host)!.words.push({ text, outcome: outcomes.ofRule(rule, mode) });
      }
    }
  }
  return outcomes.label(dfa, mode, guests);
}

function promotable(mode: Mode, spec: Spec, automata: Automata): Rule[] {
  const words = mode.rules.filter(isWordLike);
  let candidates = words.filter((rule) => rule.ignoreCase === words[0]!.ignoreCase);
  for (let round = 0; candidates.length > 0 && round < MAX_ROUNDS; round++) {
    const leaving = new Set(candidates);
    const rest = automata.ofRules(mode.rules.filter((rule) => !leaving.has(rule)));
    candidates = candidates.filter((rule) =>
      canLeave(rule, automata.ofRules(mode.rules), rest, spec, automata),
    );
    // With `order: first`, a rule that stays after all can cut short the host of another.
    if (candidates.length === leaving.size || spec.order === 'longest') return candidates;
  }
  return [];
}

/** Whether `rest`, with a look-up of the rule's words, gives the tokens that `whole` does. */
function canLeave(rule: Rule, whole: Dfa, rest: Dfa, spec: Spec, automata: Automata): boolean {
  const canHost = (host: Rule | undefined): boolean =>
    host !== undefined &&
    !isDelimited(host) &&
    (host.keywords.length === 0 || host.ignoreCase === rule.ignoreCase);
  const winners = (dfa: Dfa, text: string): (Rule | undefined)[] =>
    labelsOf(dfa, text, automata.alphabet, rule.ignoreCase).map((index) => spec.rules[index]);
  return textsOf(rule).every(
    (text) =>
      winners(whole, text).every((winner) => winner === rule) &&
      winners(rest, text).every(canHost) &&
      (spec.order === 'longest' || !cutsShort(rule, text, rest, automata)),
  );
}

/** Whether the rule matches where another could read on past its word, as `if` does in "iffy" and `if\b` does not. */
function cutsShort(rule: Rule, word: string, rest: Dfa, automata: Automata): boolean {
  const { alphabet } = automata;
  const own = automata.ofPattern((rule.matcher as PatternMatcher).pattern, rule);
  const states = statesAfter(rest, rest.starts, word, alphabet, rule.ignoreCase).map(
    (id) => rest.states[id]!,
  );
  return alphabet.classes.some((set, classId) => {
    if (states.every(({ edges }) => edges[classId] === NONE)) return false;
    const { end } = attempt(automata, own, word + String.fromCodePoint(set[0]![0]), 0);
    return end !== NONE && end <= word.length;
  });
}

function isWordLike(rule: Rule): boolean {
  const texts = textsOf(rule);
  const isPlain = !hasContext(rule) && !isSolo(rule) && rule.keywords.length === 0 && !isDelimited(rule);
  return isPlain && texts.length > 0 && texts.every((text) => text.length > 1);
}

function textsOf(rule: Rule): readonly string[] {
  return wordsOf(rule) ?? [];
}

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
  if (words.length === 0) return [];
  const whole = automata.ofRules(mode.rules);
  const hosts = mode.rules.filter(
    (rule) => rule.matcher.kind === 'pattern' && !isSolo(rule) && textsOf(rule).length === 0,
  );
  const winners = (dfa: Dfa, text: string, { ignoreCase }: Rule): (Rule | undefined)[] =>
    labelsOf(dfa, text, automata.alphabet, ignoreCase).map((index) => spec.rules[index]);
  // What can be told without another automaton comes first, so that most modes need none.
  let candidates = words.filter(
    (rule) =>
      rule.ignoreCase === words[0]!.ignoreCase &&
      textsOf(rule).every(
        (text) =>
          hosts.some((host) => canHost(host, rule) && mayMatch(host, text, automata)) &&
          winners(whole, text, rule).every((winner) => winner === rule),
      ),
  );
  for (let round = 0; candidates.length > 0 && round < MAX_ROUNDS; round++) {
    const leaving = new Set(candidates);
    const rest = automata.ofRules(mode.rules.filter((rule) => !leaving.has(rule)));
    candidates = candidates.filter((rule) =>
      textsOf(rule).every(
        (text) =>
          winners(rest, text, rule).every((host) => host !== undefined && canHost(host, rule)) &&
          (spec.order === 'longest' || !cutsShort(rule, text, rest, automata)),
      ),
    );
    // With `order: first`, a rule that stays after all can cut short the host of another.
    if (candidates.length === leaving.size || spec.order === 'longest') return candidates;
  }
  return [];
}

function canHost(host: Rule, guest: Rule): boolean {
  return !isDelimited(host) && (host.keywords.length === 0 || host.ignoreCase === guest.ignoreCase);
}

function mayMatch(host: Rule, text: string, automata: Automata): boolean {
  const own = automata.ofPattern((host.matcher as PatternMatcher).pattern, host);
  return labelsOf(own, text, automata.alphabet).some((label) => label !== NONE);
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

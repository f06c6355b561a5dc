// Words written as literals beside an identifier rule would spell out a state for each of their letters, which
// makes the identifier's loop slow. Looking them up after the identifier gives the same tokens.
import type { Automata } from '../../automata/automata.ts';
import { type Dfa, relabel } from '../../automata/dfa.ts';
import { labelsOf } from '../../automata/run.ts';
import type { Mode, Rule, Spec } from '../../spec/model.ts';
import type { Outcomes, Word } from '../outcomes/outcomes.ts';
import { spellingsOf } from '../spellings.ts';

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
        guests.get(host)!.words.push({ text, outcome: outcomes.ofRule(rule) });
      }
    }
  }
  const labels = new Map<number, number>();
  return relabel(dfa, (index) => {
    if (!labels.has(index)) labels.set(index, outcomes.withKeywords(spec.rules[index]!, guests.get(index)));
    return labels.get(index)!;
  });
}

function promotable(mode: Mode, spec: Spec, automata: Automata): Rule[] {
  const words = mode.rules.filter(isWordLike);
  const candidates = new Set(words.filter((rule) => rule.ignoreCase === words[0]!.ignoreCase));
  if (candidates.size === 0) return [];
  const whole = automata.ofRules(mode.rules);
  const rest = automata.ofRules(mode.rules.filter((rule) => !candidates.has(rule)));
  return [...candidates].filter((rule) => {
    const canHost = (host: Rule | undefined): boolean =>
      host !== undefined &&
      !isDelimited(host) &&
      (host.keywords.length === 0 || host.ignoreCase === rule.ignoreCase);
    const winners = (dfa: Dfa, text: string): (Rule | undefined)[] =>
      labelsOf(dfa, text, automata.alphabet, rule.ignoreCase).map((index) => spec.rules[index]);
    return textsOf(rule).every(
      (text) => winners(whole, text).every((winner) => winner === rule) && winners(rest, text).every(canHost),
    );
  });
}

function isWordLike(rule: Rule): boolean {
  const texts = textsOf(rule);
  const isPlain = !rule.context && rule.keywords.length === 0 && !isDelimited(rule);
  return isPlain && texts.length > 0 && texts.every((text) => text.length > 1);
}

function isDelimited({ matcher }: Rule): boolean {
  return matcher.kind === 'pattern' && (matcher.until !== undefined || matcher.capture !== undefined);
}

function textsOf(rule: Rule): readonly string[] {
  return spellingsOf(rule) ?? [];
}

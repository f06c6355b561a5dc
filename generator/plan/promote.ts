// Words written as literals beside an identifier rule would spell out a state for each of their letters, which
// makes the identifier's loop slow. Looking them up after the identifier gives the same tokens.
import type { Automata } from '../automata/automata.ts';
import { type Dfa, NONE, pastTests, relabel } from '../automata/dfa.ts';
import { caseVariants } from '../charset/fold.ts';
import type { Mode, Rule, Spec } from '../spec/model.ts';
import type { Outcomes, Word } from './outcomes.ts';
import { spellingsOf } from './spellings.ts';

/** A mode's automaton, labelled with outcomes. */
export function automatonOf(
  mode: Mode,
  spec: Spec,
  automata: Automata,
  outcomes: Outcomes,
  promote: boolean,
): Dfa {
  const promoted = new Set(promote ? promotable(mode, spec, automata) : []);
  const dfa = automata.draftOfRules(mode.rules.filter((rule) => !promoted.has(rule)));
  const guests = new Map<number, { words: Word[]; ignoreCase: boolean }>();
  for (const rule of promoted) {
    for (const text of textsOf(rule)) {
      for (const host of winnersOf(dfa, text, rule.ignoreCase, automata)) {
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
  const whole = automata.draftOfRules(mode.rules);
  const rest = automata.draftOfRules(mode.rules.filter((rule) => !candidates.has(rule)));
  return [...candidates].filter((rule) => {
    const canHost = (host: Rule | undefined): boolean =>
      host !== undefined &&
      !isDelimited(host) &&
      (host.keywords.length === 0 || host.ignoreCase === rule.ignoreCase);
    const winners = (dfa: Dfa, text: string): (Rule | undefined)[] =>
      winnersOf(dfa, text, rule.ignoreCase, automata).map((index) => spec.rules[index]);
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

/** The labels that the whole of `text` can get, in any letter case and whatever the guards answer. */
function winnersOf(dfa: Dfa, text: string, ignoreCase: boolean, { alphabet }: Automata): number[] {
  let current = pastTests(dfa, dfa.starts[0]!);
  for (const character of text) {
    const codePoint = character.codePointAt(0)!;
    const classes = (ignoreCase ? caseVariants(codePoint) : [codePoint]).map((variant) =>
      alphabet.classOf(variant),
    );
    const targets = current.flatMap((id) => classes.map((classId) => dfa.states[id]?.edges[classId] ?? NONE));
    current = [...new Set(targets.flatMap((id) => pastTests(dfa, id)))];
  }
  const states = current.map((id) => dfa.states[id]);
  return [...new Set(states.map((state) => (state?.kind === 'read' ? state.label : NONE)))];
}

// A variable with which a rule can begin is a lead. When it is set, the lexer patches its first character into the
// dispatch and into the stops of a run, so that no other token asks about it.
import type { Automata } from '../automata/automata.ts';
import { type Dfa, labelOf, NONE } from '../automata/dfa.ts';
import { ANY, type CharSet, union } from '../charset/charset.ts';
import { charsAhead, itemsOf, sequence } from '../pattern/shape.ts';
import { leadingSlots, slotOf } from '../pattern/slots.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Mode, PatternMatcher, Rule, Spec } from '../spec/model.ts';
import { hasCloser, isSolo } from '../spec/traits.ts';
import { cutOf } from './heads.ts';
import type { Outcomes } from './outcomes/outcomes.ts';
import type { Linker } from './table.ts';

export interface Lead {
  /** An index into the spec's variables. */
  variable: number;
  /** The index, in the linked automaton, of the start of the tails of the rules whose head is just this variable. */
  start: number;
  /** The characters after it before which some other rule may match too. */
  rivals: CharSet;
}

/** None, if one may come in any letter case: then a rule can begin with any character. */
export function planLeads(
  mode: Mode,
  {
    spec,
    automata,
    outcomes,
    linker,
  }: { spec: Spec; automata: Automata; outcomes: Outcomes; linker: Linker },
): Lead[] {
  const solos = mode.rules.filter(isSolo).map((rule) => ({ rule, slots: leadingSlots(patternOf(rule)) }));
  if (solos.some(({ slots }) => slots.some(({ ignoreCase }) => ignoreCase))) return [];
  return spec.variables.flatMap(({ name }, variable) => {
    const rules = solos
      .filter(({ slots }) => slots.some((slot) => slot.name === name))
      .map(({ rule }) => rule);
    if (rules.length === 0) return [];
    const tails: { rule: Rule; pattern: Pattern }[] = [];
    const rivals: CharSet[] = [];
    for (const rule of rules) {
      const [first, ...rest] = itemsOf(patternOf(rule));
      const { head, tail } = cutOf(rule);
      // A rule with a closer wins as soon as it matches, which only the contest knows.
      if (slotOf(first!)?.name !== name) rivals.push(ANY);
      else if (tail && head.length === 1 && !hasCloser(rule)) tails.push({ rule, pattern: tail });
      else rivals.push(charsAhead(sequence(...rest)));
    }
    return {
      variable,
      start: linker.add(outcomes.label(automata.ofTails(tails), mode)),
      rivals: union(rivals),
    };
  });
}

/** Whether some rule matches wherever the variable stands. */
export function isSure({ start }: Lead, dfa: Dfa): boolean {
  return labelOf(dfa, dfa.starts[start]!) !== NONE;
}

/** The outcome of the variable alone, if no rule can take more or asks anything. */
export function soleOutcomeOf(lead: Lead, dfa: Dfa, outcomes: Outcomes): number | undefined {
  const id = dfa.starts[lead.start]!;
  const isSole =
    isSure(lead, dfa) && lead.rivals.length === 0 && dfa.states[id]!.edges.every((target) => target === NONE);
  return isSole && !outcomes.lookupOf(labelOf(dfa, id)) ? labelOf(dfa, id) : undefined;
}

function patternOf({ matcher }: Rule): Pattern {
  return (matcher as PatternMatcher).pattern;
}

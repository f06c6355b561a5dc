import type { Automata } from '../../automata/automata.ts';
import { type Dfa, relabel } from '../../automata/dfa.ts';
import { type CharSet, soleUnitOf, union } from '../../charset/charset.ts';
import { edgeChars } from '../../pattern/shape.ts';
import type { Escape, Rule, Spec } from '../../spec/model.ts';
import { conversionsOf } from '../../spec/traits.ts';
import { Numbering } from '../numbering.ts';
import { Linker } from '../table.ts';

export interface EscapeSet {
  /** An index among the starts of `Escapes.dfa`. */
  start: number;
  /** The character with which they all begin, if there is one; a search then finds it. */
  sought: string;
}

/** The escapes of all rules. Their automata are labelled with meanings, which count from 1 and begin with the texts. */
export class Escapes {
  private readonly linker = new Linker();
  private linked: Dfa | undefined;
  private readonly numbering = new Numbering<Escape['meaning']>();
  private readonly sets = new Map<string, EscapeSet>();
  private readonly automata: Automata;

  constructor({ rules }: Spec, automata: Automata) {
    this.automata = automata;
    const converted = rules.filter(({ error }) => error === undefined).flatMap(conversionsOf);
    const meanings = converted.flatMap(({ escapes = [] }) => escapes.map(({ meaning }) => meaning));
    for (const meaning of [...meanings.filter((one) => 'text' in one), ...meanings])
      this.numbering.idOf(meaning);
  }

  /** To be read once every set has been asked for. */
  get dfa(): Dfa {
    this.linked ??= this.linker.link();
    return this.linked;
  }

  get meanings(): readonly Escape['meaning'][] {
    return this.numbering.all;
  }

  setOf(escapes: readonly Escape[], rule: Rule): EscapeSet {
    const key = JSON.stringify(escapes.map(({ pattern, meaning }) => [pattern, meaning]));
    if (!this.sets.has(key)) {
      const labelOf = (index: number): number => this.numbering.idOf(escapes[index]!.meaning) + 1;
      this.sets.set(key, {
        start: this.linker.add(relabel(this.automata.ofEscapes(escapes, rule), labelOf)),
        sought: soleUnitOf(firstsOf(escapes)),
      });
    }
    return this.sets.get(key)!;
  }
}

/** The characters that can begin one of them. */
export function firstsOf(escapes: readonly Escape[]): CharSet {
  return union(escapes.map(({ pattern }) => edgeChars(pattern, 'first')));
}

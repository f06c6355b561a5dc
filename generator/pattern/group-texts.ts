import { type CharSet, fromCodePoints, intersect, sizeOf } from '../charset/charset.ts';
import { caseVariants } from '../charset/fold.ts';
import { MAX_GROUP_TEXT_LENGTH, MAX_GROUP_TEXTS } from './limits.ts';
import { type Key, type Links, Unresolvable } from './references.ts';
import type { Pattern, Repeat } from './tree.ts';

/** What the groups have taken so far. One that has not taken part is absent. */
export type Texts = ReadonlyMap<Key, string>;

/** One way to match: its characters and assertions, and what comes of it. */
export interface Way {
  items: readonly Pattern[];
  text: string;
  texts: Texts;
  /** Is the same for ways whose items are alike. */
  trace: string;
}

/** No character has more. */
const MOST_CASE_VARIANTS = 4;
const MAX_STEPS = 200_000;

/** Lists the ways in which one group can match, in the order in which a RegExp would try them. */
export class GroupTexts {
  private readonly links: Links;
  private readonly key: Key;
  private readonly settle: (node: Pattern, texts: Texts) => Pattern;
  /** If no reference tells the cases of a letter apart, they are one way. */
  private readonly foldsCase: boolean;
  private steps = 0;

  /** `settle` writes out the references in a node. */
  constructor(links: Links, key: Key, settle: (node: Pattern, texts: Texts) => Pattern) {
    this.links = links;
    this.key = key;
    this.settle = settle;
    this.foldsCase = links.references.every(({ ignoreCase }) => ignoreCase);
  }

  waysOf(group: Pattern, texts: Texts): Way[] {
    return this.extend({ items: [], text: '', texts, trace: '' }, group);
  }

  private extend(way: Way, node: Pattern): Way[] {
    if (++this.steps > MAX_STEPS || way.text.length > MAX_GROUP_TEXT_LENGTH) this.giveUp();
    const keys = this.links.keysOf(node);
    const ways = this.distinct(this.extendByContent(way, node));
    if (keys.length === 0) return ways;
    return ways.map((longer) => {
      const taken = keys.map((key) => [key, longer.text.slice(way.text.length)] as const);
      return { ...longer, texts: new Map([...longer.texts, ...taken]) };
    });
  }

  private extendByContent(way: Way, node: Pattern): Way[] {
    const plus = (item: Pattern, text: string, trace: string): Way => ({
      items: [...way.items, item],
      text: way.text + text,
      texts: way.texts,
      trace: `${way.trace} ${trace}`,
    });
    if (this.links.marks.references.has(node)) return this.extend(way, this.settle(node, way.texts));
    switch (node.kind) {
      case 'chars':
        return this.charactersOf(node.set).map((set) =>
          plus({ kind: 'chars', set }, String.fromCodePoint(set[0]![0]), set.join()),
        );
      case 'sequence':
        if (node.edge) return [plus(node, '', JSON.stringify(node.edge))];
        return node.items.reduce(
          (ways, item) => this.distinct(ways.flatMap((one) => this.extend(one, item))),
          [way],
        );
      case 'choice':
        return node.options.flatMap((option) => this.extend(way, option));
      case 'repeat': {
        let ways = [way];
        for (let count = 0; count < node.min; count++)
          ways = this.distinct(ways.flatMap((one) => this.round(one, node)));
        return ways.flatMap((one) => this.optionalRounds(one, node, node.max - node.min));
      }
      default: {
        const [hidden] = this.links.setIn(node);
        if (hidden !== undefined) throw new Unresolvable(hidden, 'in a lookaround');
        return [plus(this.settle(node, way.texts), '', `?${this.steps}`)];
      }
    }
  }

  /** A RegExp forgets the groups of a repeat at each new round. */
  private round(way: Way, { body }: Repeat): Way[] {
    const stale = this.links.setIn(body);
    return this.extend(
      { ...way, texts: new Map([...way.texts].filter(([key]) => !stale.includes(key))) },
      body,
    );
  }

  private optionalRounds(way: Way, repeat: Repeat, left: number): Way[] {
    const rounds = left === 0 ? [] : this.round(way, repeat).filter(({ text }) => text !== way.text);
    const longer = rounds.flatMap((one) => this.optionalRounds(one, repeat, left - 1));
    return this.distinct(repeat.lazy ? [way, ...longer] : [...longer, way]);
  }

  private charactersOf(set: CharSet): CharSet[] {
    if (sizeOf(set) > MAX_GROUP_TEXTS * MOST_CASE_VARIANTS) this.giveUp();
    return set.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, at) =>
        intersect(set, fromCodePoints(this.foldsCase ? caseVariants(first + at) : [first + at])),
      ),
    );
  }

  private distinct(ways: readonly Way[]): Way[] {
    this.steps += ways.length;
    const kept = [...new Map(ways.map((way) => [JSON.stringify([way.trace, ...way.texts]), way])).values()];
    return kept.length > MAX_GROUP_TEXTS ? this.giveUp() : kept;
  }

  private giveUp(): never {
    throw new Unresolvable(this.key, 'many texts');
  }
}

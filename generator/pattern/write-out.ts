// Writes out back-references: `(a|b)x\1` becomes `axa|bxb`, with its alternatives in the order of a RegExp's tries.
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import { GroupTexts, type Texts, type Way } from './group-texts.ts';
import { MAX_EXPANDED_SIZE, MAX_GROUP_DEPTH, MAX_GROUP_TEXT_LENGTH, MAX_GROUP_TEXTS } from './limits.ts';
import { measure } from './measure.ts';
import { type Key, type Links, Unresolvable } from './references.ts';
import { EMPTY, isLazy, isLookaround, nodesOf, sequence, spelled, withChildren } from './shape.ts';
import type { Lookaround, Pattern, Repeat } from './tree.ts';

/** What follows a part of a pattern, and the groups on which that depends. */
interface Rest {
  needs: readonly Key[];
  patternFor(texts: Texts): Pattern;
}

const NOTHING: Rest = { needs: [], patternFor: () => EMPTY };

const REFUSALS: Readonly<Record<Unresolvable['why'], readonly [message: string, hint: string]>> = {
  'many texts': [
    `refers to a group that can take more than ${MAX_GROUP_TEXTS} texts, or more than ${MAX_GROUP_TEXT_LENGTH} characters`,
    "narrow the group, as in ( {1,40}|\\t{1,10}) for ([ \\t]+); or end the pattern after its opener and give the closer as `until`, as in pattern: '<(?<tag>\\w+)>', until: '</\\k<tag>>'",
  ],
  'too large': [
    'makes the pattern too large, once it is written out for each text of its groups',
    'refer to fewer groups, or give them fewer texts',
  ],
  'in a lookaround': [
    'refers to a group whose place inside a lookahead or lookbehind is not fixed',
    'move the group out of it, or write what the group matches in place of the reference',
  ],
  'in a repeat': [
    'refers to a group in a repeat whose rounds can be empty or differ in length',
    'write the last round out after the repeat, and keep the group only there',
  ],
};

/** Gives nothing if it has reported an error. With `firstWins` the order of tries counts, as in any lazy pattern. */
export function writeOutReferences(
  pattern: Pattern,
  links: Links,
  {
    subject,
    firstWins,
    variables,
    reporter,
  }: { subject: string; firstWins: boolean; variables: readonly string[]; reporter: Reporter },
): Pattern | undefined {
  if (links.references.length === 0) return pattern;
  const unknown = links.references.filter(({ key }) => links.groupsOf(key).length === 0);
  for (const { key, text, place } of unknown) {
    const names = nodesOf([pattern], true).flatMap((node) => links.marks.groups.get(node) ?? []);
    const hint =
      didYouMean(key, [...names, ...variables]) ??
      `put (?<${key}>...) before it, in the same pattern; or declare it under \`variables\``;
    reporter.error(place, `${text} refers to no group of ${subject}`, hint);
  }
  if (unknown.length > 0) return undefined;
  try {
    const lazy = isLazy(pattern);
    const body = new Writer(links, firstWins || lazy).settle(pattern, new Map());
    // Its only lazy quantifier may have stood in a group that is now written out.
    return lazy ? { kind: 'repeat', body, min: 1, max: 1, lazy } : body;
  } catch (error) {
    if (!(error instanceof Unresolvable)) throw error;
    const { text, place } = links.references.find(({ key }) => key === error.key)!;
    const [message, hint] = REFUSALS[error.why];
    reporter.error(place, `${text} in ${subject} ${message}`, hint);
    return undefined;
  }
}

class Writer {
  private readonly links: Links;
  private readonly isOrdered: boolean;
  private steps = 0;
  private depth = 0;

  constructor(links: Links, isOrdered: boolean) {
    this.links = links;
    this.isOrdered = isOrdered;
  }

  /** Writes out a node whose groups nothing after it refers to. */
  settle(node: Pattern, texts: Texts): Pattern {
    const { links } = this;
    const used = links.usedIn(node);
    this.steps++;
    if (used.length === 0) return node;
    const reference = links.marks.references.get(node);
    if (reference) return spelled(texts.get(reference.key) ?? '', reference.ignoreCase);
    // A lookbehind matches from right to left, which turns its own references round.
    const reversed = node.kind === 'behind' && used.find((key) => links.setIn(node).includes(key));
    if (reversed) throw new Unresolvable(reversed, 'in a lookaround');
    const outer = new Map([...texts].filter(([key]) => links.neededBy(node).includes(key)));
    if (node.kind !== 'sequence') return withChildren(node, (child) => this.settle(child, outer));
    return {
      ...node,
      items: this.spansOf(node.items).map((span) =>
        span.length === 1 ? this.settle(span[0]!, outer) : this.chain(span, NOTHING).patternFor(outer),
      ),
    };
  }

  /** Cuts a sequence wherever no reference reaches back across the cut, so that only what must be is copied. */
  private spansOf(items: readonly Pattern[]): Pattern[][] {
    const lastUses = new Map(items.flatMap((item, at) => this.links.neededBy(item).map((key) => [key, at])));
    const spans: Pattern[][] = [];
    let end = -1;
    for (const [at, item] of items.entries()) {
      if (at > end) spans.push([]);
      spans.at(-1)!.push(item);
      end = Math.max(end, ...this.links.setIn(item).map((key) => lastUses.get(key) ?? at));
    }
    return spans;
  }

  /** `items` and then `last`. Each item that sets a needed group is a fork, and takes a run of the others with it. */
  private chain(items: readonly Pattern[], last: Rest): Rest {
    let rest = last;
    let run: Pattern[] = [];
    let needs = last.needs;
    const withRun = (): Rest => {
      const [own, after] = [run.toReversed(), rest];
      return remembering(needs, (texts) => ({
        kind: 'sequence',
        items: [...own.map((item) => this.settle(item, texts)), after.patternFor(texts)],
      }));
    };
    for (const item of items.toReversed()) {
      const key = this.links.setIn(item).find((set) => needs.includes(set));
      const after = key === undefined ? undefined : withRun();
      needs = [...new Set([...needs, ...this.links.neededBy(item)])];
      if (after) [rest, run] = [remembering(needs, (texts) => this.fork(item, key!, texts, after)), []];
      else run.push(item);
    }
    return withRun();
  }

  /** A node that holds the group `key`, followed by a `rest` that refers to it. */
  private fork(node: Pattern, key: Key, texts: Texts, rest: Rest): Pattern {
    if (++this.steps > MAX_EXPANDED_SIZE || ++this.depth > MAX_GROUP_DEPTH)
      throw new Unresolvable(key, 'too large');
    const result = this.forkByKind(node, key, texts, rest);
    this.depth--;
    if (measure(result).size > MAX_EXPANDED_SIZE) throw new Unresolvable(key, 'too large');
    return result;
  }

  private forkByKind(node: Pattern, key: Key, texts: Texts, rest: Rest): Pattern {
    const followed = (...items: readonly Pattern[]): Pattern => this.chain(items, rest).patternFor(texts);
    const own = this.links.keysOf(node).find((one) => rest.needs.includes(one));
    if (own !== undefined) {
      const ways = this.waysOf(node, own, texts);
      return {
        kind: 'choice',
        options: ways.map((way) => sequence(...way.items, rest.patternFor(way.texts))),
      };
    }
    if (node.kind === 'sequence') return this.chain(node.items, rest).patternFor(texts);
    if (node.kind === 'choice')
      return { kind: 'choice', options: node.options.map((option) => followed(option)) };
    // What a negative assertion's groups took is forgotten.
    if (isLookaround(node) && node.negated) return sequence(this.settle(node, texts), rest.patternFor(texts));
    if (node.kind !== 'repeat') return this.forkAtLookaround(node as Lookaround, key, texts, rest);
    if (!this.canSplitOffLastRound(node)) throw new Unresolvable(key, 'in a repeat');
    const { body, min, max, lazy } = node;
    const earlier =
      max > 1 ? this.settle({ ...node, min: Math.max(min - 1, 0), max: max - 1 }, texts) : EMPTY;
    const options = [sequence(earlier, followed(body)), ...(min === 0 ? [rest.patternFor(texts)] : [])];
    return { kind: 'choice', options: lazy ? options.reverse() : options };
  }

  /** A lookaround keeps the first way in which it matches, whatever comes of it. */
  private forkAtLookaround(node: Lookaround, key: Key, texts: Texts, rest: Rest): Pattern {
    const { links } = this;
    const flat = (part: Pattern): readonly Pattern[] =>
      part.kind === 'sequence' && part.items.length > 0 && links.keysOf(part).length === 0
        ? part.items.flatMap(flat)
        : [part];
    const items = flat(node.body);
    const from = items.findIndex((item) => links.setIn(item).length > 0);
    const to = 1 + items.findLastIndex((item) => links.setIn(item).length > 0);
    const [before, core, after] = [items.slice(0, from), items.slice(from, to), items.slice(to)];
    const isFixed = (part: Pattern): boolean => this.hasOneLength(part);
    // The groups must lie at a known distance. Ways are listed from the left, so a lookbehind's may not compete.
    const isClear =
      node.kind === 'ahead'
        ? before.every(isFixed)
        : [...core, ...after].every(isFixed) &&
          links.setIn(node).length === 1 &&
          core.length === 1 &&
          links.keysOf(core[0]!).length === 1 &&
          !links.usedIn(node).includes(key);
    if (!isClear) throw new Unresolvable(key, 'in a lookaround');
    return this.waysOf(sequence(...core), key, texts).reduceRight(
      (otherwise: Pattern, way): Pattern => {
        const body = sequence(
          this.settle(sequence(...before), texts),
          ...way.items,
          this.settle(sequence(...after), way.texts),
        );
        const taken = sequence({ ...node, body }, rest.patternFor(way.texts));
        return { kind: 'choice', options: [taken, sequence({ ...node, body, negated: true }, otherwise)] };
      },
      { kind: 'chars', set: [] },
    );
  }

  private waysOf(node: Pattern, key: Key, texts: Texts): Way[] {
    return new GroupTexts(this.links, key, (part, known) => this.settle(part, known)).waysOf(node, texts);
  }

  /** Only the last round's groups count. Whether `x*` is `(?:x*x)?`, also in the order of its tries if that counts. */
  private canSplitOffLastRound({ body, min, max, lazy }: Repeat): boolean {
    const { shortest } = measure(body);
    if (min === max) return true;
    if (max === 1) return shortest > 0 || !this.isOrdered;
    return shortest > 0 && (!this.isOrdered || (this.hasOneLength(body) && !lazy));
  }

  private hasOneLength(node: Pattern): boolean {
    return measure(node).shortest === measure(node).length && this.links.usedIn(node).length === 0;
  }
}

function remembering(needs: readonly Key[], build: (texts: Texts) => Pattern): Rest {
  const built = new Map<string, Pattern>();
  const patternFor = (texts: Texts): Pattern => {
    const id = JSON.stringify(needs.map((key) => texts.get(key) ?? ''));
    if (!built.has(id)) built.set(id, build(texts));
    return built.get(id)!;
  };
  return { needs, patternFor };
}

import type { Automata } from '../automata/automata.ts';
import { cyclesOf, type Dfa } from '../automata/dfa.ts';
import { ANY, type CharSet, complement, intersect, subtract, union } from '../charset/charset.ts';
import { asOneCharacter, edgeChars, isLookaround, isNullable, loopChars, nodesOf } from '../pattern/shape.ts';
import type { Lookaround, Pattern } from '../pattern/tree.ts';

/** What is known of a place in a pattern: the characters on either side, and the word set of a `\b` there. */
interface Spot {
  before: CharSet;
  next: CharSet;
  word?: CharSet;
}

/** A lookahead with a loop that can run through place after place at which the lookahead is asked again. */
export function repeatedLookahead(pattern: Pattern, automata: Automata): Lookaround | undefined {
  const hasLoops = (node: Pattern): boolean => node.kind === 'ahead' && loopChars(node.body).length > 0;
  if (!nodesOf([pattern], true).some(hasLoops)) return undefined;
  let found: Lookaround | undefined;
  new Spots().after(pattern, following(ANY), (lookaround, spot) => {
    if (hasLoops(lookaround) && runsThrough(lookaround, spot, automata)) found ??= lookaround;
  });
  return found;
}

function following(before: CharSet): Spot {
  return { before, next: ANY };
}

function runsThrough(lookahead: Lookaround, { before, next, word }: Spot, automata: Automata): boolean {
  const first = intersect(next, edgeChars(lookahead.body, 'first'));
  const needed = [before, first, ...(word ? [word, complement(word)] : [])];
  return loopsOf(automata.ofLookaround(lookahead), automata).some((loop) =>
    needed.every((set) => intersect(loop, set).length > 0),
  );
}

/** For each cycle, the characters that stay within it. */
function loopsOf(dfa: Dfa, { alphabet }: Automata): CharSet[] {
  return cyclesOf(dfa).map((cycle) => {
    const readers = [...cycle].map((id) => dfa.states[id]!).filter((state) => state.kind === 'read');
    return union(
      alphabet.classes.filter((_, classId) => readers.some(({ edges }) => cycle.has(edges[classId]!))),
    );
  });
}

class Spots {
  private readonly endings = new Map<Pattern, CharSet>();

  /** The spot after a node. `meet` is told of each lookaround on the way. */
  after(node: Pattern, spot: Spot, meet?: (lookaround: Lookaround, spot: Spot) => void): Spot {
    if (node.kind === 'chars') return following(intersect(node.set, spot.next));
    if (node.kind === 'boundary') return node.negated ? spot : { ...spot, word: node.word };
    if (node.kind === 'sequence') return node.items.reduce((at, item) => this.after(item, at, meet), spot);
    if (node.kind === 'choice')
      return following(union(node.options.map((option) => this.after(option, spot, meet).before)));
    if (isLookaround(node)) {
      meet?.(node, spot);
      if (meet) this.after(node.body, node.kind === 'ahead' ? spot : following(ANY), meet);
      const set = asOneCharacter(node.body);
      const side = node.kind === 'ahead' ? 'next' : 'before';
      return set ? { ...spot, [side]: (node.negated ? subtract : intersect)(spot[side], set) } : spot;
    }
    if (node.max === 0) return spot;
    if (!this.endings.has(node)) this.endings.set(node, this.after(node.body, following([])).before);
    const ending = this.endings.get(node)!;
    const again = following(union([spot.before, ending]));
    if (meet) this.after(node.body, node.max > 1 ? again : spot, meet);
    return isNullable(node) ? again : following(ending);
  }
}

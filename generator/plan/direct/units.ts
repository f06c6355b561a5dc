// The sets that direct code tests. It never decodes a surrogate pair; what would need that is left to the table.
import type { Alphabet } from '../../automata/alphabet.ts';
import { type CharSet, intersect, MAX_CODE_POINT, sizeOf, subtract, union } from '../../charset/charset.ts';
import { LINE_BREAK, SURROGATES } from '../../charset/named.ts';
import { rankOf } from '../rank.ts';

const NOT_ONE_UNIT: CharSet = union([SURROGATES, [[0x10000, MAX_CODE_POINT]]]);
/** The surrogates as the ring has them. The last one stands for the ring's end, and so is in no set. */
const OPAQUE: CharSet = [[0xd800, 0xdffe]];

/** The units of some character classes, with either every surrogate or none. Those are opaque: of no known class. */
export interface UnitSet {
  classes: readonly number[];
  opaque: boolean;
  isEmpty: boolean;
}

/** A value for each unit. */
export interface UnitTable {
  byClass: number[];
  ofOpaque: number;
}

/** A set's bit in one of the tables, which each serve eight sets. */
export interface Place {
  index: number;
  bit: number;
}

/** Tab, LF, and printable ASCII but for the backslash. */
const USUAL: CharSet = [
  [0x09, 0x0a],
  [0x20, 0x5b],
  [0x5d, 0x7e],
];
const RARE_WEIGHT = 1 / 16;
export const SETS_PER_TABLE = 8;
/** Past so many comparisons a table is quicker. */
const MAX_COMPARISONS = { inLoop: 2, once: 4 };

export class Units {
  /** By class: its characters that are one unit. */
  readonly known: readonly CharSet[];
  /** The classes that have other characters too. */
  readonly opaqueClasses: readonly number[];
  private readonly alphabet: Alphabet;
  /** By class: how many of its characters are usual. */
  private readonly usualCounts: readonly number[];
  private readonly sets = new Map<string, UnitSet>();
  private readonly ranges = new Map<UnitSet, CharSet>();
  private readonly places = new Map<UnitSet, Place>();
  /** The sets that were given a bit at once, with its number across all tables. */
  private readonly slots = new Map<UnitSet, number>();

  constructor(alphabet: Alphabet) {
    this.alphabet = alphabet;
    this.known = alphabet.classes.map((set) => subtract(set, NOT_ONE_UNIT));
    this.opaqueClasses = alphabet.classesOf(NOT_ONE_UNIT);
    this.usualCounts = alphabet.classes.map((set) => sizeOf(intersect(set, USUAL)));
  }

  of(classes: readonly number[], opaque = false): UnitSet {
    const sorted = classes.toSorted((a, b) => a - b);
    const key = `${opaque}${sorted}`;
    if (!this.sets.has(key)) {
      const isEmpty = !opaque && sorted.every((classId) => this.known[classId]!.length === 0);
      this.sets.set(key, { classes: sorted, opaque, isEmpty });
    }
    return this.sets.get(key)!;
  }

  /** A loop that takes every opaque character need not tell them apart, and may take a pair a unit at a time. */
  ofLoop(classes: readonly number[]): UnitSet {
    const takesAll = this.opaqueClasses.every((classId) => classes.includes(classId));
    return this.of(classes, takesAll);
  }

  has({ classes }: UnitSet, character: number): boolean {
    return classes.includes(this.alphabet.classOf(character));
  }

  /** A guess at how often a token goes on with one of a set, beside 1 for a single usual character. */
  weightOf({ classes }: UnitSet): number {
    const usual = classes.reduce((sum, classId) => sum + this.usualCounts[classId]!, 0);
    return Math.sqrt(usual) || RARE_WEIGHT;
  }

  isRare(set: UnitSet): boolean {
    return this.weightOf(set) === RARE_WEIGHT;
  }

  /** Whether a character of these classes can begin with an opaque unit. */
  canBeOpaque(classes: readonly number[]): boolean {
    return this.opaqueClasses.some((classId) => classes.includes(classId));
  }

  /** The characters that end a loop, if `indexOf` should look for them: a single one, or only line breaks. */
  soughtExits(set: UnitSet): string[] | undefined {
    const size = this.known.reduce(
      (sum, single, classId) => sum + (set.classes.includes(classId) ? 0 : sizeOf(single)),
      0,
    );
    if (!set.opaque || size === 0 || size > sizeOf(LINE_BREAK)) return undefined;
    const exits = union(this.known.filter((_, classId) => !set.classes.includes(classId)));
    if (size > 1 && subtract(exits, LINE_BREAK).length > 0) return undefined;
    return [...new Set(exits.flat())].map((unit) => String.fromCharCode(unit));
  }

  /** The one unit of a class that has no other member. */
  soleUnit(classId: number): number | undefined {
    const set = this.alphabet.classes[classId]!;
    const [first, last] = set[0]!;
    return set.length === 1 && first === last ? this.known[classId]![0]?.[0] : undefined;
  }

  /** Its units. */
  rangesOf(set: UnitSet): CharSet {
    if (!this.ranges.has(set)) {
      this.ranges.set(
        set,
        union([...set.classes.map((classId) => this.known[classId]!), set.opaque ? SURROGATES : []]),
      );
    }
    return this.ranges.get(set)!;
  }

  /** Its units as the ring has them. */
  inRing(set: UnitSet): CharSet {
    const ranges = this.rangesOf(set);
    return set.opaque ? union([subtract(ranges, SURROGATES), OPAQUE]) : ranges;
  }

  tableOf({ classes, opaque }: UnitSet, value: number): UnitTable {
    const byClass = this.known.map((_, classId) => (classes.includes(classId) ? value : 0));
    return { byClass, ofOpaque: opaque ? value : 0 };
  }

  /** Whether one bit of a table is a quicker test than comparisons. */
  needsTable(set: UnitSet, inLoop: boolean): boolean {
    const comparisons = this.inRing(set).reduce((sum, [first, last]) => sum + (first === last ? 1 : 2), 0);
    return comparisons > (inLoop ? MAX_COMPARISONS.inLoop : MAX_COMPARISONS.once);
  }

  /** Gives a set the lowest free bit. */
  placeOf(set: UnitSet): Place {
    if (!this.slots.has(set)) this.slots.set(set, this.slots.size);
    return Object.assign(this.reserve(set), placeAt(this.slots.get(set)!));
  }

  /** A place that `fillTables()` fills in. */
  reserve(set: UnitSet): Place {
    if (!this.places.has(set)) this.places.set(set, { index: 0, bit: 0 });
    return this.places.get(set)!;
  }

  /** Each reserved set takes the free bit that its units rank highest, so a new set moves few of the others. */
  fillTables(): UnitTable[] {
    const tables = Array.from({ length: Math.ceil(this.places.size / SETS_PER_TABLE) }, () =>
      this.tableOf(this.of([]), 0),
    );
    const free = new Set([...Array(tables.length * SETS_PER_TABLE).keys()].slice(this.slots.size));
    const ranked = Array.from(this.places.keys(), (set) => ({
      set,
      rank: rankOf(this.rangesOf(set).join()),
    }));
    for (const { set, rank } of ranked.sort((a, b) => a.rank - b.rank)) {
      const liking = (slot: number): number => rankOf(`${slot} ${rank}`);
      const slot = this.slots.get(set) ?? [...free].reduce((a, b) => (liking(b) > liking(a) ? b : a));
      free.delete(slot);
      const { index, bit } = Object.assign(this.reserve(set), placeAt(slot));
      for (const classId of set.classes) tables[index]!.byClass[classId]! |= bit;
      if (set.opaque) tables[index]!.ofOpaque |= bit;
    }
    return tables;
  }
}

function placeAt(slot: number): Place {
  return { index: Math.floor(slot / SETS_PER_TABLE), bit: 1 << (slot % SETS_PER_TABLE) };
}

// Direct code reads UTF-16 units and never decodes a surrogate pair; what would need that is left to the table.
import type { Alphabet } from '../../automata/alphabet.ts';
import { type CharSet, MAX_CODE_POINT, sizeOf, subtract, union } from '../../charset/charset.ts';
import { LINE_BREAK } from '../../charset/named.ts';

/** The units of some character classes, with either every surrogate or none. */
export interface UnitSet {
  classes: readonly number[];
  surrogates: boolean;
  isEmpty: boolean;
}

/** How code tests a unit: by comparisons, or by one bit of a table that serves eight sets. */
export type UnitTest = { ranges: CharSet } | { table: { index: number; bit: number } };

export interface BitTable {
  /** The bits of each character class. */
  bits: number[];
  surrogateBits: number;
}

const SURROGATES: CharSet = [[0xd800, 0xdfff]];
const NOT_ONE_UNIT: CharSet = union([SURROGATES, [[0x10000, MAX_CODE_POINT]]]);
export const SETS_PER_TABLE = 8;
/** Past so many comparisons a table is quicker. */
const MAX_COMPARISONS = { inLoop: 2, once: 4 };

export class Units {
  readonly tables: BitTable[] = [];
  private readonly alphabet: Alphabet;
  /** By class: its characters that are one unit. */
  private readonly singles: readonly CharSet[];
  private readonly surrogateClasses: readonly number[];
  private readonly sets = new Map<string, UnitSet>();
  private readonly ranges = new Map<UnitSet, CharSet>();
  private readonly places = new Map<UnitSet, { index: number; bit: number }>();

  constructor(alphabet: Alphabet) {
    this.alphabet = alphabet;
    this.singles = alphabet.classes.map((set) => subtract(set, NOT_ONE_UNIT));
    this.surrogateClasses = alphabet.classesOf(NOT_ONE_UNIT);
  }

  of(classes: readonly number[], surrogates = false): UnitSet {
    const sorted = classes.toSorted((a, b) => a - b);
    const key = `${surrogates}${sorted}`;
    if (!this.sets.has(key)) {
      const isEmpty = !surrogates && sorted.every((classId) => this.singles[classId]!.length === 0);
      this.sets.set(key, { classes: sorted, surrogates, isEmpty });
    }
    return this.sets.get(key)!;
  }

  where(isMember: (classId: number) => boolean): UnitSet {
    return this.of([...this.alphabet.classes.keys()].filter(isMember));
  }

  /** A loop that takes every pair and every lone surrogate may as well take them a unit at a time. */
  ofLoop(classes: readonly number[]): UnitSet {
    const takesAll = this.surrogateClasses.every((classId) => classes.includes(classId));
    return this.of(classes, takesAll);
  }

  has({ classes }: UnitSet, character: number): boolean {
    return classes.includes(this.alphabet.classOf(character));
  }

  /** Whether a character of these classes can begin with a surrogate. */
  needSurrogates(classes: readonly number[]): boolean {
    return this.surrogateClasses.some((classId) => classes.includes(classId));
  }

  /** The characters that end a loop, if `indexOf` should look for them: a single one, or only line breaks. */
  soughtExits(set: UnitSet): string[] | undefined {
    const size = this.singles.reduce(
      (sum, single, classId) => sum + (set.classes.includes(classId) ? 0 : sizeOf(single)),
      0,
    );
    if (!set.surrogates || size === 0 || size > sizeOf(LINE_BREAK)) return undefined;
    const exits = union(this.singles.filter((_, classId) => !set.classes.includes(classId)));
    if (size > 1 && subtract(exits, LINE_BREAK).length > 0) return undefined;
    return [...new Set(exits.flat())].map((unit) => String.fromCharCode(unit));
  }

  /** The one unit of a class that has no other member. */
  soleUnit(classId: number): number | undefined {
    const set = this.alphabet.classes[classId]!;
    const [first, last] = set[0]!;
    return set.length === 1 && first === last ? this.singles[classId]![0]?.[0] : undefined;
  }

  testOf(set: UnitSet, inLoop: boolean): UnitTest {
    if (!this.ranges.has(set)) {
      this.ranges.set(
        set,
        union([...set.classes.map((classId) => this.singles[classId]!), set.surrogates ? SURROGATES : []]),
      );
    }
    const ranges = this.ranges.get(set)!;
    const most = inLoop ? MAX_COMPARISONS.inLoop : MAX_COMPARISONS.once;
    const comparisons = ranges.reduce((sum, [first, last]) => sum + (first === last ? 1 : 2), 0);
    return comparisons <= most ? { ranges } : { table: this.placeOf(set) };
  }

  placeOf(set: UnitSet): { index: number; bit: number } {
    if (!this.places.has(set)) {
      const index = Math.floor(this.places.size / SETS_PER_TABLE);
      const bit = 1 << (this.places.size % SETS_PER_TABLE);
      this.tables[index] ??= { bits: this.alphabet.classes.map(() => 0), surrogateBits: 0 };
      const table = this.tables[index];
      for (const classId of set.classes) table.bits[classId]! |= bit;
      if (set.surrogates) table.surrogateBits |= bit;
      this.places.set(set, { index, bit });
    }
    return this.places.get(set)!;
  }
}

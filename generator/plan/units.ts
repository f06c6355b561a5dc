// Direct code reads UTF-16 units and never decodes a surrogate pair; what would need that is left to the table.
import type { Alphabet } from '../automata/alphabet.ts';
import { type CharSet, intersect, MAX_CODE_POINT, sizeOf, subtract, union } from '../charset/charset.ts';
import { LINE_BREAK } from '../charset/named.ts';

/** The units of some character classes, with either every surrogate or none. */
export interface UnitSet {
  classes: readonly number[];
  surrogates: boolean;
  units: CharSet;
}

/** How code tests a unit: by comparisons, or by one bit of a table that serves eight sets. */
export type UnitTest = { units: CharSet; table?: { index: number; bit: number } };

export interface BitTable {
  /** The bits of each character class. */
  bits: number[];
  surrogateBits: number;
}

const SURROGATES: CharSet = [[0xd800, 0xdfff]];
const NOT_ONE_UNIT: CharSet = union([SURROGATES, [[0x10000, MAX_CODE_POINT]]]);
const SETS_PER_TABLE = 8;
/** Past so many comparisons a table is quicker. */
const MAX_COMPARISONS = { inLoop: 2, once: 4 };

export class Units {
  readonly tables: BitTable[] = [];
  private readonly alphabet: Alphabet;
  private readonly surrogateClasses: readonly number[];
  private readonly sets = new Map<string, UnitSet>();
  private readonly places = new Map<UnitSet, { index: number; bit: number }>();

  constructor(alphabet: Alphabet) {
    this.alphabet = alphabet;
    this.surrogateClasses = alphabet.classesOf(NOT_ONE_UNIT);
  }

  of(classes: readonly number[], surrogates = false): UnitSet {
    const sorted = classes.toSorted((a, b) => a - b);
    const key = `${surrogates}${sorted}`;
    if (!this.sets.has(key)) {
      const single = subtract(union(sorted.map((classId) => this.alphabet.classes[classId]!)), NOT_ONE_UNIT);
      this.sets.set(key, {
        classes: sorted,
        surrogates,
        units: surrogates ? union([single, SURROGATES]) : single,
      });
    }
    return this.sets.get(key)!;
  }

  /** A loop that takes every pair and every lone surrogate may as well take them a unit at a time. */
  ofLoop(classes: readonly number[]): UnitSet {
    const takesAll = this.surrogateClasses.every((classId) => classes.includes(classId));
    return this.of(classes, takesAll);
  }

  /** Whether a character of these classes can begin with a surrogate. */
  needSurrogates(classes: readonly number[]): boolean {
    return this.surrogateClasses.some((classId) => classes.includes(classId));
  }

  /** The characters that end a loop, if `indexOf` should look for them: a single one, or only line breaks. */
  soughtExits({ units }: UnitSet): string[] | undefined {
    const exits = subtract([[0, 0xffff]], units);
    const size = sizeOf(exits);
    if (size === 0 || (size > 1 && subtract(exits, LINE_BREAK).length > 0)) return undefined;
    return [...new Set(exits.flat())].map((unit) => String.fromCharCode(unit));
  }

  /** The one unit of a class that has no other member. */
  soleUnit(classId: number): number | undefined {
    const set = this.alphabet.classes[classId]!;
    const [first, last] = set[0]!;
    return set.length === 1 && first === last && intersect(set, NOT_ONE_UNIT).length === 0
      ? first
      : undefined;
  }

  testOf(set: UnitSet, inLoop: boolean): UnitTest {
    const most = inLoop ? MAX_COMPARISONS.inLoop : MAX_COMPARISONS.once;
    const comparisons = set.units.reduce((sum, [first, last]) => sum + (first === last ? 1 : 2), 0);
    return comparisons <= most ? { units: set.units } : { units: set.units, table: this.placeOf(set) };
  }

  private placeOf(set: UnitSet): { index: number; bit: number } {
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

// Direct code reads one byte for each UTF-16 unit. An ASCII unit is its own byte, and any other has that of its class.
import type { Alphabet } from '../../automata/alphabet.ts';
import { type CharSet, intersect, MAX_CODE_POINT, sizeOf, subtract, union } from '../../charset/charset.ts';
import { ASCII, SURROGATES } from '../../charset/named.ts';

const NOT_ONE_UNIT: CharSet = union([SURROGATES, [[0x10000, MAX_CODE_POINT]]]);
/** The byte of the units that direct code cannot tell apart: surrogates, and the classes for which no byte is left. */
const OPAQUE = 0x80;
/** Stands after the last byte. No set holds it. */
export const END = 0xff;
/** The other bytes are kept for the letters of keywords. */
const MAX_WIDE_CLASSES = 96;

export class Bytes {
  /** By class: its characters that direct code can tell from all other classes. */
  readonly known: readonly CharSet[];
  /** The classes that have other characters too. */
  readonly opaqueClasses: readonly number[];
  /** By class: the byte of its units past ASCII. */
  readonly ofClasses: readonly number[];
  /** By byte: its class, unless it is opaque. */
  readonly classes: (number | undefined)[];
  /** The units that have a byte to themselves, though their class has more. */
  readonly singled: { unit: number; byte: number }[] = [];
  private readonly alphabet: Alphabet;

  constructor(alphabet: Alphabet) {
    this.alphabet = alphabet;
    const units = alphabet.classes.map((set) => subtract(set, NOT_ONE_UNIT));
    const sizes = units.map((set) => sizeOf(subtract(set, ASCII)));
    const wide = [...units.keys()].filter((id) => sizes[id]! > 0).sort((a, b) => sizes[b]! - sizes[a]!);
    const leftOver = new Set(wide.splice(MAX_WIDE_CLASSES));
    this.known = units.map((set, id) => (leftOver.has(id) ? intersect(set, ASCII) : set));
    this.opaqueClasses = [...new Set([...alphabet.classesOf(NOT_ONE_UNIT), ...leftOver])];
    this.ofClasses = units.map((_, id) => OPAQUE + 1 + wide.indexOf(id));
    this.classes = [
      ...Array.from({ length: OPAQUE }, (_, unit) => alphabet.classOf(unit)),
      undefined,
      ...wide,
    ];
  }

  /** How many units `singleOut()` can still take. */
  get room(): number {
    return END - this.classes.length;
  }

  /** Gives each unit a byte of its own. To be called before any set is turned into bytes. */
  singleOut(units: readonly number[]): void {
    for (const unit of units.filter((each) => each >= OPAQUE)) {
      const classId = this.alphabet.classOf(unit);
      const isKnown = intersect(this.known[classId]!, [[unit, unit]]).length > 0;
      this.singled.push({ unit, byte: this.classes.push(isKnown ? classId : undefined) - 1 });
    }
  }

  /** A value for each byte before `END`, from its class. */
  map<T>(ofClass: (classId: number) => T, ofOpaque: T): T[] {
    return this.classes.map((classId) => (classId === undefined ? ofOpaque : ofClass(classId)));
  }
}

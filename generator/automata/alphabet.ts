import { type CharSet, MAX_CODE_POINT, type Range, sizeOf } from '../charset/charset.ts';

/** The coarsest partition of the code points into classes that none of some sets tells apart. */
export class Alphabet {
  /** The code points of each class. Class 0 is the largest; the rest follow by first code point. */
  readonly classes: readonly CharSet[];
  /** The partition as consecutive ranges. */
  readonly runs: readonly { range: Range; classId: number }[];
  private readonly starts: readonly number[];
  private readonly cache = new Map<CharSet, readonly number[]>();

  constructor(sets: Iterable<CharSet>) {
    const distinct = [...new Map(Array.from(new Set(sets), (set) => [set.join(), set])).values()];
    const cuts = distinct.flat().flatMap(([first, last]) => [first, last + 1]);
    this.starts = [...new Set([0, ...cuts])].filter((cut) => cut <= MAX_CODE_POINT).sort((a, b) => a - b);
    const ranges = this.starts.map((first, run): Range => [first, (this.starts[run + 1] ?? 0x110000) - 1]);

    const groups = this.refine(distinct);
    const members = new Map<number, Range[]>();
    for (const [run, group] of groups.entries()) {
      if (!members.has(group)) members.set(group, []);
      members.get(group)!.push(ranges[run]!);
    }
    const sizes = new Map(Array.from(members, ([group, set]) => [group, sizeOf(set)]));
    const largest = [...members.keys()].reduce((a, b) => (sizes.get(b)! > sizes.get(a)! ? b : a));
    const order = [...new Set([largest, ...members.keys()])];
    const classIds = new Map(order.map((group, classId) => [group, classId]));
    this.classes = order.map((group) => members.get(group)!);
    this.runs = ranges.map((range, run) => ({ range, classId: classIds.get(groups[run]!)! }));
  }

  get size(): number {
    return this.classes.length;
  }

  classOf(codePoint: number): number {
    return this.runs[this.runAt(codePoint)]!.classId;
  }

  /** The classes that share a code point with `set`. */
  classesOf(set: CharSet): readonly number[] {
    let classes = this.cache.get(set);
    if (!classes) {
      classes = [...new Set(this.runsOf(set).map((run) => this.runs[run]!.classId))];
      this.cache.set(set, classes);
    }
    return classes;
  }

  /** Gives each run a group; two runs share one if every set holds both or neither. */
  private refine(sets: readonly CharSet[]): number[] {
    const groups = this.starts.map(() => 0);
    let groupCount = 1;
    for (const set of sets) {
      const splits = new Map<number, number>();
      for (const run of this.runsOf(set)) {
        const group = groups[run]!;
        if (!splits.has(group)) splits.set(group, groupCount++);
        groups[run] = splits.get(group)!;
      }
    }
    return groups;
  }

  private runsOf(set: CharSet): number[] {
    const runs: number[] = [];
    for (const [first, last] of set) {
      for (let run = this.runAt(first); run < this.starts.length && this.starts[run]! <= last; run++)
        runs.push(run);
    }
    return runs;
  }

  private runAt(codePoint: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= codePoint) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

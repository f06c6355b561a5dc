import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import { figure } from '../diagnostics/wording.ts';
import { type Mapping, type Node, type Scalar, Unreadable } from './document.ts';
import { MAX_DOCUMENT_DEPTH, MAX_DOCUMENT_VALUES } from './limits.ts';

/** What reading JSON and reading YAML have in common: limits, and the keys of maps. */
export class Builder {
  /** Values that have been reported as wrong. Later stages pass over them. */
  readonly broken = new Set<Node>();
  private readonly reporter: Reporter;
  private depth = 0;
  private count = 0;

  constructor(reporter: Reporter) {
    this.reporter = reporter;
  }

  value(place: Place, make: () => Node): Node {
    if (++this.depth > MAX_DOCUMENT_DEPTH) {
      throw new Unreadable(
        place,
        `the spec is nested more than ${MAX_DOCUMENT_DEPTH} deep`,
        'a spec needs only a few levels, and no alias may hold itself',
      );
    }
    if (++this.count > MAX_DOCUMENT_VALUES) {
      const message = `the spec has more than ${figure(MAX_DOCUMENT_VALUES)} values, counting each use of an alias`;
      throw new Unreadable(place, message, 'share rules with `include`, and patterns with `fragments`');
    }
    const node = make();
    this.depth--;
    return node;
  }

  mapping(place: Place, pairs: readonly (readonly [Scalar, Node])[]): Mapping {
    const entries: Mapping['entries'] = new Map();
    const merged: Mapping[] = [];
    for (const [key, value] of pairs) {
      const sources = value.kind === 'list' ? value.items : [value];
      if (key.style === 'plain' && key.text === '<<' && sources.every((source) => source.kind === 'map'))
        merged.push(...sources);
      else if (entries.has(key.text))
        this.reporter.error(
          key.place,
          `duplicate key "${key.text}"`,
          'keep one of them, or join their values',
        );
      else entries.set(key.text, { key, value });
    }
    for (const [name, entry] of merged.flatMap((source) => [...source.entries])) {
      if (!entries.has(name)) entries.set(name, entry);
    }
    return { kind: 'map', place, entries };
  }
}

import type { Place } from '../diagnostics/diagnostic.ts';
import type { Mapping, Node, Scalar } from './document.ts';

/** Reads a map that has been validated. A value that is broken reads as absent. */
export class Fields {
  readonly place: Place;
  private readonly entries: Mapping['entries'];
  private readonly broken: ReadonlySet<Node>;

  constructor(node: Node, broken: ReadonlySet<Node>) {
    this.place = node.place;
    this.entries = node.kind === 'map' ? node.entries : new Map();
    this.broken = broken;
  }

  /** Whether none of its own keys and values is broken, so that what seems to be missing really is. */
  get isIntact(): boolean {
    return [...this.entries.values()].every(
      ({ key, value }) => !this.broken.has(key) && !this.broken.has(value),
    );
  }

  get keys(): Scalar[] {
    return Array.from(this.entries.values(), ({ key }) => key).filter((key) => !this.broken.has(key));
  }

  /** Whether the key is there, and not set to false. */
  has(key: string): boolean {
    const value = this.entries.get(key)?.value;
    return value !== undefined && !(value.kind === 'scalar' && value.value === false && FLAGS.includes(key));
  }

  placeOf(key: string): Place {
    return this.entries.get(key)?.key.place ?? this.place;
  }

  node(key: string): Node | undefined {
    const value = this.entries.get(key)?.value;
    return value && !this.broken.has(value) ? value : undefined;
  }

  scalar(key: string): Scalar | undefined {
    const value = this.node(key);
    return value?.kind === 'scalar' ? value : undefined;
  }

  flag(key: string): boolean | undefined {
    const value = this.scalar(key)?.value;
    return typeof value === 'boolean' ? value : undefined;
  }

  /** A list's items, or the one value. */
  items(key: string): Node[] {
    const value = this.node(key);
    return (value?.kind === 'list' ? value.items : value ? [value] : []).filter(
      (item) => !this.broken.has(item),
    );
  }

  scalars(key: string): Scalar[] {
    return this.items(key).filter((item) => item.kind === 'scalar');
  }

  maps(key: string): Fields[] {
    return this.items(key).flatMap((item) => (item.kind === 'map' ? this.fieldsOf(item) : []));
  }

  map(key: string): Fields | undefined {
    const value = this.node(key);
    return value?.kind === 'map' ? this.fieldsOf(value) : undefined;
  }

  fieldsOf(node: Node): Fields {
    return new Fields(node, this.broken);
  }
}

const FLAGS = ['ignoreCase', 'skip', 'trivia', 'more', 'pop', 'fallback', 'eof', 'nest', 'indentation'];

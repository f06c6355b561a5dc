/** Makes identifiers from a spec's names, each different from all before it. */
export class Names {
  private readonly taken = new Set<string>();

  /** As in `lexBlockComment`. */
  camel(prefix: string, name: string, suffix = ''): string {
    const words = wordsOf(name).map((word) => word[0]!.toUpperCase() + word.slice(1).toLowerCase());
    return this.unique(prefix + words.join('') + suffix);
  }

  /** As in `CLOSER_BLOCK_COMMENT`. */
  constant(prefix: string, name: string): string {
    return this.unique([prefix, ...wordsOf(name)].join('_').toUpperCase());
  }

  private unique(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name); count++) name = `${wanted}${count}`;
    this.taken.add(name);
    return name;
  }
}

function wordsOf(name: string): string[] {
  return name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[0-9]+/g) ?? [];
}

/** Lets a template choose by kind, as `{{#if is.next}}`. */
export type Is<Kind extends string> = Partial<Record<Kind, true>>;

export function is<Kind extends string>(kind: Kind): Is<Kind> {
  return { [kind]: true } as Is<Kind>;
}

/** The narrowest typed array for numbers from 0 to `max`. */
export function arrayFor(max: number): string {
  if (max <= 0xff) return 'Uint8Array';
  return max <= 0xffff ? 'Uint16Array' : 'Int32Array';
}

/** A few of some names, for a comment. */
export function someOf(names: Iterable<string>): string {
  const all = [...new Set(names)];
  return all.length > 8 ? `${all.slice(0, 7).join(', ')} and ${all.length - 7} more` : all.join(', ');
}

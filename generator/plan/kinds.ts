import { type Spec, START_OF_INPUT } from '../spec/model.ts';

/** Numbers the token types from 1, in the order written, and after them the labels that `countsAs` adds. */
export class Kinds {
  readonly types: readonly string[];
  /** What the previous token can be, by number. */
  readonly contexts: readonly string[];
  private readonly numbers: ReadonlyMap<string, number>;

  constructor({ rules, indentation, errorType }: Spec) {
    const written = rules.flatMap((rule) => [rule.type, ...rule.keywords.map(({ type }) => type)]);
    const layout = indentation ? [indentation.indent, indentation.dedent, indentation.skippedNewline] : [];
    this.types = [...new Set([...written.filter((type) => type !== errorType), ...layout, errorType])];
    this.contexts = [
      ...new Set([START_OF_INPUT, ...this.types, ...rules.flatMap((rule) => rule.countsAs ?? [])]),
    ];
    this.numbers = new Map(this.contexts.map((name, number) => [name, number]));
  }

  of(name: string): number {
    return this.numbers.get(name)!;
  }
}

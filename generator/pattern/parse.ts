import { type AST, RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import { code } from '../diagnostics/wording.ts';
import { type Piece, rewrite, type Usage } from './rewrite.ts';
import type { Source } from './source.ts';

/** A name in a pattern: of a fragment that it uses, of a group, or in a `\k<…>`. */
export interface Mention {
  name: string;
  place: Place;
  /** How many groups are open around it. */
  depth: number;
  /** The `start` of its node. */
  start: number;
}

/** A pattern's syntax, which does not depend on where it is used. */
export class Syntax {
  /** Absent if the pattern has an error. */
  readonly root: AST.Pattern | undefined;
  readonly fragments: Mention[] = [];
  readonly groups: Mention[] = [];
  readonly references: Mention[] = [];
  /** How deep its own groups nest. */
  readonly depth: number = 0;
  private readonly source: Source;
  private readonly pieces = new Map<number, Piece>();

  constructor(source: Source, usage: Usage, reporter: Reporter) {
    this.source = source;
    const { pieces, ok } = rewrite(source, usage, reporter);
    let standard = '';
    for (const piece of pieces) {
      const { fragment, group, reference, depth } = piece;
      const name = fragment ?? group ?? reference;
      const mentions = fragment ? this.fragments : group ? this.groups : this.references;
      if (name) mentions.push({ name, depth, place: source.placeOf(piece.index), start: standard.length });
      this.depth = Math.max(this.depth, depth);
      this.pieces.set(standard.length, piece);
      standard += piece.standard;
    }
    this.root = ok ? this.parse(standard, reporter) : undefined;
  }

  /** The token with which a node begins. */
  pieceOf(node: AST.Node): Piece | undefined {
    return this.pieces.get(node.start);
  }

  placeAt(start: number): Place {
    return this.source.placeOf(this.indexAt(start));
  }

  /** A node as it is written in the spec. */
  textOf({ start, end }: { start: number; end: number }): string {
    return this.source.text.slice(this.indexAt(start), this.indexAt(end));
  }

  private indexAt(start: number): number {
    return this.pieces.get(start)?.index ?? this.source.text.length;
  }

  private parse(standard: string, reporter: Reporter): AST.Pattern | undefined {
    try {
      return new RegExpParser({ ecmaVersion: 2025 }).parsePattern(standard, 0, standard.length, { unicode: true });
    } catch (error) {
      if (!(error instanceof RegExpSyntaxError)) throw error;
      this.reportRange(error, reporter);
      return undefined;
    }
  }

  /** Rewriting leaves only faults in ranges to the parser, which stops just after one. */
  private reportRange({ index: end, message }: RegExpSyntaxError, reporter: Reporter): void {
    const [start = 0, dash = 0, last = 0] = [...this.pieces.keys()].filter((at) => at < end).slice(-3);
    const range = code(this.textOf({ start, end }));
    const escaped = 'write `\\-` to match a hyphen';
    if (message.includes('out of order')) {
      const swapped = `${this.textOf({ start: last, end })}-${this.textOf({ start, end: dash })}`;
      reporter.error(this.placeAt(start), `the range ${range} is out of order`, `write ${code(swapped)}, or ${escaped}`);
    } else {
      reporter.error(this.placeAt(dash), `${range} is no range, since each end must be one character`, escaped);
    }
  }
}

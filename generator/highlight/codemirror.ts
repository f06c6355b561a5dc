import { highlightingFor } from '@codemirror/language';
import { type ChangeSet, type EditorState, type Extension, Prec, type Range } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  logException,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from '@codemirror/view';
import { type Tag, tags } from '@lezer/highlight';
import {
  checkModule,
  describeError,
  type EditorModule,
  looksOfModule,
  type TokenDocument,
} from './generated.ts';

export type { EditorModule };

/** Colours an editor's text by its own highlight style, and marks error tokens. The options are the lexer's. */
export function highlightTokens<Options>(lexer: EditorModule<Options>, options?: Options): Extension {
  checkModule(lexer, 'TokenDocument');
  const tagsByType = new Map<string, Tag>();
  for (const [type, { style }] of looksOfModule(lexer)) if (style) tagsByType.set(type, tagOf(style));
  const open = (text: string): TokenDocument =>
    new lexer.TokenDocument(text, { ...options, keepSkipped: true } as Options);
  const plugin = ViewPlugin.define((view) => new Highlighter(view, open, tagsByType), {
    decorations: ({ decorations }) => decorations,
  });
  return [Prec.high(plugin), THEME];
}

function tagOf(style: string): Tag {
  const [name, ...modifiers] = style.split('.') as (keyof typeof tags)[];
  return modifiers.reduce((tag, modifier) => (tags[modifier] as (tag: Tag) => Tag)(tag), tags[name!] as Tag);
}

/** Each edit may lex to the end of the text, so more changes at once than this are made as one. */
const MOST_EDITS = 8;

/** The document is changed in place, so it belongs to a view and not to the editor's state. */
class Highlighter {
  decorations: DecorationSet;
  private document: TokenDocument | undefined;
  private readonly open: (text: string) => TokenDocument;
  private readonly tagsByType: ReadonlyMap<string, Tag>;

  constructor(view: EditorView, open: Highlighter['open'], tagsByType: Highlighter['tagsByType']) {
    this.open = open;
    this.tagsByType = tagsByType;
    this.follow(view.state);
    this.decorations = this.decorate(view);
  }

  update({ view, state, startState, changes, docChanged, viewportChanged, transactions }: ViewUpdate): void {
    if (docChanged) this.follow(state, changes);
    const isRestyled =
      transactions.some(({ reconfigured }) => reconfigured) ||
      state.facet(EditorView.darkTheme) !== startState.facet(EditorView.darkTheme);
    if (docChanged || viewportChanged || isRestyled) this.decorations = this.decorate(view);
  }

  private follow(state: EditorState, changes?: ChangeSet): void {
    const { document } = this;
    try {
      if (!document || !changes) this.document = this.open(state.doc.toString());
      else
        for (const { from, to, end } of editsOf(changes))
          document.edit(from, to, state.doc.sliceString(from, end));
    } catch (error) {
      // A text that nests beyond `maxDepth` has no colours until a change mends it.
      this.document = undefined;
      logException(state, error, 'Lexwright');
    }
  }

  private decorate({ state, visibleRanges }: EditorView): DecorationSet {
    const { document } = this;
    if (!document) return Decoration.none;
    const marks = new Map<string, Decoration | undefined>();
    const classOf = (type: string): string => {
      const tag = this.tagsByType.get(type);
      return (tag && highlightingFor(state, [tag])) ?? '';
    };
    const ranges: Range<Decoration>[] = [];
    for (const { from, to } of visibleRanges) {
      for (const token of document.tokens(from, to)) {
        const { type, text, offset, end } = token;
        if (!marks.has(type))
          marks.set(type, classOf(type) ? Decoration.mark({ class: classOf(type) }) : undefined);
        let mark = marks.get(type);
        const reason = document.errorReason(token);
        if (reason !== undefined) {
          const title = describeError(reason, text);
          if (!/[^\n]/.test(text))
            ranges.push(Decoration.widget({ widget: new ErrorPoint(title), side: 1 }).range(offset));
          mark = Decoration.mark({ class: `cm-lexError ${classOf(type)}`.trim(), attributes: { title } });
        }
        const [start, stop] = [Math.max(from, offset), Math.min(to, end)];
        if (mark && start < stop) ranges.push(mark.range(start, stop));
      }
    }
    return Decoration.set(ranges, true);
  }
}

/** In turn, each replaces `from` to `to` with what the new text has from `from` to `end`. */
function editsOf(changes: ChangeSet): { from: number; to: number; end: number }[] {
  const edits: ReturnType<typeof editsOf> = [];
  let oldEnd = 0;
  changes.iterChangedRanges((fromA, toA, from, end) => {
    edits.push({ from, to: from + toA - fromA, end });
    oldEnd = toA;
  });
  return edits.length > MOST_EDITS ? [{ from: edits[0]!.from, to: oldEnd, end: edits.at(-1)!.end }] : edits;
}

/** Shows an error token that has nothing to underline. */
class ErrorPoint extends WidgetType {
  private readonly title: string;

  constructor(title: string) {
    super();
    this.title = title;
  }

  override eq(other: ErrorPoint): boolean {
    return other.title === this.title;
  }

  toDOM(view: EditorView): ReturnType<WidgetType['toDOM']> {
    const point = view.dom.ownerDocument.createElement('span');
    return Object.assign(point, { className: 'cm-lexError cm-lexErrorPoint', title: this.title });
  }
}

const THEME = EditorView.baseTheme({
  '.cm-lexError': { textDecoration: 'underline wavy #e5484d', textDecorationSkipInk: 'none' },
  '.cm-lexErrorPoint::after': { content: '"\\a0"' },
});

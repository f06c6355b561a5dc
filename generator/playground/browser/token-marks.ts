import { type Extension, RangeSetBuilder, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import type { Tokens } from '../work/jobs.ts';
import { colorOf } from './dom.ts';

export const setTokens = StateEffect.define<Tokens | undefined>();
export const setChosen = StateEffect.define<number>();

/** The tokens of the text, and which of them is explained. There are none from an edit until the worker answers. */
export const lexed = StateField.define<{ tokens: Tokens; chosen: number } | undefined>({
  create: () => undefined,
  update(value, { docChanged, effects, selection, newSelection }) {
    const fresh = effects.find((effect) => effect.is(setTokens));
    const tokens = fresh ? fresh.value : value?.tokens;
    if (!tokens || docChanged) return undefined;
    const picked = effects.find((effect) => effect.is(setChosen))?.value;
    if (!fresh && !selection && picked === undefined) return value;
    const chosen = picked ?? tokenAtCursor(tokens, newSelection.main.head);
    return !fresh && chosen === value?.chosen ? value : { tokens, chosen };
  },
});

function firstEndingAfter({ ends }: Tokens, offset: number): number {
  let [low, high] = [0, ends.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ends[middle]! > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The token after the cursor; but the one that was just typed, if a skipped one or none follows. -1 if there is none. */
function tokenAtCursor(tokens: Tokens, offset: number): number {
  const { starts, ends, skipped } = tokens;
  const after = firstEndingAfter(tokens, offset);
  let before = after - 1;
  while (before > 0 && starts[before] === ends[before]) before--;
  if (after === ends.length) return before;
  return skipped[after] && ends[before] === offset && !skipped[before] ? before : after;
}

function marksInView({ state, visibleRanges }: EditorView): DecorationSet | undefined {
  const { tokens, chosen } = state.field(lexed) ?? {};
  if (!tokens) return undefined;
  const { kinds, starts, ends, skipped, types, errorKind } = tokens;
  const builder = new RangeSetBuilder<Decoration>();
  let index = 0;
  for (const { from, to } of visibleRanges) {
    for (index = Math.max(index, firstEndingAfter(tokens, from)); starts[index]! < to; index++) {
      if (starts[index] === ends[index]) continue;
      const type = types[kinds[index]!]!;
      const mark = Decoration.mark({
        class: `token${kinds[index] === errorKind ? ' wrong' : ''}${skipped[index] ? ' skipped' : ''}${index === chosen ? ' chosen' : ''}`,
        attributes: {
          style: `--color: ${colorOf(type)}${type.isBold ? '; font-weight: 700' : ''}`,
          'data-type': type.name,
        },
      });
      builder.add(starts[index]!, ends[index]!, mark);
    }
  }
  return builder.finish();
}

class Marks {
  decorations: DecorationSet = Decoration.none;

  update({ view, state, startState, changes, viewportChanged }: ViewUpdate): void {
    if (!viewportChanged && changes.empty && state.field(lexed) === startState.field(lexed)) return;
    // Until the worker answers, the old colours move with the text.
    this.decorations = marksInView(view) ?? this.decorations.map(changes);
  }
}

export const tokenMarks: Extension = [
  lexed,
  ViewPlugin.fromClass(Marks, { decorations: (marks) => marks.decorations }),
];

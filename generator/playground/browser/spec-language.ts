import { json } from '@codemirror/lang-json';
import { yaml } from '@codemirror/lang-yaml';
import { highlightingFor, syntaxTree } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** The YAML grammar takes a comment's line for the continuation of a plain text before it. */
const commentLines = new MatchDecorator({
  regexp: /^\s*#.*/g,
  decoration: (match, { state }, from) =>
    /^(Block|Quoted)Literal/.test(syntaxTree(state).resolve(from + match[0].length, -1).name)
      ? null
      : Decoration.mark({ class: highlightingFor(state, [tags.comment])! }),
});

const commentMarks = ViewPlugin.define(
  (view) => ({
    marks: commentLines.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = commentLines.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export function specLanguage(fileName: string): Extension {
  return /\.json$/i.test(fileName) ? json() : [yaml(), commentMarks];
}

// What YAML has beyond maps, lists and text, and its parser would drop without a word.
import type * as Yaml from 'yaml';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { quote, shorten } from '../diagnostics/wording.ts';
import { Unreadable } from './document.ts';

export const TAG_FOR_TEXT = [
  'YAML reads text that begins with ! as a tag',
  'put it in single quotes',
] as const;

/** The one document of a text. Further ones may only be empty, as after a last `---`. */
export function onlyDocument(yaml: typeof Yaml, text: string, reporter: Reporter): Yaml.Document.Parsed {
  const tokens = [...new yaml.Parser().parse(text)];
  for (const token of tokens) {
    if (token.type !== 'directive' || /^%(YAML|TAG)(\s|$)/.test(token.source)) continue;
    reporter.warning(
      token.offset,
      `${quote(token.source)} has no effect: YAML knows no such directive`,
      'remove this line, and say what it means with the keys of the spec',
    );
  }
  // Its own check for duplicate keys is quadratic.
  const composer = new yaml.Composer({ uniqueKeys: false });
  const documents = [...composer.compose(tokens, true, text.length)];
  const [first = documents[0]!, second] = documents.filter(
    ({ contents, errors }) =>
      errors.length > 0 || (contents !== null && contents.range[0] < contents.range[1]),
  );
  if (!second || first.errors.length > 0) return first;
  const hasMarker = text.startsWith('---', second.range[0]);
  throw new Unreadable(
    hasMarker ? second.range[0] : Math.max(0, text.lastIndexOf('\n...', second.range[0]) + 1),
    'a spec is one YAML document, but more follows this separator',
    'remove the separator, or give each spec a file',
  );
}

/** Finds the tags and anchors that take something away from a value. */
export function checkProperties(
  yaml: typeof Yaml,
  text: string,
  contents: Yaml.Node | null,
  reporter: Reporter,
): void {
  const aliases = new Set<string>();
  const anchored: Yaml.Scalar[] = [];
  yaml.visit(contents, {
    Alias: (_, { source }) => void aliases.add(source),
    Seq: (_, { items, tag, range }) => {
      if (items.some(yaml.isPair)) throw foreignTag(tag!, range![0]);
    },
    Scalar: (_, node) => {
      const place = node.range![0];
      if (node.tag === 'tag:yaml.org,2002:binary') throw foreignTag(node.tag, place);
      if (node.type !== 'PLAIN') return;
      if (node.tag === '!') reporter.warning(text.lastIndexOf('!', place - 1), ...TAG_FOR_TEXT);
      // An anchor with an ordinary name is meant as one, used or not.
      if (node.source && node.anchor && !/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(node.anchor))
        anchored.push(node);
    },
  });
  for (const { anchor, range } of anchored.filter(({ anchor }) => !aliases.has(anchor!))) {
    const message = `YAML reads &${shorten(anchor!)} as an anchor, so it is no part of the text`;
    reporter.warning(
      text.lastIndexOf(`&${anchor}`, range![0] - 1),
      message,
      'put the whole text in single quotes',
    );
  }
}

function foreignTag(tag: string, place: number): Unreadable {
  const name = tag.replace('tag:yaml.org,2002:', '!!');
  return new Unreadable(
    place,
    `a spec cannot hold a ${name} value`,
    'write it as plain text, a list or a map',
  );
}

import { createRequire } from 'node:module';
import fc from 'fast-check';
import { foreignContent, Parser, html as standard, Tokenizer, TokenizerMode } from 'parse5';
import * as html from '../../generated/html.ts';
import { CORNERS, jumbles } from './html-inputs.ts';
import { pages } from './html-pages.ts';
import { firstDifference, words } from './jumbles.ts';

const OPTIONS = { sourceCodeLocationInfo: true };
const { DATA, RCDATA, RAWTEXT, SCRIPT_DATA, PLAINTEXT } = TokenizerMode;
const TEXT_TYPES = {
  [DATA]: 'TEXT',
  [RCDATA]: 'RCDATA',
  [RAWTEXT]: 'RAW_TEXT',
  [SCRIPT_DATA]: 'RAW_TEXT',
  [PLAINTEXT]: 'RAW_TEXT',
};
const STATES = new Map([
  ...['textarea', 'title'].map((name) => [name, RCDATA]),
  ...['style', 'xmp', 'iframe', 'noembed', 'noframes'].map((name) => [name, RAWTEXT]),
  ['script', SCRIPT_DATA],
  ['plaintext', PLAINTEXT],
]);

/** Adds a piece of text, to the text before it if there is one. */
function addText(items, type, start, end) {
  if (items.at(-1)?.type === type) items.at(-1).end = end;
  else items.push({ type, start, end });
}

/** Runs a tokenizer of parse5, and lists what it tells its handler. */
function itemsOf(tokenizer, source) {
  const { handler } = tokenizer;
  const items = [];
  let textType = 'TEXT';
  const text = (_, { start, end }) => addText(items, textType, start, end);
  const tag =
    (type) =>
    ({ tagName, selfClosing, attrs, location }, span) => {
      const attributes = attrs.map(({ name, value }) => {
        const { startOffset, endOffset } = location.attrs[name];
        return { name, start: startOffset, end: endOffset, value };
      });
      items.push({ type, ...span, name: tagName, attributes, selfClosing });
    };
  const notes = {
    onStartTag: tag('START_TAG'),
    onEndTag: tag('END_TAG'),
    onComment: (_, span) => items.push({ type: 'COMMENT', ...span }),
    onDoctype: (_, span) => items.push({ type: 'DOCTYPE', ...span }),
    onCharacter: text,
    onNullCharacter: text,
    onWhitespaceCharacter: text,
  };
  tokenizer.handler = { onEof() {} };
  for (const [event, note] of Object.entries(notes)) {
    tokenizer.handler[event] = (token) => {
      const { startOffset, endOffset } = token.location;
      // parse5 ends a comment or doctype that the input cuts short one unit past the end.
      note(token, { start: startOffset, end: Math.min(endOffset, source.length) });
      handler[event]?.(token);
      if (event.endsWith('Tag')) textType = event === 'onEndTag' ? 'TEXT' : TEXT_TYPES[tokenizer.state];
    };
  }
  tokenizer.write(source, true);
  return items;
}

/** What parse5's tokenizer gives while its tree builder steers it. */
function withTreeBuilder(source, scriptingEnabled) {
  return itemsOf(new Parser({ ...OPTIONS, scriptingEnabled }).tokenizer, source);
}

const { NS, getTagID } = standard;
const ROOTS = { svg: NS.SVG, math: NS.MATHML };
const LEFT_OPEN = words('body embed head hr img meta');
const exits = (name) => foreignContent.causesExit({ tagID: getTagID(name), attrs: [] });
const holdsHtml = (name, space) =>
  foreignContent.isIntegrationPoint(getTagID(name.replace('foreignobject', 'foreignObject')), space, []);

/** What it gives if tag names alone decide. Of the open elements, it knows only those that change the rules. */
function byNamesAlone(source) {
  const open = [];
  const isForeign = () => open.length > 0 && !open.at(-1).isHtml;
  const leave = () => {
    while (isForeign()) open.pop();
  };
  let isInText = false;
  const tokenizer = new Tokenizer(OPTIONS, {
    onStartTag({ tagName: name, selfClosing }) {
      if (exits(name)) leave();
      const { space, name: parent } = open.at(-1) ?? {};
      if (!isForeign()) tokenizer.state = STATES.get(name) ?? DATA;
      isInText = tokenizer.state !== DATA;
      const isRoot = !isForeign() || ROOTS[name] === space || parent === 'annotation-xml';
      if (selfClosing) {
        // It has no content.
      } else if (Object.hasOwn(ROOTS, name) && isRoot) open.push({ name, space: ROOTS[name] });
      else if (isForeign() && holdsHtml(name, space)) open.push({ name, space, isHtml: true });
      else if (isForeign() && name === 'annotation-xml' && space === NS.MATHML) open.push({ name, space });
      tokenizer.inForeignNode = isForeign();
    },
    onEndTag({ tagName: name }) {
      if (isInText) isInText = false;
      else if ((exits(name) && !LEFT_OPEN.includes(name)) || /^(button|t[dhr])$/.test(name)) leave();
      else if (open.length > 0 && ROOTS[name] === open.at(-1).space) while (open.pop().name !== name);
      else if (name === open.at(-1)?.name) open.pop();
      tokenizer.inForeignNode = isForeign();
    },
  });
  return itemsOf(tokenizer, source);
}

/** The lexer's tokens, put together as the standard's. That drops a repeated attribute, and a tag that is cut short. */
function lexwright(source, { tokenize }) {
  const items = [];
  let tag;
  let attribute;
  for (const { type, value, offset: start, end } of tokenize(source, { keepSkipped: true })) {
    if (type === 'START_TAG' || type === 'END_TAG') tag = { type, start, name: value, attributes: [] };
    else if (type === 'ATTRIBUTE_NAME') {
      attribute = { name: value, start, end, value: '' };
      if (!tag.attributes.some(({ name }) => name === value)) tag.attributes.push(attribute);
    } else if (type === 'ATTRIBUTE_VALUE') Object.assign(attribute, { end, value: decoded(value) });
    else if (type.startsWith('TAG_')) items.push({ ...tag, end, selfClosing: type === 'TAG_SELF_CLOSE' });
    else if (Object.values(TEXT_TYPES).includes(type)) addText(items, type, start, end);
    else if (type === 'EMPTY_END_TAG' || type === 'CDATA') addText(items, 'TEXT', start, end);
    else if (/COMMENT|DOCTYPE/.test(type)) items.push({ type: type.replace('BOGUS_', ''), start, end });
  }
  // parse5 gives nothing for `</>` or an empty CDATA section, but counts them into the span of any text beside it.
  return items.filter(
    ({ type, start, end }) =>
      type !== 'TEXT' || !/^(<\/>|<!\[CDATA\[(\]\]>|$))+$/.test(source.slice(start, end)),
  );
}

/** The lexer leaves character references, line breaks and NUL in a value as they are written. */
function decoded(value) {
  if (!/[&\r\0]/.test(value)) return value;
  return byNamesAlone(`<a b="${value.replaceAll('"', '&quot;')}">`)[0].attributes[0].value;
}

/** `needTree` are the sources that differ from the whole of parse5 only through what its tree builder decides. */
export function compare(sources, { scriptingEnabled = false, lexer = html } = {}) {
  const result = { differences: [], needTree: [], tokens: 0 };
  // The lexer drops a byte order mark, as the standard does. parse5 leaves that to its caller.
  for (const source of sources.map((text) => text.replace(/^\uFEFF/, ''))) {
    const [expected, actual] = [withTreeBuilder(source, scriptingEnabled), lexwright(source, lexer)];
    result.tokens += expected.length;
    if (!firstDifference(expected, actual)) continue;
    const difference = firstDifference(byNamesAlone(source), actual);
    if (difference) result.differences.push({ source: source.slice(0, 200), ...difference });
    else result.needTree.push(source);
  }
  return result;
}

export async function measure() {
  const { version } = createRequire(import.meta.url)('../../node_modules/parse5/package.json');
  const real = pages().map(({ source }) => source);
  const random = [...new Set([...CORNERS, ...fc.sample(jumbles, { seed: 1, numRuns: 100_000 })])];
  const trials = [
    ['pages', real, false],
    ['pages', real, true],
    ['inputs', random, false],
  ];
  return trials.map(([unit, sources, scriptingEnabled]) => {
    const { differences, needTree, tokens } = compare(sources, { scriptingEnabled });
    return {
      language: 'html',
      oracle: `parse5 ${version}, scripting ${scriptingEnabled ? 'on' : 'off'}`,
      unit,
      agreed: sources.length - differences.length - needTree.length,
      total: sources.length,
      tokens,
      leftToParser: needTree.length,
    };
  });
}

import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import type { Builder } from './builder.ts';
import { type Node, type Scalar, Unreadable } from './document.ts';
import { pastingHint } from './load-pasted.ts';
import { checkProperties, onlyDocument, TAG_FOR_TEXT } from './load-yaml-extras.ts';
import { scalar } from './scalars.ts';

const QUOTE_IT =
  "text that begins with punctuation, or holds a comma, a bracket, ': ' or ' #', needs single quotes";
const STYLES: Readonly<Record<string, Scalar['style']>> = {
  PLAIN: 'plain',
  QUOTE_SINGLE: 'single',
  QUOTE_DOUBLE: 'double',
};

/** Gives nothing if the document's structure is in doubt. */
export function loadYaml(written: string, builder: Builder, reporter: Reporter): Node | undefined {
  // A lone CR is a line break in YAML, but not to the parser.
  const text = written.replace(/\r(?!\n)/g, '\n');
  // Loaded on demand, since a process seldom needs both formats.
  const yaml: typeof Yaml = createRequire(import.meta.url)('yaml');
  const { contents, errors, warnings } = onlyDocument(yaml, text, reporter);
  const problems = [...errors, ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
  const badEscapes = problems.filter(({ code }) => code === 'BAD_DQ_ESCAPE').map(({ pos }) => pos[0]);
  for (const place of badEscapes) {
    const found = text.slice(place, place + 2);
    reporter.error(
      place,
      `${found} is not an escape of YAML's double quotes`,
      `put the text in single quotes, or double the backslash: \\${found}`,
    );
  }
  // What follows the first error in the structure is mostly its echo.
  const [problem] = problems
    .filter(({ code }) => code !== 'BAD_DQ_ESCAPE')
    .sort((a, b) => a.pos[0] - b.pos[0]);
  if (problem) {
    const [message, hint] = explain(problem);
    reporter.error(problem.pos[0], message, pastingHint(text, problem.pos[0]) ?? hint);
    return undefined;
  }

  const anchors = new Map<string, unknown>();
  const targets = new Map<Yaml.Alias, unknown>();
  const seen = new Set<unknown>();
  const convert = (node: unknown, near: Place): Node => {
    if (!yaml.isNode(node)) return scalar(text, near, 'plain', null, '');
    const [place = near, end = near] = node.range ?? [];
    if (yaml.isAlias(node)) {
      if (!targets.has(node)) targets.set(node, anchors.get(node.source));
      if (!targets.get(node))
        throw new Unreadable(
          place,
          `invalid YAML: no anchor &${node.source} comes before this alias`,
          QUOTE_IT,
        );
      return convert(targets.get(node), place);
    }
    if (node.anchor && !seen.has(node)) anchors.set(node.anchor, node);
    if (node.anchor) seen.add(node);
    return builder.value(place, () => {
      if (yaml.isSeq(node))
        return { kind: 'list', place, items: node.items.map((item) => convert(item, place)) };
      if (yaml.isMap(node))
        return builder.mapping(
          place,
          node.items.map((pair) => pairOf(pair, place)),
        );
      const value =
        node.value === null || ['number', 'boolean'].includes(typeof node.value) ? node.value : node.source;
      const converted = scalar(
        text,
        place,
        STYLES[node.type ?? 'PLAIN'] ?? 'block',
        value as Scalar['value'],
        node.source ?? '',
      );
      if (converted.style === 'double' && badEscapes.some((at) => at > place && at < end))
        builder.broken.add(converted);
      return converted;
    });
  };
  const pairOf = ({ key, value }: Yaml.Pair, near: Place): [Scalar, Node] => {
    const name = convert(key, near);
    if (name.kind !== 'scalar') throw new Unreadable(name.place, 'a key must be text', QUOTE_IT);
    return [name, convert(value, name.place)];
  };
  checkProperties(yaml, text, contents, reporter);
  return convert(contents, 0);
}

function explain({ code, message }: Yaml.YAMLError): [message: string, hint: string] {
  if (code === 'RESOURCE_EXHAUSTION')
    return ['the spec is nested too deeply', 'a spec needs only a few levels'];
  if (code === 'TAG_RESOLVE_FAILED') return [...TAG_FOR_TEXT];
  if (code === 'BAD_DIRECTIVE')
    return [`invalid YAML: ${message}`, 'remove this line; a spec needs no directive'];
  const hint = /INDENT/.test(code)
    ? 'indent with spaces, the items of a list or map alike, and close each { and ['
    : QUOTE_IT;
  return [`invalid YAML: ${message[0]!.toLowerCase()}${message.slice(1)}`, hint];
}

import type { Place } from '../diagnostics/diagnostic.ts';
import type { DiagnosticLog } from '../diagnostics/log.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import type { Group } from '../pattern/groups.ts';
import { isTag, type PatternReader, type ReadPattern } from '../pattern/reader.ts';
import { isLazy, spelled } from '../pattern/shape.ts';
import { isNullableAnyway, slotsOf } from '../pattern/slots.ts';
import type { Named } from '../pattern/translate.ts';
import type { Pattern, Sequence } from '../pattern/tree.ts';
import type { Scalar } from './document.ts';
import type { Fields } from './fields.ts';
import type { PatternMatcher, Rule, Until } from './model.ts';

/** Reads what rules match: their patterns and literals, their closers, and the groups whose texts are needed. */
export class Matchers {
  private readonly reader: PatternReader;
  private readonly variables: readonly string[];
  private readonly log: DiagnosticLog;
  private readonly reads = new Map<PatternMatcher, ReadPattern>();
  private readonly references: Named[] = [];

  constructor(reader: PatternReader, variables: readonly string[], log: DiagnosticLog) {
    this.reader = reader;
    this.variables = variables;
    this.log = log;
  }

  ofLiterals(texts: readonly Scalar[], rule: Fields, ignoreCase: boolean): PatternMatcher | undefined {
    const places = new Map<string, Place>();
    for (const { text, place } of texts) if (!places.has(text)) places.set(text, place);
    const literals = Array.from(places, ([text, place]) => ({ text, place }));
    const closer = rule.scalar('until');
    const until = closer && {
      pattern: spelled(closer.text, ignoreCase),
      tags: [],
      nest: rule.has('nest'),
      place: closer.place,
    };
    // So that a list gives its longest text under `order: first` too.
    const longestFirst = [...places.keys()].sort((a, b) => b.length - a.length);
    const pattern: Pattern = {
      kind: 'choice',
      options: longestFirst.map((text) => spelled(text, ignoreCase)),
    };
    const unnamed = { reads: [], assigns: [], tags: [] };
    return (
      texts[0] && {
        kind: 'pattern',
        pattern,
        place: texts[0].place,
        literals,
        ...unnamed,
        ...(until && { until }),
      }
    );
  }

  ofPattern(rule: Fields, ignoreCase: boolean, label: string): PatternMatcher | undefined {
    const written = rule.scalar('pattern');
    const closer = rule.scalar('until');
    const read = written && this.read(written, ignoreCase, `rule ${label}`);
    const until = closer && this.readUntil(closer, rule.has('nest'), ignoreCase, label);
    if (!read) return undefined;
    if (isNullableAnyway(read.pattern) && (closer || !['push', 'goto', 'pop'].some((key) => rule.has(key)))) {
      const hint = closer
        ? 'make the opener take a character, say with + in place of *'
        : 'make it take a character, say with + in place of *; only a rule that changes the mode may take none; ' +
          'for a token at the end of the input use `eof: true`';
      this.log.error(written.placeOf(0), `rule ${label} can match empty text`, hint);
      return undefined;
    }
    const matcher: PatternMatcher = {
      kind: 'pattern',
      pattern: read.pattern,
      place: written.place,
      reads: [...new Set(slotsOf(read.pattern).map(({ name }) => name))],
      assigns: [],
      tags: [],
      ...(until && { until }),
    };
    this.reads.set(matcher, read);
    return matcher;
  }

  groupsOf(matcher: Rule['matcher']): Group[] {
    return this.reads.get(matcher as PatternMatcher)?.groups() ?? [];
  }

  /** Marks the groups that a variable, a closer or a value needs. To be called once all rules are read. */
  linkGroups(rules: readonly Rule[]): void {
    const wanted = new Set(this.references.map(({ name }) => name));
    const written = new Set<string>();
    const owners = new Map(rules.map((rule) => [rule.matcher, rule]));
    for (const [matcher, read] of this.reads) {
      const own = read.named.filter(({ kind }) => kind === 'group');
      for (const { name } of own) written.add(name);
      const tags = own.filter(({ name }) => wanted.has(name));
      matcher.tags = [...new Set(tags.map(({ name }) => name))];
      const rule = owners.get(matcher);
      if (rule && (tags.length > 0 || rule.value?.groups || this.variables.length > 0))
        this.mark(rule, matcher, read);
    }
    for (const { name, place } of this.references.filter((reference) => !written.has(reference.name))) {
      const hint =
        didYouMean(name, [...written, ...this.variables]) ??
        `put (?<${name}>...) in the opener's own pattern, not in a fragment`;
      this.log.error(place, `no rule has a group named "${name}"`, hint);
    }
  }

  private mark({ value, label }: Rule, matcher: PatternMatcher, read: ReadPattern): void {
    const all = read.groups();
    matcher.assigns = this.variables.filter((variable) => all.some(({ name }) => name === variable));
    const groups = all.filter(
      ({ name }) => value?.groups || [...matcher.assigns, ...matcher.tags].includes(name),
    );
    for (const { name } of groups.filter(({ isBehind }) => isBehind)) {
      const message = `rule ${label} needs the text of the group "${name}", which stands in a lookbehind`;
      this.log.error(matcher.place, message, 'move the group out of it, or leave it unnamed');
    }
    const pattern = groups.length > 0 && read.marked(groups.map(({ name }) => name));
    if (pattern) matcher.marked = { pattern, groups };
  }

  private readUntil(written: Scalar, nest: boolean, ignoreCase: boolean, label: string): Until | undefined {
    const read = this.read(written, ignoreCase, `the closer of rule ${label}`, true);
    if (!read) return undefined;
    const { place } = written;
    const { pattern, outline, named } = read;
    if (isLazy(pattern)) {
      this.log.error(
        place,
        `the closer of rule ${label} cannot have a lazy quantifier`,
        'give just the closer; the token runs to its first match',
      );
    } else if (isNullableAnyway(pattern, false)) {
      this.log.error(
        place,
        `the closer of rule ${label} can match empty text anywhere`,
        'make it take a character, or write $',
      );
    }
    const references = named.filter((one) => isTag(one) && !this.variables.includes(one.name));
    this.references.push(...references);
    const item = slotsOf(pattern).length === 1 && outline === pattern ? references[0]?.item : undefined;
    const tags = [...new Set(references.map(({ name }) => name))];
    return { pattern, tags, nest, place, ...(item !== undefined && { cut: cutAt(pattern, item) }) };
  }

  read(written: Scalar, ignoreCase: boolean, subject: string, isCloser = false): ReadPattern | undefined {
    const { text, style } = written;
    if (style === 'double' && text.includes('\b')) {
      const hint = 'for a word boundary double the backslash; for a backspace write \\\\x08';
      this.log.warning(written.placeOf(text.indexOf('\b')), 'in double quotes \\b is a backspace', hint);
    }
    if (style === 'block' && text.endsWith('\n')) {
      this.log.warning(
        written.place,
        'this pattern ends with the line break of its YAML block',
        'begin the block with |- or >-',
      );
    }
    return this.reader.read(written, ignoreCase, subject, isCloser);
  }
}

function cutAt(pattern: Pattern, item: number): { before: Pattern; after: Pattern } {
  const { items } = pattern as Sequence;
  return {
    before: { kind: 'sequence', items: items.slice(0, item) },
    after: { kind: 'sequence', items: items.slice(item + 1) },
  };
}

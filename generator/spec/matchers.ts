import { ANY } from '../charset/charset.ts';
import type { Place } from '../diagnostics/diagnostic.ts';
import type { DiagnosticLog } from '../diagnostics/log.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import { hasInnerAssertion } from '../pattern/edges.ts';
import { isTag, type PatternReader, type ReadPattern } from '../pattern/reader.ts';
import { isLazy, isNullable, nodesOf, sequence, spelled } from '../pattern/shape.ts';
import type { Named } from '../pattern/translate.ts';
import type { Pattern, Sequence } from '../pattern/tree.ts';
import type { Scalar } from './document.ts';
import type { Fields } from './fields.ts';
import type { PatternMatcher, Until } from './model.ts';

const ON_ITS_OWN = 'outside any other group, repeat or alternative';

/** Reads what rules match: their patterns and literals, their closers, and the groups that closers refer to. */
export class Matchers {
  private readonly reader: PatternReader;
  private readonly log: DiagnosticLog;
  private readonly groups = new Map<PatternMatcher, ReadPattern>();
  private readonly references: Named[] = [];

  constructor(reader: PatternReader, log: DiagnosticLog) {
    this.reader = reader;
    this.log = log;
  }

  ofLiterals(texts: readonly Scalar[], rule: Fields, ignoreCase: boolean): PatternMatcher | undefined {
    const places = new Map<string, Place>();
    for (const { text, place } of texts) if (!places.has(text)) places.set(text, place);
    const literals = Array.from(places, ([text, place]) => ({ text, place }));
    const closer = rule.scalar('until');
    const until = closer && {
      before: spelled(closer.text, ignoreCase),
      nest: rule.has('nest'),
      place: closer.place,
    };
    // So that a list gives its longest text under `order: first` too.
    const longestFirst = [...places.keys()].sort((a, b) => b.length - a.length);
    const pattern: Pattern = {
      kind: 'choice',
      options: longestFirst.map((text) => spelled(text, ignoreCase)),
    };
    return texts[0] && { kind: 'pattern', pattern, place: texts[0].place, literals, ...(until && { until }) };
  }

  ofPattern(rule: Fields, ignoreCase: boolean, label: string): PatternMatcher | undefined {
    const written = rule.scalar('pattern');
    const closer = rule.scalar('until');
    const read = written && this.read(written, ignoreCase, `rule ${label}`);
    const until = closer && this.readUntil(closer, rule.has('nest'), ignoreCase, label);
    if (!read) return undefined;
    if (isNullable(read.pattern) && (closer || !['push', 'goto', 'pop'].some((key) => rule.has(key)))) {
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
      ...(until && { until }),
    };
    const named = read.named.filter(({ kind }) => kind === 'group');
    if (named.length > 0) this.groups.set(matcher, { ...read, named });
    return matcher;
  }

  /** Gives each rule the capture that some closer refers to. To be called once all rules are read. */
  linkCaptures(): void {
    const wanted = new Set(this.references.map(({ name }) => name));
    for (const [matcher, read] of this.groups) {
      const [group, another] = read.named.filter(({ name }) => wanted.has(name));
      if (group) this.capture(matcher, read, group);
      if (another)
        this.log.error(another.place, 'closers can refer to only one group of a pattern', 'rename this one');
    }
    const names = new Set([...this.groups.values()].flatMap(({ named }) => named.map(({ name }) => name)));
    for (const { name, place } of this.references.filter((reference) => !names.has(reference.name))) {
      const hint =
        didYouMean(name, names) ?? `put (?<${name}>...) in the opener's own pattern, not in a fragment`;
      this.log.error(place, `no rule has a group named "${name}"`, hint);
    }
  }

  private capture(
    matcher: PatternMatcher,
    { pattern, outline }: ReadPattern,
    { name, place, item }: Named,
  ): void {
    const refuse = (why: string, hint: string): void =>
      this.log.error(place, `a closer cannot refer to the group "${name}": ${why}`, hint);
    const parts = item === undefined ? undefined : cutAt(outline, item);
    if (!parts) refuse('it may not match just once', `put it ${ON_ITS_OWN}; what is optional goes inside it`);
    else if (isLazy(pattern))
      refuse('its pattern has a lazy quantifier', 'use a class that leaves out what comes next');
    else if (nodesOf([parts.body]).some((node) => 'negated' in node))
      refuse('it holds an assertion', 'move that out of the group');
    else matcher.capture = { name, ...parts, isLoose: outline !== pattern || hasInnerAssertion(pattern) };
  }

  private readUntil(written: Scalar, nest: boolean, ignoreCase: boolean, label: string): Until | undefined {
    const read = this.read(written, ignoreCase, `the closer of rule ${label}`, true);
    if (!read) return undefined;
    const { place } = written;
    const reference = read.named.find(isTag);
    const another = read.named.find((other) => other.kind === 'reference' && other !== reference);
    const misplaced = reference?.item === undefined ? reference : another;
    if (misplaced) {
      this.log.error(
        misplaced.place,
        `the closer of rule ${label} can have only one \\k<name>, on its own`,
        `put it ${ON_ITS_OWN}, and write out any other back-reference`,
      );
      return undefined;
    }
    if (reference && read.outline !== read.pattern) {
      const message = `the closer of rule ${label} has a \\k<name>, and a fragment with a back-reference`;
      this.log.error(reference.place, message, "write out that fragment's alternatives");
      return undefined;
    }
    const parts = reference && cutAt(read.pattern, reference.item!);
    const whole = parts ? sequence(parts.before, { kind: 'chars', set: ANY }, parts.after) : read.pattern;
    if (isLazy(whole)) {
      this.log.error(
        place,
        `the closer of rule ${label} cannot have a lazy quantifier`,
        'give just the closer; the token runs to its first match',
      );
    } else if (isNullable(whole, false)) {
      this.log.error(
        place,
        `the closer of rule ${label} can match empty text anywhere`,
        'make it take a character, or write $',
      );
    }
    if (!parts) return { before: read.pattern, nest, place };
    this.references.push(reference);
    return { before: parts.before, reference: { name: reference.name, after: parts.after }, nest, place };
  }

  private read(
    written: Scalar,
    ignoreCase: boolean,
    subject: string,
    isCloser = false,
  ): ReadPattern | undefined {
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

function cutAt(pattern: Pattern, item: number): { before: Pattern; body: Pattern; after: Pattern } {
  const { items } = pattern as Sequence;
  return {
    before: { kind: 'sequence', items: items.slice(0, item) },
    body: items[item]!,
    after: { kind: 'sequence', items: items.slice(item + 1) },
  };
}

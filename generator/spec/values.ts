import type { Reporter } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import type { Group } from '../pattern/groups.ts';
import { isNullable, nodesOf } from '../pattern/shape.ts';
import { slotsOf } from '../pattern/slots.ts';
import type { Fields } from './fields.ts';
import type { Matchers } from './matchers.ts';
import type { Conversion, Escape, Rule, Strip } from './model.ts';

interface Tools {
  matchers: Matchers;
  reporter: Reporter;
}

/** The `value` of a rule, which has been found to match this. */
export function readValue(rule: Fields, matcher: Rule['matcher'], tools: Tools): Conversion | undefined {
  const given = rule.map('value');
  if (rule.scalar('value')?.text !== 'groups' && !given?.has('groups'))
    return readConversion(rule, 'value', tools);
  const { matchers, reporter } = tools;
  const { place } = rule.node('value')!;
  const groups = matchers.groupsOf(matcher);
  if (groups.length === 0)
    reporter.error(place, 'this rule has no named group', 'give it a `pattern` with (?<name>...) in it');
  for (const { text, place: at } of given?.keys.filter((key) => key.text !== 'groups') ?? [])
    reporter.error(
      at,
      `a value cannot have both \`groups\` and \`${text}\``,
      `put \`${text}\` under a group's name`,
    );
  const conversions = given?.map('groups');
  if (conversions) reportUnknownGroups(conversions, groups, reporter);
  const conversionOf = ({ name }: Group): Conversion | undefined =>
    conversions && readConversion(conversions, name, tools);
  return { place, groups: groups.map((group) => ({ ...group, conversion: conversionOf(group) })) };
}

function reportUnknownGroups(conversions: Fields, groups: readonly Group[], reporter: Reporter): void {
  const names = groups.map(({ name }) => name);
  for (const { text, place } of conversions.keys.filter(
    (key) => names.length > 0 && !names.includes(key.text),
  )) {
    const hint = didYouMean(text, names) ?? `its groups are ${names.join(', ')}`;
    reporter.error(place, `this rule has no group named "${text}"`, hint);
  }
}

function readConversion(owner: Fields, key: string, tools: Tools): Conversion | undefined {
  const node = owner.node(key);
  if (!node) return undefined;
  const { place } = node;
  if (node.kind === 'scalar')
    return node.text === 'strip'
      ? { strip: { start: 1, end: 1 }, place }
      : { as: node.text as Conversion['as'], place };
  const steps = owner.fieldsOf(node);
  const escapes = steps.map('escapes');
  const as = steps.scalar('as')?.text as Conversion['as'];
  const radix = readRadix(steps);
  if (radix && steps.isIntact && as !== 'number' && as !== 'bigint') {
    tools.reporter.error(
      steps.placeOf('radix'),
      '`radix` needs `as: number` or `as: bigint`',
      `write { radix: ${radix}, as: number }`,
    );
  }
  return {
    strip: readStrip(steps),
    trim: steps.flag('trim') || undefined,
    escapes: escapes && readEscapes(escapes, tools),
    radix,
    as,
    place,
  };
}

function readRadix(owner: Fields): number | undefined {
  const radix = owner.scalar('radix');
  return radix && Number(radix.value);
}

function readStrip(owner: Fields): Strip | undefined {
  const [start, end = start] = owner.scalars('strip').map(({ value }) => Number(value));
  return start === undefined ? undefined : { start, end: end! };
}

function readEscapes(escapes: Fields, { matchers, reporter }: Tools): Escape[] {
  return escapes.keys.flatMap((written) => {
    const { text: key, place } = written;
    const pattern = matchers.read(written, false, 'this escape')?.pattern;
    if (!pattern) return [];
    if (slotsOf(pattern).length > 0 || nodesOf([pattern]).some((node) => 'negated' in node)) {
      const hint =
        'the longest escape wins, so give the longer text an entry of its own; write \\$ or \\^ for that character';
      reporter.error(place, 'an escape cannot have an assertion or a variable', hint);
    } else if (isNullable(pattern)) {
      reporter.error(
        place,
        'this escape can match empty text',
        'make it take a character, say with + in place of *',
      );
    }
    return { pattern, meaning: meaningOf(escapes, key, reporter), place };
  });
}

function meaningOf(escapes: Fields, key: string, reporter: Reporter): Escape['meaning'] {
  const given = escapes.map(key);
  if (!given) return { text: escapes.scalar(key)?.text ?? '' };
  const error = given.scalar('error');
  const other = given.keys.find(({ text }) => text !== 'error');
  if (error && other) {
    const message = `an escape cannot have both \`error\` and \`${other.text}\``;
    reporter.error(other.place, message, 'keep one of them; a wrong escape stands for nothing');
  } else if (given.has('bytes') && !given.has('radix')) {
    reporter.error(given.placeOf('bytes'), '`bytes` needs `radix`', 'write { radix: 16, bytes: true }');
  }
  if (error) return { error: error.text };
  const radix = readRadix(given);
  const strip = readStrip(given) ?? { start: 0, end: 0 };
  return radix ? { radix, strip, isByte: given.flag('bytes') ?? false } : { strip };
}

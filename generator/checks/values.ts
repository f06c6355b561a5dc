import { statesThatCanOverrun } from '../automata/dfa.ts';
import { intersect, union } from '../charset/charset.ts';
import { shown } from '../diagnostics/wording.ts';
import { edgeChars, loopChars } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';
import type { Conversion, Rule } from '../spec/model.ts';
import type { Context } from './context.ts';
import { strayExample } from './stray-values.ts';

/** Warns where a rule can match a text that its conversion cannot take. */
export function checkValue(rule: Rule, context: Context): void {
  const { value, label } = rule;
  if (!value || rule.skip || rule.error !== undefined) return;
  checkConversion(value, rule, `rule ${label}`, undefined, context);
  for (const { name, body, conversion } of value.groups ?? []) {
    if (conversion) checkConversion(conversion, rule, `the group "${name}" of rule ${label}`, body, context);
  }
}

function checkConversion(
  conversion: Conversion,
  rule: Rule,
  subject: string,
  group: Pattern | undefined,
  context: Context,
): void {
  const { as, place, escapes = [] } = conversion;
  const example = strayExample(conversion, rule, group, context);
  if (example !== undefined) {
    context.reporter.warning(
      place,
      `${subject} can match ${shown(example)}, which ${as === 'number' ? 'gives NaN' : `is an error to \`${as}\``}`,
      escapes.length > 0
        ? `narrow the pattern; or change the escapes, which apply all through the text${as === 'json' ? '' : `: for another base write value: { radix: 8, as: ${as} }`}`
        : `narrow the pattern; or drop what is no part of the value, as in value: { strip: [0, 2], as: ${as} }`,
    );
  }
  const firsts = union(escapes.map(({ pattern }) => edgeChars(pattern, 'first')));
  const rereading = escapes.find(({ pattern }) => intersect(loopChars(pattern), firsts).length > 0);
  if (rereading && statesThatCanOverrun(context.automata.ofEscapes(escapes, rule)).size > 0) {
    context.reporter.warning(
      rereading.place,
      'lexing may take quadratic time: this escape can read the same text again and again',
      'bound its repeats, as in {1,100}, or let them take no character that begins an escape',
    );
  }
}

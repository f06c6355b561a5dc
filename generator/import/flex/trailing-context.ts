// In flex, trailing context counts towards the length of a match, and a lookahead in a spec does not. So a rule with
// context moves up to win its ties, and a rule that would still beat it for that reason alone is told to stand aside.
import { intersect } from '../../charset/charset.ts';
import { edgeChars, isNullable, sequence } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import { addTodo, type Description, type Rule, rematched } from '../model.ts';
import { canPass, whereOutruns } from '../patterns/compare.ts';
import { decide, type Entrant } from '../patterns/matchers.ts';
import { asItem } from '../patterns/print.ts';
import { patternOf, printWithin, treeOf } from '../patterns/trees.ts';

export interface Trailing {
  head: string;
  context: string;
}

/** What a rule takes, and that with its context. */
interface Reach {
  head: Pattern;
  context: Pattern;
  whole: Pattern;
}

export function countTrailingContext(
  { modes, fragments }: Description,
  trailing: ReadonlyMap<Rule, Trailing>,
): void {
  if (trailing.size === 0) return;
  const reaches = new Map<Rule, Reach | undefined>();
  for (const rule of new Set([...modes.values()].flat())) {
    const parts = trailing.get(rule);
    const { ignoreCase } = rule;
    const head = rule.isOff
      ? undefined
      : treeOf(parts ? { pattern: parts.head, ignoreCase } : rule, fragments);
    const context = parts ? treeOf({ pattern: parts.context, ignoreCase }, fragments) : sequence();
    reaches.set(rule, head && context && { head, context, whole: sequence(head, context) });
  }
  const guarded = new Map<Rule, Map<string, Rule>>();
  for (const [mode, rules] of modes) {
    const withGuards = rules.map((rule, at) => {
      const conditions = rules.flatMap((rival, rivalAt) => {
        const [own, other] = [reaches.get(rule), reaches.get(rival)];
        if (rival === rule || !trailing.has(rival) || !own || !other || !overlap(own, other)) return [];
        const where = decide(() => whereBeaten(own, other, rivalAt < at), null);
        const hint = `end the rule at line ${rule.origin.line} with a lookahead that fails where this one should win`;
        if (where === null)
          addTodo(
            rival,
            'its trailing context counts towards its length, which could not be worked out',
            hint,
          );
        return where ? printWithin(rule, where) : [];
      });
      if (conditions.length === 0) return rule;
      const pattern = `(?!${conditions.join('|')})${asItem(patternOf(rule))}`;
      const copies = guarded.get(rule) ?? new Map<string, Rule>();
      const notes = [...rule.notes, 'It stands aside where a rule with trailing context is longer in flex.'];
      if (!copies.has(pattern)) copies.set(pattern, { ...rematched(rule, { pattern }), notes });
      guarded.set(rule, copies);
      return copies.get(pattern)!;
    });
    const order: number[] = [];
    for (const [at, rule] of rules.entries()) {
      const reach = reaches.get(rule);
      const yields = (other: Reach | undefined): boolean => !reachesFurther(other) && overlap(reach, other);
      const before = reachesFurther(reach)
        ? order.findIndex((earlier) => yields(reaches.get(rules[earlier]!)))
        : -1;
      order.splice(before < 0 ? at : before, 0, at);
    }
    modes.set(
      mode,
      order.map((at) => withGuards[at]!),
    );
  }
}

function overlap(own: Reach | undefined, other: Reach | undefined): boolean {
  return Boolean(
    own && other && intersect(edgeChars(own.whole, 'first'), edgeChars(other.whole, 'first')).length > 0,
  );
}

/** Whether a rule is always longer in flex than in a spec, and so wins against any other of the same length. */
function reachesFurther(reach: Reach | undefined): boolean {
  return reach !== undefined && !isNullable(reach.context);
}

function whereBeaten(own: Reach, rival: Reach, isRivalEarlier: boolean): Pattern | undefined {
  const longest = (tree: Pattern): Entrant => ({ tree, order: 'longest' });
  if (reachesFurther(rival) && !reachesFurther(own)) {
    const next: Pattern = { kind: 'chars', set: edgeChars(rival.context, 'first') };
    const head = sequence(rival.head, { kind: 'ahead', body: next, negated: false });
    if (!canPass(longest(head), longest(own.head))) return undefined;
  }
  return whereOutruns(longest(own.whole), longest(rival.whole), isRivalEarlier);
}

// In flex, trailing context counts towards the length of a match, and a lookahead in a spec does not. So a rule that
// would win only for that reason is told to stand aside.
import { intersect } from '../../charset/charset.ts';
import { asOneCharacter, edgeChars, sequence } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import { addTodo, type Description, type Rule, rematched } from '../model.ts';
import { canOutrun, whereOutruns } from '../patterns/compare.ts';
import { decide, Machine } from '../patterns/machine.ts';
import { asItem, printTree } from '../patterns/print.ts';
import { patternOf, treeOf } from '../patterns/trees.ts';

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
  { modes, fragments, ignoreCase }: Description,
  trailing: ReadonlyMap<Rule, Trailing>,
): void {
  if (trailing.size === 0) return;
  const reaches = new Map<Rule, Reach | undefined>();
  for (const rule of new Set([...modes.values()].flat())) {
    const parts = trailing.get(rule);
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
        if (rival === rule || !trailing.has(rival) || !own || !other) return [];
        const where = decide(() => whereBeaten(own, other, rivalAt < at), null);
        const hint = `end the rule at line ${rule.origin.line} with a lookahead that fails where this one should win`;
        if (where === null)
          addTodo(
            rival,
            'its trailing context counts towards its length, which could not be worked out',
            hint,
          );
        return where ? printTree(where) : [];
      });
      if (conditions.length === 0) return rule;
      const pattern = `(?!${conditions.join('|')})${asItem(patternOf(rule))}`;
      const copies = guarded.get(rule) ?? new Map<string, Rule>();
      const notes = [...rule.notes, 'It stands aside where a rule with trailing context is longer in flex.'];
      if (!copies.has(pattern)) copies.set(pattern, { ...rematched(rule, { pattern }), notes });
      guarded.set(rule, copies);
      return copies.get(pattern)!;
    });
    modes.set(mode, withGuards);
  }
}

function whereBeaten(own: Reach, rival: Reach, isRivalEarlier: boolean): Pattern | undefined {
  const [firsts, rivalFirsts] = [edgeChars(own.whole, 'first'), edgeChars(rival.whole, 'first')];
  if (intersect(firsts, rivalFirsts).length === 0) return undefined;
  const machine = (tree: Pattern): Machine => new Machine(tree, 'longest');
  // The rival's match as a spec measures it. With a context of one character, that is known exactly.
  const measured =
    asOneCharacter(rival.context) &&
    sequence(rival.head, { kind: 'ahead', body: rival.context, negated: false });
  if (measured && !canOutrun(machine(measured), machine(own.head), !isRivalEarlier)) return undefined;
  return whereOutruns(machine(own.whole), machine(rival.whole), isRivalEarlier);
}

// moo and jison ignore a pop of the bottom mode, which is an error in a spec.
import { addTodo, copyOf, type Description, freeName, type Rule, rulesOf } from '../model.ts';

/** In moo, `goto` replaces the bottom mode. In jison it stands for a pop and a push, and the pop is ignored. */
export function sparePopsAtBottom(description: Description): void {
  const { modes, tool } = description;
  const gotoPops = tool === 'jison';
  const pops = (rule: Rule): boolean => Boolean(rule.pop) || (gotoPops && rule.goto !== undefined);
  const reachedFrom = (names: readonly string[]): Set<string> => {
    const reached = new Set(names);
    for (const name of reached)
      for (const { goto } of modes.get(name) ?? []) if (goto !== undefined) reached.add(goto);
    return reached;
  };
  const bottoms = gotoPops ? new Set([description.start]) : reachedFrom([description.start]);
  const pushed = rulesOf(description).flatMap(({ push = [], goto }) =>
    gotoPops && goto !== undefined ? [goto, ...push] : push,
  );
  const uppers = reachedFrom(pushed);

  if ([...bottoms].some((name) => modes.get(name)!.some(pops))) {
    // A mode that is also entered above the bottom needs a twin.
    const twins = new Map(
      [...bottoms].map((name) => [name, uppers.has(name) ? freeName(`${name}-bottom`, modes) : name]),
    );
    const atBottom = (rule: Rule): Rule => {
      if (!pops(rule))
        return (twins.get(rule.goto!) ?? rule.goto) === rule.goto
          ? rule
          : copyOf(rule, { goto: twins.get(rule.goto!) });
      const push = rule.goto === undefined ? undefined : [rule.goto, ...(rule.push ?? [])];
      const copy = copyOf(rule, { pop: undefined, goto: undefined, push });
      copy.notes.push(`${tool} ignores the pop here, in the bottom mode.`);
      return copy;
    };
    const lists = [...twins].map(([name, twin]) => [twin, modes.get(name)!.map(atBottom)] as const);
    description.modes = new Map([...lists, ...[...modes].filter(([name]) => twins.get(name) !== name)]);
    description.start = twins.get(description.start)!;
  }
  reportDeepPops(description);
}

function reportDeepPops({ modes, start, tool }: Description): void {
  const depths = new Map([[start, 0]]);
  for (const [name, depth] of depths) {
    for (const { goto, push = [] } of modes.get(name) ?? []) {
      for (const [step, target] of [goto, ...push].entries()) {
        if (target === undefined || depths.get(target)! <= depth + step) continue;
        // Set anew, so that the loop comes to it again.
        depths.delete(target);
        depths.set(target, depth + step);
      }
    }
  }
  const tooDeep = [...depths].flatMap(
    ([name, depth]) => modes.get(name)?.filter(({ pop = 0 }) => pop > depth) ?? [],
  );
  for (const rule of new Set(tooDeep)) {
    addTodo(
      rule,
      `it can leave more modes than have been entered, which ${tool} ignores and a spec does not`,
      'lower its `pop` in the modes that are entered from the first one',
    );
  }
}

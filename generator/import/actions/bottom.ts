// moo and jison ignore a pop of the bottom mode, which is an error in a spec.
import { addTodo, copyOf, type Description, freeName, type Rule, rulesOf } from '../model.ts';

/** Stands for every greater depth. */
const DEEP = 20;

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
  limitPops(description);
}

/** A mode that always stands at one depth can leave just as many as lie beneath it. */
function limitPops({ modes, start, tool }: Description): void {
  const depths = new Map([[start, new Set([0])]]);
  for (const pending = [{ name: start, depth: 0 }]; pending.length > 0; ) {
    const { name, depth } = pending.pop()!;
    for (const { pop = 0, goto, push = [] } of modes.get(name) ?? []) {
      // In jison, `goto` is one more pop and a push.
      const base = Math.max(Number(goto !== undefined && pop > 0), depth - pop);
      for (const [step, target] of [goto, ...push].entries()) {
        const reached = Math.min(base + step, DEEP);
        if (target === undefined || depths.get(target)?.has(reached)) continue;
        depths.set(target, new Set(depths.get(target)).add(reached));
        pending.push({ name: target, depth: reached });
      }
    }
  }
  const reported = new Set<Rule>();
  for (const [name, [depth, ...others]] of depths) {
    const limited = (rule: Rule): Rule => {
      const [pop, replaced] = [rule.pop ?? 0, Number(rule.goto !== undefined)];
      if (pop === 0 || pop + replaced <= Math.min(depth!, ...others)) return rule;
      if (others.length === 0) return copyOf(rule, { pop: depth! - replaced || undefined });
      reported.add(rule);
      return rule;
    };
    if (modes.has(name)) modes.set(name, modes.get(name)!.map(limited));
  }
  for (const rule of reported) {
    addTodo(
      rule,
      `it can leave more modes than have been entered, which ${tool} ignores and a spec does not`,
      'lower its `pop` in the modes that are entered from the first one',
    );
  }
}

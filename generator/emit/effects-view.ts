import type { Effect } from '../plan/outcomes.ts';
import type { Plan } from '../plan/plan.ts';
import { type RunTable, rowOf } from '../plan/tables.ts';
import type { Rule } from '../spec/model.ts';
import { classFlags } from './guards-view.ts';
import { type Names, someOf } from './names.ts';

interface CloserView {
  name: string;
  stops: RunTable;
  before: number;
  after: number;
  opener: number;
  ownTag: boolean;
  queue: string | undefined;
  unclosed: string;
}

interface DelimiterView {
  capture: { before: number; body: number; queue: string | undefined } | undefined;
  closer: CloserView | undefined;
}

export interface DelimitersView {
  byRule: ReadonlyMap<Rule, DelimiterView>;
  closers: CloserView[];
  queues: { name: string; field: string }[];
  hasCaptures: boolean;
}

export function delimitersView(plan: Plan, names: Names): DelimitersView | undefined {
  if (plan.delimiters.length === 0) return undefined;
  const row = (start: number): number => rowOf(plan.dfa.starts[start]!);
  const fields = new Map<string, string>();
  const queueField = (name: string | undefined): string | undefined => {
    if (name !== undefined && !fields.has(name)) fields.set(name, names.camel('waiting', name));
    return name === undefined ? undefined : fields.get(name);
  };
  const byRule = new Map<Rule, DelimiterView>();
  for (const { rule, capture, closer } of plan.delimiters) {
    byRule.set(rule, {
      capture: capture && {
        before: row(capture.before),
        body: row(capture.body),
        queue: queueField(capture.queue),
      },
      closer: closer && {
        name: names.constant('CLOSER', rule.type),
        stops: classFlags(plan, closer.stops),
        before: row(closer.before),
        after: row(closer.after),
        opener: closer.opener === undefined ? 0 : row(closer.opener),
        ownTag: closer.tag !== undefined && 'own' in closer.tag,
        queue: queueField(closer.tag && 'queue' in closer.tag ? closer.tag.queue : undefined),
        unclosed: rule.error ?? `this ${rule.type} is never closed`,
      },
    });
  }
  const all = [...byRule.values()];
  return {
    byRule,
    closers: all.flatMap(({ closer }) => closer ?? []),
    queues: Array.from(fields, ([name, field]) => ({ name, field })),
    hasCaptures: all.some(({ capture }) => capture),
  };
}

/** Whether the token becomes the previous one, and makes its line count. */
export function isSignificant(effect: Effect): boolean {
  return !effect.skip && !effect.trivia;
}

export function effectsView(
  plan: Plan,
  delimiters: DelimitersView | undefined,
  tracksContext: boolean,
): object[] {
  return plan.outcomes.effects.map(({ action, effect, types }) => {
    const modeIndex = effect.push ?? effect.goto;
    const counts = tracksContext && isSignificant(effect);
    return {
      ...effect,
      ...(effect.delimited && delimiters?.byRule.get(effect.delimited)),
      action,
      about: someOf(types),
      isError: effect.error !== undefined,
      push: effect.push !== undefined,
      mode: modeIndex !== undefined && { index: modeIndex, name: plan.spec.modes[modeIndex]!.name },
      recordsConversion: effect.conversion !== undefined,
      counts,
      countsAs: counts &&
        effect.countsAs !== undefined && {
          number: effect.countsAs,
          name: plan.kinds.contexts[effect.countsAs],
        },
    };
  });
}

import type { Plan } from '../../plan/plan.ts';
import { type RunTable, rowOf } from '../../plan/table.ts';
import type { Rule } from '../../spec/model.ts';
import { classFlags } from './guards.ts';
import type { Names } from './names.ts';

interface CloserView {
  name: string;
  stops: RunTable;
  before: number;
  after: number;
  opener: number;
  ownTag: boolean;
  ignoreCase: boolean;
  queue: string | undefined;
  /** The message if it never comes. */
  unclosed: string;
}

export interface DelimiterView {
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
        ignoreCase: closer.caseless !== undefined,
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

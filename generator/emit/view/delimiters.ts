import { soleUnitOf } from '../../charset/charset.ts';
import { edgeOf } from '../../plan/graph.ts';
import type { Closer, Delimiter } from '../../plan/outcomes/delimiters.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, rowOf } from '../../plan/table.ts';
import type { PatternMatcher, Rule } from '../../spec/model.ts';
import type { GroupsView } from './groups.ts';
import { classFlags } from './guards.ts';
import type { Names } from './names.ts';
import type { ProgramsView } from './programs.ts';

/** Where a tag comes from: the queue of this field, or else the group at this edge. */
interface TagView {
  queue: string | undefined;
  edge: number | undefined;
}

interface CloserView {
  name: string;
  stops: RunTable;
  /** Their only character, or nothing. */
  sought: string;
  /** The index of the text with which it begins, or -1. */
  leader: number;
  /** Rows, or 0. */
  before: number;
  after: number;
  opener: number;
  ignoreCase: boolean;
  /** The names of its programs, if those take the place of the rows. */
  programs: string[] | undefined;
  tags: TagView[];
  /** Whether it compares a text that its own opener took. */
  needsGroups: boolean;
  /** The queues from which it takes. */
  takes: string[];
  /** The message if it never comes. */
  unclosed: string;
}

export interface DelimiterView {
  /** The method that finds its groups. */
  finder: string | undefined;
  queued: { field: string; tag: TagView }[];
  /** For each variable that it sets: its index, and the edge of its group. */
  assigns: number[];
  closer: CloserView | undefined;
}

export interface DelimitersView {
  byRule: ReadonlyMap<Rule, DelimiterView>;
  closers: CloserView[];
  queues: { name: string; field: string }[];
  /** Whether a program finds some closer. */
  hasPrograms: boolean;
}

export function delimitersView(
  plan: Plan,
  names: Names,
  programs: ProgramsView | undefined,
  groups: GroupsView | undefined,
): DelimitersView | undefined {
  if (plan.delimiters.length === 0) return undefined;
  const row = (start: number): number => rowOf(plan.dfa.starts[start]!);
  const fields = new Map<string, string>();
  const queueField = (name: string): string => {
    if (!fields.has(name)) fields.set(name, names.camel('waiting', name));
    return fields.get(name)!;
  };
  const tagOf = (name: string, { rule }: Delimiter): TagView => {
    const isOwn = (rule.matcher as PatternMatcher).tags.includes(name);
    return {
      queue: isOwn ? undefined : queueField(name),
      edge: isOwn ? edgeOf(name, rule) : undefined,
    };
  };
  const closerView = (closer: Closer, delimiter: Delimiter): CloserView => {
    const { rule } = delimiter;
    const tags = (rule.matcher as PatternMatcher).until!.tags.map((name) => tagOf(name, delimiter));
    const quick = 'program' in closer ? undefined : closer;
    return {
      name: names.constant('CLOSER', rule.type),
      stops: classFlags(plan, closer.stops),
      sought: soleUnitOf(closer.stops),
      leader: closer.leader ?? -1,
      before: quick ? row(quick.before) : 0,
      after: quick ? row(quick.after) : 0,
      opener: quick?.opener === undefined ? 0 : row(quick.opener),
      ignoreCase: quick?.caseless !== undefined,
      programs:
        'program' in closer ? [closer.program, closer.opener ?? []].flat().map(programs!.nameOf) : undefined,
      tags,
      needsGroups:
        tags.some(({ queue }) => !queue) || (!quick && (rule.matcher as PatternMatcher).assigns.length > 0),
      takes: tags.flatMap(({ queue }) => queue ?? []),
      unclosed: rule.error ?? `this ${typeName(rule.type)} is never closed`,
    };
  };
  const byRule = new Map<Rule, DelimiterView>();
  for (const delimiter of plan.delimiters) {
    const { rule, finder, queued, closer } = delimiter;
    byRule.set(rule, {
      finder: finder && groups!.finderOf(rule).name,
      queued: queued.map((name) => ({ field: queueField(name), tag: tagOf(name, delimiter) })),
      assigns: plan.spec.variables.flatMap(({ name }, index) =>
        (rule.matcher as PatternMatcher).assigns.includes(name) ? [index, edgeOf(name, rule)] : [],
      ),
      closer: closer && closerView(closer, delimiter),
    });
  }
  const closers = [...byRule.values()].flatMap(({ closer }) => closer ?? []);
  return {
    byRule,
    closers,
    queues: Array.from(fields, ([name, field]) => ({ name, field })),
    hasPrograms: closers.some((closer) => closer.programs),
  };
}

/** As the generated function of this name does. */
function typeName(type: string): string {
  return /^[\d_-]*\p{Cased}[\p{Cased}\d_-]*$/u.test(type) ? type : JSON.stringify(type);
}

import type { Finder } from '../../plan/groups/finders.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Rule } from '../../spec/model.ts';
import { inWords } from './characters.ts';
import type { Names } from './names.ts';
import type { ProgramsView } from './programs.ts';
import { type TaggedView, taggedView } from './tagged.ts';

export interface FinderView {
  /** That of the method that gives the edges of a match's groups. */
  name: string;
  type: string;
  /** Either of these two matches the rule's pattern. */
  program: string | undefined;
  tagged: { row: number } | undefined;
  /** Whether they must run to find some edge. */
  runsProgram: boolean;
  runsTagged: boolean;
  borders: BorderView[];
  /** Those that the method must give too, since a variable or a closer takes their groups. */
  written: BorderView[];
}

interface BorderView {
  edge: number;
  isFromStart: boolean;
  distance: number;
}

export interface GroupsView {
  /** Those that have a method. */
  finders: FinderView[];
  /** Whether a variable or a closer takes the text of a group. */
  givesTexts: boolean;
  finderOf(rule: Rule): FinderView;
  /** How many registers there are for edges, or 0 if none is needed. */
  registerCount: number;
  tagged: TaggedView | undefined;
}

export function groupsView(
  plan: Plan,
  names: Names,
  programs: ProgramsView | undefined,
): GroupsView | undefined {
  const { finders } = plan;
  if (finders.length === 0) return undefined;
  const tables = taggedView(plan);
  const takers = new Set(plan.delimiters.map(({ finder }) => finder));
  const views = new Map(
    finders.map((finder): [Finder, FinderView] => {
      const { rule, tagged, program } = finder;
      const searches = finder.borders.includes(undefined);
      const borders = finder.borders.flatMap((border, edge) =>
        border ? { edge, isFromStart: border.from === 'start', distance: border.distance } : [],
      );
      const view = {
        name: names.camel('edgesOf', inWords(rule.type)),
        type: rule.type,
        program: program && programs!.nameOf(program),
        tagged: tagged && { row: tables!.rowOf(finder) },
        runsProgram: searches && program !== undefined,
        runsTagged: searches && program === undefined,
        borders,
        written: takers.has(finder) ? borders : [],
      };
      return [finder, view];
    }),
  );
  const called = [...views].filter(
    ([finder, view]) => takers.has(finder) || view.runsProgram || view.runsTagged,
  );
  const counts = called.map(([{ tagged, borders }, view]) =>
    view.runsProgram ? 0 : (tagged?.registerCount ?? borders.length),
  );
  return {
    finders: called.map(([, view]) => view),
    givesTexts: finders.some((finder) => takers.has(finder)),
    finderOf: (rule) => views.get(finders.find((finder) => finder.rule === rule)!)!,
    registerCount: Math.max(0, ...counts),
    tagged: tables,
  };
}

import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import { MAX_INCLUDE_DEPTH } from './limits.ts';
import type { Mode, Rule, Spec, Transition } from './model.ts';

/** A mode as written: its own rules, and the modes that it includes. */
export interface WrittenMode {
  name: string;
  place: Place;
  entries: readonly (Rule | Include)[];
}

interface Include {
  mode: string;
  place: Place;
  transition: Transition | undefined;
}

/** A rule, and the change of mode that it makes in some mode. */
type Member = readonly [Rule, Transition | undefined];

export function expandIncludes(written: readonly WrittenMode[], reporter: Reporter): Mode[] {
  const byName = new Map(written.map((mode) => [mode.name, mode]));
  const expanded = new Map<string, Member[]>();
  const rulesOf = (name: string, path: readonly string[]): Member[] => {
    const included = ({ mode: text, place, transition }: Include): Member[] => {
      if (path.includes(text)) {
        const cycle = [...path.slice(path.indexOf(text)), text].join(' -> ');
        reporter.error(
          place,
          `modes include each other in a cycle: ${cycle}`,
          'put the rules that they share in a mode of their own',
        );
      } else if (path.length > MAX_INCLUDE_DEPTH) {
        reporter.error(
          place,
          `includes nest more than ${MAX_INCLUDE_DEPTH} deep`,
          'include the modes directly',
        );
      } else {
        return rulesOf(text, [...path, text]).map(([rule, own]) => [rule, own ?? transition]);
      }
      return [];
    };
    if (!expanded.has(name)) {
      const members = new Map<Rule, Member>();
      for (const entry of byName.get(name)?.entries ?? []) {
        for (const member of 'matcher' in entry ? [[entry, entry.transition] as const] : included(entry))
          if (!members.has(member[0])) members.set(member[0], member);
      }
      expanded.set(name, [...members.values()]);
    }
    return expanded.get(name)!;
  };
  return written.map(({ name, place }) => {
    const members = rulesOf(name, [name]);
    const given = members.flatMap(([rule, transition]) =>
      transition && !rule.transition ? [[rule, transition] as const] : [],
    );
    return { name, place, rules: members.map(([rule]) => rule), transitions: new Map(given) };
  });
}

export function transitionIn(mode: Mode | undefined, rule: Rule): Transition | undefined {
  return rule.transition ?? mode?.transitions.get(rule);
}

/** Every change of mode that a spec can make. */
export function transitionsOf({ rules, modes }: Spec): Transition[] {
  return [
    ...rules.flatMap(({ transition }) => transition ?? []),
    ...modes.flatMap(({ transitions }) => [...transitions.values()]),
  ];
}

/** The modes that a change enters, in turn. */
function enteredBy(transition: Transition | undefined): string[] {
  return transition ? [transition.goto ?? [], transition.push].flat() : [];
}

/** The rules whose match can end a token that a `more` rule began. */
export function rulesAfterMore({ modes }: Spec): Set<Rule> {
  const next = modes.flatMap((mode) =>
    mode.rules
      .filter(({ more }) => more)
      .flatMap((rule) => {
        const transition = transitionIn(mode, rule);
        const name = enteredBy(transition).at(-1) ?? (transition ? undefined : mode.name);
        return modes.filter((other) => name === undefined || other.name === name);
      }),
  );
  return new Set([...new Set(next)].flatMap(({ rules }) => rules));
}

export function warnOfUnreachable(
  written: readonly WrittenMode[],
  { start, examples }: Spec,
  reporter: Reporter,
): void {
  const byName = new Map(written.map((mode) => [mode.name, mode]));
  const reached = new Set([start, ...examples.flatMap(({ mode }) => mode ?? [])]);
  for (const name of reached) {
    for (const entry of byName.get(name)!.entries) {
      if (!('matcher' in entry)) reached.add(entry.mode);
      for (const target of enteredBy(entry.transition)) reached.add(target);
    }
  }
  for (const { name, place } of written.filter((mode) => !reached.has(mode.name))) {
    const hint = `push, goto or include it; if a parser or the \`mode\` option enters it, add an example with mode: ${name}`;
    reporter.warning(place, `mode ${JSON.stringify(name)} is never entered`, hint);
  }
}

/** All modes but those that nothing enters and whose rules all stand in another. */
export function lexedModes(spec: Spec): Mode[] {
  const { modes, start, examples } = spec;
  const targets = transitionsOf(spec).flatMap(enteredBy);
  const names = new Set([start, ...targets, ...examples.map(({ mode }) => mode)]);
  const covered = new Set(modes.filter(({ name }) => names.has(name)).flatMap((mode) => mode.rules));
  return modes.filter((mode) => names.has(mode.name) || mode.rules.some((rule) => !covered.has(rule)));
}

import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import type { Scalar } from './document.ts';
import { MAX_INCLUDE_DEPTH } from './limits.ts';
import type { Mode, Rule, Spec } from './model.ts';

/** A mode as written: its own rules, and the names of the modes that it includes. */
export interface WrittenMode {
  name: string;
  place: Place;
  entries: readonly (Rule | Scalar)[];
}

export function expandIncludes(written: readonly WrittenMode[], reporter: Reporter): Mode[] {
  const byName = new Map(written.map((mode) => [mode.name, mode]));
  const expanded = new Map<string, Rule[]>();
  const rulesOf = (name: string, path: readonly string[]): Rule[] => {
    const included = ({ text, place }: Scalar): Rule[] => {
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
        return rulesOf(text, [...path, text]);
      }
      return [];
    };
    if (!expanded.has(name)) {
      const entries = byName.get(name)?.entries ?? [];
      expanded.set(name, [
        ...new Set(entries.flatMap((entry) => ('matcher' in entry ? entry : included(entry)))),
      ]);
    }
    return expanded.get(name)!;
  };
  return written.map(({ name, place }) => ({ name, place, rules: rulesOf(name, [name]) }));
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
      if (!('matcher' in entry)) reached.add(entry.text);
      else if (entry.transition && 'mode' in entry.transition) reached.add(entry.transition.mode);
    }
  }
  for (const { name, place } of written.filter((mode) => !reached.has(mode.name))) {
    const hint = `push, goto or include it; if a parser or the \`mode\` option enters it, add an example with mode: ${name}`;
    reporter.warning(place, `mode ${JSON.stringify(name)} is never entered`, hint);
  }
}

/** All modes but those that nothing enters and whose rules all stand in another. */
export function lexedModes({ modes, rules, start, examples }: Spec): Mode[] {
  const targets = rules.flatMap(({ transition }) =>
    transition && 'mode' in transition ? transition.mode : [],
  );
  const names = new Set([start, ...targets, ...examples.map(({ mode }) => mode)]);
  const covered = new Set(modes.filter(({ name }) => names.has(name)).flatMap((mode) => mode.rules));
  return modes.filter((mode) => names.has(mode.name) || mode.rules.some((rule) => !covered.has(rule)));
}

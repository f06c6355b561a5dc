import type { Plan } from '../plan/plan.ts';
import { rowOf } from '../plan/tables.ts';

export function modesView({ spec, modes, outcomes }: Plan): { switching: boolean; hasEof: boolean } {
  const view = {
    names: modes.map(({ name }) => name),
    startName: spec.start,
    starts: modes.map(({ start }) => rowOf(start)),
    eofs: modes.map(({ eof }) => eof ?? 0),
    switching: modes.length > 1 || spec.rules.some((rule) => rule.transition),
    hasPop: outcomes.effects.some(({ effect }) => effect.pop && effect.error === undefined),
    hasEof: modes.some(({ eof }) => eof),
    hasFallback: modes.some(({ fallback }) => fallback),
  };
  return view;
}

export function fallbacksView({ spec, modes, kinds, units }: Plan, tracksContext: boolean): object[] {
  return modes.map(({ name, fallback }, index) => {
    if (!fallback) return { name };
    const rule = spec.modes[index]!.rules.find(({ matcher }) => matcher.kind === 'fallback')!;
    const counts = tracksContext && !rule.skip && !rule.trivia;
    const previous = counts && kinds.of(rule.countsAs ?? rule.type);
    return { name, fallback: { outcome: fallback.outcome, previous, idle: units.placeOf(fallback.idle) } };
  });
}

import type { Plan } from '../../plan/plan.ts';

export interface VariablesView {
  all: readonly { name: string; text: string }[];
  names: string[];
  defaults: string[];
  /** Whether a match can set one. */
  areSet: boolean;
  /** Whether leaving a mode can bring an earlier text back. */
  areScoped: boolean;
}

export function variablesView({ spec: { variables }, outcomes }: Plan): VariablesView | undefined {
  if (variables.length === 0) return undefined;
  const setting = outcomes.effects.filter(
    ({ effect: { delimited } }) =>
      delimited?.matcher.kind === 'pattern' && delimited.matcher.assigns.length > 0,
  );
  return {
    all: variables,
    names: variables.map(({ name }) => name),
    defaults: variables.map(({ text }) => text),
    areSet: setting.length > 0,
    areScoped: setting.some(({ effect }) => effect.push),
  };
}

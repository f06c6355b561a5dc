import type { Plan } from '../../plan/plan.ts';
import type { Adapter } from '../../spec/model.ts';

export interface AdaptersView extends Partial<Record<Adapter, true>> {
  /** Whether one of them lets a parser change the mode. */
  steer: boolean;
  /** The types to which the spec gives a value. */
  convertedTypes: string[];
}

export function adaptersView({ spec: { adapters }, values }: Plan): AdaptersView {
  return {
    ...Object.fromEntries(adapters.map((name) => [name, true])),
    steer: adapters.some((name) => name !== 'chevrotain' && name !== 'editor'),
    convertedTypes: values.types.map(({ type }) => type),
  };
}

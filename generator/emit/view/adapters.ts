import type { Plan } from '../../plan/plan.ts';
import type { Adapter } from '../../spec/model.ts';

export interface AdaptersView extends Partial<Record<Adapter, true>> {
  /** Whether one of them lets a parser change the mode. */
  steer: boolean;
  /** The types to which the spec gives a value. */
  convertedTypes: string[];
  /** ANTLR's channel of each kind. */
  channels: number[];
}

export function adaptersView({ spec: { adapters, channels }, kinds, values }: Plan): AdaptersView {
  return {
    ...Object.fromEntries(adapters.map((name) => [name, true])),
    steer: adapters.some((name) => name === 'nearley' || name === 'jison' || name === 'ply'),
    convertedTypes: values.types.map(({ type }) => type),
    channels: [0, ...kinds.types.map((type) => channels.get(type) ?? 0)],
  };
}

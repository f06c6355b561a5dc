import type { BracketsView } from './brackets.ts';
import type { ContextView } from './context.ts';
import type { DelimitersView } from './delimiters.ts';
import type { IndentationView } from './indentation.ts';
import type { ModesView } from './modes.ts';
import type { ValuesView } from './values.ts';
import type { VariablesView } from './variables.ts';

/** The fields that lexing changes, besides the position. `peek()` must be able to change them back. */
export interface StateView {
  /** Those that are replaced whole. */
  registers: string[];
  /** The registers that are numbers, and mean the same wherever the lexer stands. */
  numbers: string[];
  /** The stacks and queues, which record their own changes. */
  journals: string[];
  /** Those that tell how the latest token's value is made. */
  valueFields: string[];
  stacks: string[];
  hasMemory: boolean;
  /** Whether any of it lasts from one token to the next. */
  isKept: boolean;
  /** Whether a saved state holds names, which `restore()` must check. */
  hasNames: boolean;
}

interface Features {
  values: ValuesView | undefined;
  variables: VariablesView | undefined;
  empty: boolean;
  more: boolean;
  modes: ModesView;
  context: ContextView | undefined;
  brackets: BracketsView | undefined;
  indentation: IndentationView | undefined;
  delimiters: DelimitersView | undefined;
}

export function stateView(features: Features): StateView {
  const { values, variables, empty, more, modes, context, brackets, indentation, delimiters } = features;
  const stacks = present({
    outerModes: modes.switching,
    brackets,
    outerLevels: indentation,
    shadowed: variables?.areScoped,
  });
  const journals = [...stacks, ...(delimiters?.queues.map(({ field }) => field) ?? [])];
  const numbers = present({
    modeIndex: modes.switching,
    previous: context,
    phase: indentation,
    width: indentation,
    level: indentation,
  });
  const registers = numbers.concat(
    present({
      gap: context?.sameLine,
      texts: variables?.areSet,
      rounds: empty,
      begun: more,
      begunKind: more,
      ended: modes.hasEof,
    }),
  );
  return {
    registers,
    numbers,
    journals,
    valueFields: present({ conversion: values?.isMixed, value: values?.isEarly }),
    stacks,
    hasMemory: journals.length + registers.length > 0,
    isKept: journals.length > 0 || registers.some((name) => !name.startsWith('begun')),
    hasNames: more || variables !== undefined || context !== undefined || stacks.length > 0,
  };
}

function present(features: Record<string, unknown>): string[] {
  return Object.keys(features).filter((name) => features[name]);
}

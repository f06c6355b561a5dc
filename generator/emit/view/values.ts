import type { NumberedConversion, ValuedType, ValueType } from '../../plan/outcomes/values.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, rowOf, transitionRuns } from '../../plan/table.ts';
import type { Conversion, Escape } from '../../spec/model.ts';
import { inWords } from './characters.ts';
import { arrayFor, type Is, is, type Names } from './names.ts';
import type { ProgramsView } from './programs.ts';

type As = NonNullable<Conversion['as']>;

interface TypeView extends Omit<ValuedType, 'valueTypes'> {
  kind: number;
  isMixed: boolean;
  valueTypes: { named: string | undefined; fields: Exclude<ValueType, string> | undefined }[];
}

interface ConversionView extends Pick<NumberedConversion, 'strip'> {
  number: number;
  is: Is<As>;
  /** The name of its escapes, and how many units of the text stand before what they apply to. */
  escapes: { name: string; offset: number } | undefined;
  groups: { program: string; parts: { name: string; edge: number; conversion: number }[] } | undefined;
}

interface EscapesView {
  automaton: RunTable;
  array: string;
  all: {
    name: string;
    row: number;
    meanings: (Escape['meaning'] & { is: Is<'text' | 'radix' | 'strip' | 'error'> })[];
  }[];
}

export interface ValuesView {
  types: TypeView[];
  conversions: ConversionView[];
  escapes: EscapesView | undefined;
  has: Is<As | 'groups'>;
  readsSigns: boolean;
  /** Whether some type's conversion depends on the rule. */
  isMixed: boolean;
  /** Whether some conversion runs before its token is taken. */
  isEarly: boolean;
  /** Whether that can make it an error. */
  rejects: boolean;
  /** Whether some conversion can fail, if only on a text from `take()`. */
  canFail: boolean;
}

export function valuesView(
  plan: Plan,
  names: Names,
  programs: ProgramsView | undefined,
): ValuesView | undefined {
  const { values, kinds, outcomes } = plan;
  if (values.types.length === 0) return undefined;
  const escapes = escapesView(plan, names);
  const conversions = values.conversions.map(
    ({ strip, as, escapes: index, groups }, at): ConversionView => ({
      number: at + 1,
      strip,
      is: as ? is(as) : {},
      escapes:
        index === undefined ? undefined : { name: escapes!.all[index]!.name, offset: strip?.start ?? 0 },
      groups: groups && {
        program: programs!.nameOf(groups.program),
        parts: groups.parts.map((part, group) => ({ ...part, edge: 2 * group })),
      },
    }),
  );
  const has: ValuesView['has'] = Object.assign(
    {},
    ...conversions.map((one) => (one.groups ? is('groups') : one.is)),
  );
  return {
    types: values.types.map((valued) => ({
      ...valued,
      kind: kinds.of(valued.type),
      isMixed: valued.conversion === undefined,
      valueTypes: valued.valueTypes.map((one) =>
        typeof one === 'string' ? { named: one, fields: undefined } : { named: undefined, fields: one },
      ),
    })),
    conversions,
    escapes,
    has,
    readsSigns: !!(has.number || has.bigint),
    isMixed: values.types.some(({ conversion }) => conversion === undefined),
    isEarly: outcomes.effects.some(({ effect }) => effect.conversion?.early),
    rejects: outcomes.effects.some(({ effect }) =>
      ['match', 'token'].includes(effect.conversion?.early ?? ''),
    ),
    canFail: !!(escapes || has.json || has.bigint || has.groups),
  };
}

function escapesView({ values, automata }: Plan, names: Names): EscapesView | undefined {
  if (values.escapes.length === 0) return undefined;
  const dfa = values.escapeLinker.link();
  const automaton = transitionRuns(dfa, automata.alphabet, 0);
  return {
    automaton,
    array: arrayFor(automaton.max),
    all: values.escapes.map(({ rule, entries, start }) => ({
      name: names.constant('ESCAPES', inWords(rule.type)),
      row: rowOf(dfa.starts[start]!),
      meanings: entries.map(({ meaning }) => ({ ...meaning, is: is(Object.keys(meaning)[0]!) })),
    })),
  };
}

import type { Plan } from '../../plan/plan.ts';
import { type RunTable, transitionRuns } from '../../plan/table.ts';
import type { ValueType } from '../../plan/values/types.ts';
import type { ValuedType } from '../../plan/values/values.ts';
import type { Escape } from '../../spec/model.ts';
import { type As, type ConversionView, conversionViews } from './conversions.ts';
import type { GroupsView } from './groups.ts';
import { arrayFor, type Is, is } from './names.ts';

type Meaning = 'error' | 'strip' | 'codePoint' | 'byte';

interface TypeView extends Omit<ValuedType, 'valueTypes'> {
  kind: number;
  valueTypes: { named: string | undefined; fields: Exclude<ValueType, string> | undefined }[];
}

interface EscapesView {
  automaton: RunTable;
  array: string;
  texts: string[];
  others: (Escape['meaning'] & { label: number; is: Is<Meaning> })[];
  has: Is<Meaning>;
  readsDigits: boolean;
}

export interface ValuesView {
  types: TypeView[];
  /** By kind, with -1 for a type without a value. */
  usuals: number[];
  conversions: ConversionView[];
  escapes: EscapesView | undefined;
  has: Is<As>;
  /** The helpers for digits. */
  uses: Record<'unsigned' | 'digitOf' | 'areDigits' | 'radix', boolean>;
  /** Whether the rules need all that `number` takes; or only `take()` does, so that a bundler can leave it out. */
  readsAnyNumber: boolean;
  takesAnyNumber: boolean;
  /** Whether a conversion reads the source, and not only the token's text. */
  usesSpans: boolean;
  /** Whether some type's conversion depends on the match. */
  isMixed: boolean;
  /** Whether some conversion runs before its token is taken. */
  isEarly: boolean;
  /** Whether that can make it an error. */
  rejects: boolean;
  /** Whether some conversion can fail, if only on a text from `take()`. */
  canFail: boolean;
}

export function valuesView(plan: Plan, groups: GroupsView | undefined): ValuesView | undefined {
  const { values, kinds, outcomes } = plan;
  if (values.types.length === 0) return undefined;
  const escapes = escapesView(plan);
  const conversions = conversionViews(plan, groups);
  const steps = conversions.flatMap((one) => one.groups?.parts ?? one.steps ?? []);
  const has: ValuesView['has'] = Object.assign({}, ...steps.map((one) => one.is));
  const verifies = conversions.some(({ verified }) => verified);
  const canFail = !!(escapes || has.json || has.bigint || has.bigintInRadix || verifies);
  const recorded = outcomes.effects.filter(({ effect }) => effect.conversion);
  const usuals = new Map(values.types.map(({ type, usual }) => [type, usual]));
  const earlinesses = recorded.map(({ effect }) => effect.conversion!.early);
  const radix = !!(has.numberInRadix || has.bigintInRadix);
  const readsAnyNumber = values.hasUnusualNumbers;
  const takesAnyNumber = !readsAnyNumber && !!has.number;
  const areDigits = radix || readsAnyNumber || takesAnyNumber;
  return {
    types: values.types.map((valued) => ({
      ...valued,
      kind: kinds.of(valued.type),
      valueTypes: valued.valueTypes.map((one) =>
        typeof one === 'string' ? { named: one, fields: undefined } : { named: undefined, fields: one },
      ),
    })),
    usuals: [-1, ...kinds.types.map((type) => usuals.get(type) ?? -1)],
    ...{ conversions, escapes, has, readsAnyNumber, takesAnyNumber },
    uses: {
      unsigned: areDigits || !!has.bigint,
      digitOf: areDigits || !!escapes?.readsDigits,
      areDigits,
      radix,
    },
    usesSpans: canFail || !!has.number || steps.some(({ isWhole }) => !isWhole),
    isMixed: recorded.length > 0,
    isEarly: earlinesses.some(Boolean),
    rejects: earlinesses.some((early) => early === 'match' || early === 'token'),
    canFail: canFail || earlinesses.some(Boolean),
  };
}

function escapesView({ values: { escapes }, automata }: Plan): EscapesView | undefined {
  if (escapes.meanings.length === 0) return undefined;
  const automaton = transitionRuns(escapes.dfa, automata.alphabet, 0);
  const others = escapes.meanings.flatMap((meaning, at) => {
    if ('text' in meaning) return [];
    const kind =
      'radix' in meaning ? (meaning.isByte ? 'byte' : 'codePoint') : 'error' in meaning ? 'error' : 'strip';
    return { ...meaning, label: at + 1, is: is<Meaning>(kind) };
  });
  const has: EscapesView['has'] = Object.assign({}, ...others.map((other) => other.is));
  return {
    automaton,
    array: arrayFor(automaton.max),
    texts: escapes.meanings.flatMap((meaning) => ('text' in meaning ? meaning.text : [])),
    others,
    has,
    readsDigits: !!(has.byte || has.codePoint),
  };
}

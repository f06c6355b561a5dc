import { wideFolds } from '../plan/keywords.ts';
import type { Plan } from '../plan/plan.ts';
import type { Names } from './names.ts';

export interface KeywordsView {
  tables: ({ action: number; function: string } & Record<string, unknown>)[];
  ignoreCase: boolean;
  folds: { codePoint: number; unit: number }[];
}

export function keywordsView({ keywords, outcomes }: Plan, names: Names): KeywordsView | undefined {
  if (keywords.length === 0) return undefined;
  return {
    tables: keywords.map((table, index) => {
      const type = outcomes.typeOf(table.otherwise);
      return {
        ...table,
        type,
        action: outcomes.lookups[index]!.action,
        function: names.camel('keywordOr', type, 'Outcome'),
        constant: names.constant('WORDS', type),
        words: table.words.flatMap(({ text, outcome }) => [text, outcome]),
        slotCount: 1 << table.slotBits,
        slotMask: (1 << table.slotBits) - 1,
        shift: 32 - table.slotBits,
      };
    }),
    ignoreCase: keywords.some((table) => table.ignoreCase),
    folds: wideFolds(keywords).map(([codePoint, folded]) => {
      const text = String.fromCodePoint(folded);
      return { codePoint, unit: text.charCodeAt(text.length - 1) };
    }),
  };
}

import { wideFolds } from '../plan/keywords.ts';
import type { Plan } from '../plan/plan.ts';
import { IN_WORD, type Trie } from '../plan/trie.ts';
import type { Names } from './names.ts';

export interface KeywordsView {
  tables: ({ action: number; function: string } & Record<string, unknown>)[];
  /** Only the keywords of words get one, so there is at most one. */
  trie: Trie | undefined;
  inWord: number;
  hashes: boolean;
  ignoreCase: boolean;
  folds: { codePoint: number; unit: number }[];
}

export function keywordsView(plan: Plan, names: Names): KeywordsView | undefined {
  const { keywords, outcomes } = plan;
  if (keywords.length === 0) return undefined;
  const hashed = keywords.filter(({ trie }) => !trie);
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
        trie: table.trie && trieView(table.trie, plan),
      };
    }),
    trie: keywords.find(({ trie }) => trie)?.trie,
    inWord: IN_WORD,
    hashes: hashed.length > 0,
    ignoreCase: hashed.some((table) => table.ignoreCase),
    folds: wideFolds(hashed).map(([codePoint, folded]) => {
      const text = String.fromCodePoint(folded);
      return { codePoint, unit: text.charCodeAt(text.length - 1) };
    }),
  };
}

function trieView(trie: Trie, { dispatch, automata }: Plan): object {
  const { classes, surrogates } = dispatch.words!.loop;
  return {
    ...trie,
    classBits: automata.alphabet.classes.map((_, id) => (classes.includes(id) ? IN_WORD : 0)),
    surrogateBits: surrogates ? IN_WORD : 0,
  };
}

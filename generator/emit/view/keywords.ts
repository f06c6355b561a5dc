import { type KeywordTable, wideFolds } from '../../plan/keywords/hash.ts';
import { IN_WORD, type Trie } from '../../plan/keywords/trie.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Names } from './names.ts';

interface KeywordTableView extends Omit<KeywordTable, 'words'> {
  /** The type of a match that is no keyword. */
  type: string;
  action: number;
  function: string;
  constant: string;
  /** Each word, and then its outcome. */
  words: (string | number)[];
  slotCount: number;
  slotMask: number;
  shift: number;
  trie: TrieView | undefined;
}

interface TrieView extends Trie {
  classBits: number[];
  surrogateBits: number;
}

export interface KeywordsView {
  tables: KeywordTableView[];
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

function trieView(trie: Trie, { dispatch, automata }: Plan): TrieView {
  const { classes, surrogates } = dispatch.words!.loop;
  return {
    ...trie,
    classBits: automata.alphabet.classes.map((_, id) => (classes.includes(id) ? IN_WORD : 0)),
    surrogateBits: surrogates ? IN_WORD : 0,
  };
}

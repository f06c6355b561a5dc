import type { UnitTable } from '../../plan/direct/units.ts';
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
  words: string[];
  outcomes: number[];
  slotCount: number;
  slotMask: number;
  shift: number;
  /** Whether the trie takes the place of a hash table. */
  isTrie: boolean;
}

/** Only words get a trie, so there is at most one. */
export interface TrieView extends Trie {
  words: string[];
  outcomes: number[];
  otherwise: number;
  inWord: number;
  /** `inWord` for the units that go on with a word. */
  loop: UnitTable;
}

export interface KeywordsView {
  tables: KeywordTableView[];
  hashes: boolean;
  ignoreCase: boolean;
  folds: { codePoint: number; unit: number }[];
}

function listsOf(words: KeywordTable['words']): { words: string[]; outcomes: number[] } {
  return { words: words.map(({ text }) => text), outcomes: words.map(({ outcome }) => outcome) };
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
        ...listsOf(table.words),
        slotCount: 1 << table.slotBits,
        slotMask: (1 << table.slotBits) - 1,
        shift: 32 - table.slotBits,
        isTrie: table.trie !== undefined,
      };
    }),
    hashes: hashed.length > 0,
    ignoreCase: hashed.some((table) => table.ignoreCase),
    folds: wideFolds(hashed).map(([codePoint, folded]) => {
      const text = String.fromCodePoint(folded);
      return { codePoint, unit: text.charCodeAt(text.length - 1) };
    }),
  };
}

export function trieView({ keywords, dispatch, units }: Plan): TrieView | undefined {
  const {
    trie,
    words = [],
    otherwise = 0,
  } = dispatch.words?.byState?.special ?? keywords.find((table) => table.trie) ?? {};
  if (!trie) return undefined;
  return {
    ...trie,
    ...listsOf(words),
    otherwise,
    inWord: IN_WORD,
    loop: units.tableOf(dispatch.words!.loop, IN_WORD),
  };
}

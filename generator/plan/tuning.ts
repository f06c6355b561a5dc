/** What steers the shape of the code. Sizes count the steps of direct code: roughly, character tests. */
export interface Tuning {
  /** The most for all tokens that begin alike. Paths that do not fit are left to the table. */
  branchSize: number;
  /** The most in a lexer. */
  totalSize: number;
  /** Whether literals that another rule also matches become that rule's keywords. */
  promoteLiterals: boolean;
  /** The most keywords that may agree in length and sampled characters before whole words are hashed. */
  sampledHashClashes: number;
  /** How many ASCII characters must begin a kind of word for it to be lexed ahead of the branches. */
  wordStarts: number;
  /** The most entries in a trie of those words' keywords. Longer lists are hashed. */
  trieSize: number;
  /** The ring is filled in blocks of 2 to this power, at most 12. */
  blockBits: number;
}

export const DEFAULT_TUNING: Tuning = {
  branchSize: 48,
  totalSize: 900,
  promoteLiterals: true,
  sampledHashClashes: 4,
  wordStarts: 26,
  trieSize: 0xffff,
  blockBits: 12,
};

import type { LexerState, Moment } from './explain.ts';

interface Span {
  type: string;
  offset: number;
  end: number;
}

/** What tracing needs of a generated lexer. */
export interface TracedLexer<Token> {
  next(): Token | undefined;
  save(): LexerState;
  /** Not public. It lexes one match, and is there at least if a token can have several. */
  step?(start: number): number;
}

/** What a step gives that has matched nothing, but only measured a line's indentation. */
const SKIPPED = -1;

/** One match of a lexer: a piece that begins a token, the token, or the error that it threw in its place. */
export type Step<Token> = { moment: Moment } & (
  | { kind: 'piece'; text: string }
  | { kind: 'token'; token: Token }
  | { kind: 'error'; error: unknown }
);

/** The steps from where a lexer of `source` stands, to the end or an error. It must keep skipped tokens. */
export function* trace<Token extends Span>(
  lexer: TracedLexer<Token>,
  source: string,
): Generator<Step<Token>> {
  const states: LexerState[] = [];
  const step = lexer.step?.bind(lexer);
  if (step) {
    lexer.step = (start) => {
      states.push(lexer.save());
      const kind = step(start);
      if (kind === SKIPPED) states.pop();
      return kind;
    };
  }
  for (;;) {
    const before = lexer.save();
    const { token, error } = tryNext(lexer);
    if (!token && !error) return;
    for (const [index, state] of states.slice(0, -1).entries()) {
      const text = source.slice(state.offset, states[index + 1]!.offset);
      yield { kind: 'piece', text, moment: { state, taken: { text } } };
    }
    const last = states.splice(0).at(-1) ?? before;
    if (!token) {
      const state = { ...last, offset: lexer.save().offset };
      yield { kind: 'error', error, moment: { state, taken: undefined } };
      return;
    }
    const state = { ...last, offset: Math.max(token.offset, last.offset) };
    const taken = { type: token.type, text: source.slice(state.offset, token.end) };
    yield { kind: 'token', token, moment: { state, taken } };
  }
}

function tryNext<Token>(lexer: TracedLexer<Token>): { token?: Token; error?: unknown } {
  try {
    return { token: lexer.next() };
  } catch (error) {
    return { error };
  }
}

// However a stream is cut and whenever its caller asks, it answers as a `Lexer` does on the whole text.
import { test } from 'uvu';
import { cut } from '../support/lexers.ts';
import { forRandomLexers } from '../support/random-lexers.ts';

const CALLS = 'next next next scan scan peek peek2 peek4 token take take push pop'.split(' ');

/** A function for `values`. What is no `Error` becomes the cause of a `LexError`. */
function fussy(text) {
  if (text.includes('b')) throw 'no b';
  return text.length;
}

function answerOf(call) {
  try {
    return call();
  } catch (error) {
    if (error.name !== 'LexError') throw error;
    return { error: error.message, offset: error.offset, line: error.line, col: error.col };
  }
}

/** Some of the calls are left unanswered, which must change nothing; for the others, chunks are fed until they are. */
function compare(
  { lexer: { Lexer, StreamLexer, modeNames, kindNames }, options, same },
  text,
  chunks,
  streamOptions,
) {
  let seed = text.length + chunks.length;
  const below = (limit) => {
    seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
    return (seed >>> 16) % limit;
  };
  const [whole, stream] = [new Lexer(text, options), new StreamLexer({ ...options, ...streamOptions })];
  const sizeOf = (from, to) => (streamOptions.offsets ? Buffer.byteLength(text.slice(from, to)) : to - from);
  const placed = (answer) =>
    typeof answer !== 'object'
      ? answer
      : { ...answer, offset: sizeOf(0, answer.offset), ...(!answer.error && { end: sizeOf(0, answer.end) }) };
  let isFinished = false;
  const feed = () => {
    isFinished = chunks.length === 0;
    if (isFinished) stream.finish();
    else stream.feed(chunks.shift());
  };
  let hasTaken = false;
  for (let turn = 0; turn < 3 * text.length + 6; turn++) {
    while (below(4) === 0) feed();
    const name = CALLS[below(CALLS.length)];
    let call = (lexer) => (name.startsWith('peek') ? lexer.peek(Number(name.slice(4) || 1)) : lexer[name]());
    if (name === 'push' || name === 'pop') {
      if (!whole.pushMode) continue;
      const mode = modeNames[below(modeNames.length)];
      const [theirs, ours] = [whole, stream].map((lexer) => answerOf(() => lexer[`${name}Mode`](mode)));
      same(ours === undefined, theirs === undefined);
      continue;
    }
    if (name === 'take') {
      // Saving forgets what was peeked.
      whole.save();
      const from = text.length - whole.rest().length;
      const units = [...text.slice(from, from + 9)].slice(0, below(4)).join('').length;
      const type = kindNames[1 + below(2)];
      call = (lexer) => lexer.take(type, lexer === whole ? units : sizeOf(from, from + units));
    }
    const isPatient = below(3) > 0;
    // `token()` waits only for the rest of a line that an error shows.
    const isSettled = name === 'token' && !answerOf(() => whole.token())?.error;
    let answer = answerOf(() => call(stream));
    while (!answer && !isFinished && isPatient && !isSettled) {
      feed();
      answer = answerOf(() => call(stream));
    }
    if (answer || isFinished || isSettled) {
      same({ name, turn, answer }, { name, turn, answer: placed(answerOf(() => call(whole))) });
      hasTaken = name.startsWith('peek') || name === 'token' ? hasTaken : true;
    }
    if (below(3) === 0 && stream.done) same([answerOf(() => whole.peek())], [undefined]);
    same([stream.mode], [whole.mode]);
    if (hasTaken) {
      same(
        [stream.start, stream.end, stream.text()],
        [sizeOf(0, whole.start), sizeOf(0, whole.end), whole.text()],
      );
    }
  }
}

test('scan(), next(), peek(), take() and changes of mode, on strings and on bytes', () =>
  forRandomLexers({ count: 300, quick: 8, seed: 2 }, (drawn) => {
    const { lexer, text, sizes } = drawn;
    const values = Object.fromEntries(lexer.kindNames.slice(1, 5).map((type) => [type, fussy]));
    const trial = text.length % 3 === 0 ? { ...drawn, options: { ...drawn.options, values } } : drawn;
    compare(trial, text, cut(text, sizes), {});
    // Long enough for the window to drop text.
    const bytes = Buffer.from(text.repeat(sizes[0] === 7 ? 16 : 1));
    compare(trial, bytes.toString(), cut(bytes, sizes), { offsets: 'bytes' });
  }));

test.run();

// What a process may have done before the pass that is timed. Each gives the source for that pass.

const kept = [];

function fillHeap() {
  for (let part = 0; part < 30; part++) kept.push(Array.from({ length: 100_000 }, (_, at) => ({ at })));
}

export const PASTS = {
  largeHeap(_, source) {
    fillHeap();
    return source;
  },

  keptByTokenize({ tokenize }, source) {
    fillHeap();
    for (let length = 0; length < 2e7; length += source.length) kept[0] = tokenize(source);
    return source;
  },

  keptByLoop({ Lexer }, source) {
    fillHeap();
    for (let length = 0; length < 2e7; length += source.length) kept[0] = [...new Lexer(source)];
    return source;
  },

  everyApi({ tokenize, scanAll, match, kindNames, Lexer, ChunkLexer }, source) {
    const part = source.slice(0, 200_000);
    const options = { tolerant: true };
    tokenize(part, options);
    scanAll(part, options);
    new ChunkLexer(options).write(part);
    for (let at = 0; at < 2000; at++) match(kindNames[2], part, at);
    for (const lexer = new Lexer(part, { ...options, keepSkipped: true }); lexer.peek(2); ) lexer.next();
    return source;
  },

  errors({ Lexer }, source) {
    for (let at = 0; at < 2000; at++) {
      const wrong = `${source.slice(0, at % 200)}\u0001`;
      for (const tolerant of [false, true]) {
        try {
          for (const lexer = new Lexer(wrong, { tolerant }); lexer.next(); );
        } catch (error) {
          if (error.name !== 'LexError') throw error;
        }
      }
    }
    return source;
  },

  manyErrors: (_, source) => Buffer.from(source.replaceAll(',', '\u0001')).toString(),
  slice: (_, source) => Buffer.from(` ${source}`).toString().slice(1),
  concatenation: (_, source) => source.slice(0, 1000) + source.slice(1000),
  external: (_, source) => Buffer.from(source, 'utf16le').toString('utf16le'),
};

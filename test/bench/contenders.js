// A contender is set up once, from the generated module or the rules. Its `run` is timed, and gives a count of
// tokens; its `each` reports every token as (type, offset, end, line, col), to check that all did the same work.

/** A pass keeps its latest token and leaves it here, so that no engine can leave out making them. */
export const sink = { token: undefined };

const CHUNK = 0x4000;

const withLexer =
  (make) =>
  async ({ module, stream }) =>
    make(await import(module), stream);

function drain(lexer) {
  let count = 0;
  let latest;
  for (let token = lexer.next(); token !== undefined; token = lexer.next()) {
    latest = token;
    count++;
  }
  sink.token = latest;
  return count;
}

function scanCount(lexer) {
  let count = 0;
  while (lexer.scan() !== 0) count++;
  return count;
}

function spanSum(lexer) {
  let sum = 0;
  while (lexer.scan() !== 0) sum = (sum + lexer.end - lexer.start) | 0;
  return sum;
}

function peekCount(lexer) {
  let count = 0;
  let latest;
  for (; lexer.peek() !== undefined; count++) latest = lexer.next();
  sink.token = latest;
  return count;
}

/** With `stream`, which has the size of a chunk and the lexer's options, it takes the source as bytes. */
const taking = (take) =>
  withLexer(({ Lexer, StreamLexer }, stream) => {
    if (!stream) return { run: (source) => take(new Lexer(source)) };
    let bytes;
    return {
      run(source) {
        bytes ??= Buffer.from(source);
        const lexer = new StreamLexer(stream);
        let count = 0;
        for (let from = 0; from < bytes.length; from += stream.size) {
          lexer.feed(bytes.subarray(from, from + stream.size));
          count += take(lexer);
        }
        lexer.finish();
        return count + take(lexer);
      },
    };
  });

const reportTokens = (tokens, report) => {
  for (const { type, offset, end, line, col } of tokens) report(type, offset, end, line, col);
};

export const CONTENDERS = {
  loop: async () => ({
    run(source) {
      let sum = 0;
      for (let i = 0; i < source.length; i++) sum = (sum + source.charCodeAt(i)) | 0;
      return sum;
    },
  }),

  next: withLexer(({ Lexer }) => ({
    run: (source) => drain(new Lexer(source)),
    each: (source, report) => reportTokens(new Lexer(source), report),
  })),

  nextWithSkipped: withLexer(({ Lexer }) => ({
    run: (source) => drain(new Lexer(source, { keepSkipped: true })),
  })),

  nextTolerant: withLexer(({ Lexer }) => ({
    run: (source) => drain(new Lexer(source, { tolerant: true })),
  })),

  /** The ceiling of `next()`: every span and place is known, and only the tokens are made. */
  objects: withLexer(({ Lexer, scanAll, kindNames }) => {
    let known;
    function learn(source) {
      const spans = scanAll(source);
      const [lines, cols] = [new Int32Array(spans.length), new Int32Array(spans.length)];
      const lexer = new Lexer(source);
      for (let at = 0; at < spans.length; at++)
        ({ line: lines[at], col: cols[at] } = lexer.locate(spans.starts[at]));
      return { ...spans, lines, cols };
    }
    return {
      run(source) {
        known ??= learn(source);
        const { length, kinds, starts, ends, lines, cols } = known;
        let latest;
        for (let at = 0; at < length; at++) {
          const offset = starts[at];
          const end = ends[at];
          const text = source.slice(offset, end);
          latest = {
            type: kindNames[kinds[at]],
            text,
            value: text,
            offset,
            end,
            line: lines[at],
            col: cols[at],
          };
        }
        sink.token = latest;
        return length;
      },
    };
  }),

  iterate: withLexer(({ Lexer }) => ({
    run(source) {
      let count = 0;
      let latest;
      for (const token of new Lexer(source)) {
        latest = token;
        count++;
      }
      sink.token = latest;
      return count;
    },
  })),

  peek: taking(peekCount),
  kinds: taking(scanCount),
  spans: taking(spanSum),
  tokens: taking(drain),

  chunks: withLexer(({ ChunkLexer }) => ({
    run(source) {
      const lexer = new ChunkLexer();
      let count = 0;
      for (let from = 0; from < source.length; from += CHUNK)
        count += lexer.write(source.slice(from, from + CHUNK)).length;
      return count + lexer.end().length;
    },
  })),

  tokenize: withLexer(({ tokenize }) => ({
    run: (source) => tokenize(source).length,
    each: (source, report) => reportTokens(tokenize(source), report),
  })),

  scan: withLexer(({ Lexer, kindNames }) => ({
    run: (source) => scanCount(new Lexer(source)),
    each(source, report) {
      const lexer = new Lexer(source);
      for (let kind = lexer.scan(); kind !== 0; kind = lexer.scan()) {
        const { line, col } = lexer.locate(lexer.start);
        report(kindNames[kind], lexer.start, lexer.end, line, col);
      }
    },
  })),

  scanAll: withLexer(({ Lexer, scanAll, kindNames }) => ({
    run: (source) => scanAll(source).length,
    each(source, report) {
      const lexer = new Lexer(source);
      const { length, kinds, starts, ends } = scanAll(source);
      for (let at = 0; at < length; at++) {
        const { line, col } = lexer.locate(starts[at]);
        report(kindNames[kinds[at]], starts[at], ends[at], line, col);
      }
    },
  })),

  async moo({ rules }) {
    const { default: moo } = await import('moo');
    const ruleOf = ({ name, pattern, literal, keywords }) => {
      const type =
        keywords && moo.keywords(Object.fromEntries(keywords.map((word) => [word.toUpperCase(), word])));
      return [
        name,
        literal ?? { match: new RegExp(pattern), lineBreaks: spansLines(name), ...(type && { type }) },
      ];
    };
    const lexer = moo.compile(Object.fromEntries(rules.map(ruleOf)));
    // moo has no way to skip, so its users filter.
    const [a, b = a, c = a] = rules.filter(({ skip }) => skip).map(({ name }) => name);
    return {
      run(source) {
        lexer.reset(source);
        let count = 0;
        let latest;
        for (let token = lexer.next(); token !== undefined; token = lexer.next()) {
          if (token.type === a || token.type === b || token.type === c) continue;
          latest = token;
          count++;
        }
        sink.token = latest;
        return count;
      },
      each(source, report) {
        for (const { type, offset, text, line, col } of lexer.reset(source)) {
          if (type !== a && type !== b && type !== c) report(type, offset, offset + text.length, line, col);
        }
      },
    };
  },

  async chevrotain({ rules }) {
    const { createToken, Lexer } = await import('chevrotain');
    const types = rules.flatMap(({ name, pattern, literal, skip, keywords = [] }) => {
      const group = skip ? { group: Lexer.SKIPPED } : {};
      const type = createToken({
        name,
        pattern: literal ?? new RegExp(pattern),
        line_breaks: spansLines(name),
        ...group,
      });
      const words = keywords.toSorted((x, y) => y.length - x.length);
      return [
        ...words.map((word) => createToken({ name: word.toUpperCase(), pattern: word, longer_alt: type })),
        type,
      ];
    });
    const lexer = new Lexer(types, {
      positionTracking: 'onlyStart',
      ensureOptimizations: true,
      skipValidations: true,
    });
    return {
      run: (source) => lexer.tokenize(source).tokens.length,
      each(source, report) {
        for (const { tokenType, startOffset, image, startLine, startColumn } of lexer.tokenize(source)
          .tokens) {
          report(tokenType.name, startOffset, startOffset + image.length, startLine, startColumn);
        }
      },
    };
  },

  async jsoncParser() {
    const { createScanner } = await import('jsonc-parser');
    const EOF = 17;
    return {
      run(source) {
        const scanner = createScanner(source, true);
        let count = 0;
        while (scanner.scan() !== EOF) count++;
        return count;
      },
    };
  },

  async acorn() {
    const { tokenizer, tokTypes } = await import('acorn');
    return {
      run(source) {
        const tokens = tokenizer(source, { ecmaVersion: 'latest' });
        let count = 0;
        let latest;
        for (let token = tokens.getToken(); token.type !== tokTypes.eof; token = tokens.getToken()) {
          latest = token;
          count++;
        }
        sink.token = latest;
        return count;
      },
    };
  },

  async cssTree() {
    const { tokenize } = await import('css-tree/tokenizer');
    return {
      run(source) {
        let count = 0;
        tokenize(source, () => count++);
        return count;
      },
    };
  },

  async cssTokenizer() {
    const { tokenizer } = await import('@csstools/css-tokenizer');
    return {
      run(css) {
        const tokens = tokenizer({ css });
        let count = 0;
        let latest;
        for (; !tokens.endOfFile(); count++) latest = tokens.nextToken();
        sink.token = latest;
        return count;
      },
    };
  },

  async graphql() {
    const { Lexer, Source, TokenKind } = await import('graphql');
    return {
      run(source) {
        const lexer = new Lexer(new Source(source));
        let count = 0;
        let latest;
        for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
          latest = token;
          count++;
        }
        sink.token = latest;
        return count;
      },
    };
  },

  async jsTokens() {
    const { default: jsTokens } = await import('js-tokens');
    return {
      run(source) {
        let count = 0;
        let latest;
        for (const token of jsTokens(source)) {
          latest = token;
          count++;
        }
        sink.token = latest;
        return count;
      },
    };
  },
};

function spansLines(name) {
  return name === 'SPACE' || name === 'BLOCK_COMMENT';
}

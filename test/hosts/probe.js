// Runs inside each host, so it uses only what all of them have.

/** A web stream of a text's UTF-8 bytes, in pieces that cut its characters. */
function streamOf(text) {
  const bytes = new TextEncoder().encode(text);
  let from = 0;
  return new ReadableStream({
    pull(controller) {
      if (from >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(from, from + 3));
      from += 3;
    },
  });
}

async function outcomeOf(tokens) {
  const taken = [];
  try {
    for await (const token of tokens) taken.push(token);
    return { tokens: taken };
  } catch (error) {
    if (error.name !== 'LexError') throw error;
    return { tokens: taken, error: error.message };
  }
}

function throughAdapters({ kindNames, nearleyLexer, chevrotainLexer, jisonLexer, plyLexer }, input, options) {
  const types = kindNames.map((name, tokenTypeIdx) => ({ name, tokenTypeIdx }));
  const jison = Object.create(jisonLexer(options)).setInput(input, {});
  const ply = plyLexer(options);
  ply.input(input);
  return {
    nearley: [...nearleyLexer(options).reset(input)],
    chevrotain: chevrotainLexer(types, options).tokenize(input),
    jison: [jison.lex(), jison.yylloc],
    ply: [...ply],
  };
}

/** What each lexer makes of each of its inputs, through every part of the API. */
export async function probe(cases, extension) {
  const results = [];
  for (const { name, input, options } of cases) {
    const module = await import(`./${name}.${extension}`);
    const tolerant = { ...options, tolerant: true };
    const { kinds, starts, ends } = module.scanAll(input, tolerant);
    results.push({
      whole: await outcomeOf(new module.Lexer(input, options)),
      stream: await outcomeOf(module.tokenizeStream(streamOf(input), options)),
      response: await outcomeOf(module.tokenizeStream(new Response(input).body, options)),
      spans: [[...kinds], [...starts], [...ends]],
      matches: module.tokenize(input, tolerant).map(({ type, offset }) => module.match(type, input, offset)),
      adapters: module.nearleyLexer && throughAdapters(module, input, tolerant),
    });
  }
  return results;
}

// `next()` beside the other ways to get tokens, and after what a process may have done before.

import { inputOf, lexerOf } from './inputs.ts';
import { compare, table } from './measure.ts';

const WORKLOADS = ['indented JSON', 'dense JSON', 'code', 'commented code'];

// A label, the job, and the past of the plain `next()` that it is set against.
const ROWS = {
  iterate: ['`for…of`', { contender: 'iterate' }],
  peek: ['`peek()`, then `next()`', { contender: 'peek' }],
  chunks: ['`ChunkLexer`, 16 KB at a time', { contender: 'chunks' }],
  keptByTokenize: ['large heap: after `tokenize()` / before', { past: 'keptByTokenize' }, 'largeHeap'],
  keptByLoop: ['large heap: after `[...lexer]` / before', { past: 'keptByLoop' }, 'largeHeap'],
  everyApi: ['after every other API has run', { past: 'everyApi' }],
  errors: ['after 4,000 errors', { past: 'errors' }],
  manyErrors: ['each comma an error token', { past: 'manyErrors', contender: 'nextTolerant' }],
  slice: ['the source is a slice of a string', { past: 'slice' }],
  concatenation: ['the source is a concatenation', { past: 'concatenation' }],
  external: ['the source is decoded from UTF-16', { past: 'external' }],
};

export function usage(settings) {
  const rows = Object.values(ROWS).map(([label, job, past]) => {
    const ratios = WORKLOADS.map((workload) => {
      const plain = { contender: 'next', module: lexerOf(workload), file: inputOf(workload) };
      return compare(
        [
          { ...plain, ...job },
          { ...plain, past },
        ],
        settings,
      );
    });
    return [label, ...ratios];
  });
  return { text: table(['speed / that of plain `next()`', ...WORKLOADS], rows) };
}

const COSTS = {
  charCodeAt: () => 1,
  codePointAt: () => 1,
  startsWith: (_text, [sought]) => sought.length,
  indexOf: (text, [, from = 0], found) => (found < 0 ? text.length : found) - from + 1,
};

/** How many characters `work` reads from strings or copies by joining or encoding them. It leaves no clock to chance. */
export function countReads(work) {
  let reads = 0;
  const counted = [
    ...Object.entries(COSTS).map(([name, cost]) => [String.prototype, name, cost]),
    [TextEncoder.prototype, 'encodeInto', (_encoder, [text]) => text.length],
    [Buffer.prototype, 'ucs2Write', (_buffer, [text]) => text.length],
    [Array.prototype, 'join', (_parts, _glue, joined) => joined.length],
  ].map(([owner, name, cost]) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      reads += cost(this, args, result);
      return result;
    };
    return () => Object.assign(owner, { [name]: original });
  });
  try {
    work();
  } finally {
    for (const restore of counted) restore();
  }
  return reads;
}

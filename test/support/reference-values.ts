// What a rule's `value` makes of a text. A conversion that fails throws.
import { matchAt } from './reference-matches.ts';

const stripped = (text, strip = 0) => {
  const [start, end = start] = [strip].flat();
  return text.slice(start, Math.max(0, text.length - end));
};

/** Works on percent signs, so that `decodeURIComponent` can judge the bytes. An escape begins with a letter or a class. */
function unescaped(text, escapes) {
  let encoded = '';
  const quoted = (plain) => plain.replaceAll('%', '%25');
  for (let at = 0; at < text.length; ) {
    const entries = Object.entries(escapes);
    const [[taken, meaning]] = entries
      .map(([pattern, to]) => [matchAt(pattern, text, at)?.[0] ?? '', to])
      .sort(([a], [b]) => b.length - a.length);
    const begins = entries.some(([pattern]) => matchAt(/^(\[.*?\]|.)/.exec(pattern)[0], text, at));
    if (taken ? meaning.error : begins) throw new Error('a wrong escape');
    const inner = stripped(taken, meaning.strip);
    const digits = [...inner].filter((digit) => Number.parseInt(digit, meaning.radix) >= 0);
    const code = Number.parseInt(digits.join(''), meaning.radix);
    if (!taken) encoded += quoted(text[at]);
    else if (typeof meaning === 'string') encoded += quoted(meaning);
    else if (meaning.bytes) encoded += code > 0xff ? '%' : `%${code.toString(16).padStart(2, '0')}`;
    else encoded += quoted(meaning.radix ? String.fromCodePoint(code) : inner);
    at += taken.length || 1;
  }
  return decodeURIComponent(encoded);
}

/** Random inputs have no underscore, point or exponent. */
function signed(text, radix, convert) {
  const [, minus, digits] = /^(-?)(.*)$/s.exec(text.trim());
  const number = convert(/^\w+$/.test(digits) ? (radix === 16 ? '0x' : '') + digits : '?');
  return minus ? -number : number;
}

const AS = {
  number: (text, radix) => (text.trim() === '' && !radix ? 0 : signed(text, radix, Number)),
  bigint: (text, radix) => signed(text, radix, BigInt),
  json: (text) => JSON.parse(text),
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
};

export function referenceValue(value, text, groups) {
  if (value === undefined) return text;
  if (value === 'groups' || value.groups) {
    const converted = ([name, part]) => [
      name,
      part === undefined ? part : referenceValue(value.groups?.[name], part),
    ];
    return Object.fromEntries(Object.entries(groups).map(converted));
  }
  const steps = value === 'strip' ? { strip: 1 } : typeof value === 'string' ? { as: value } : value;
  const inner = stripped(text, steps.strip);
  const trimmed = steps.trim ? inner.trim() : inner;
  const plain = steps.escapes ? unescaped(trimmed, steps.escapes) : trimmed;
  return steps.as ? AS[steps.as](plain, steps.radix) : plain;
}

// Spellings from other tools' regular expressions, and what to write instead.

const POSIX_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alpha: 'A-Za-z',
    digit: '0-9',
    alnum: 'A-Za-z0-9',
    upper: 'A-Z',
    lower: 'a-z',
    space: '\\s',
    blank: ' \\t',
    xdigit: '0-9A-Fa-f',
    punct: '!-/:-@\\[-`{-~',
    word: '\\w',
    cntrl: '\\x00-\\x1f\\x7f',
    print: ' -~',
    graph: '!-~',
    ascii: '\\x00-\\x7f',
  }),
);

const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    A: 'write (?<![^]) for the start of the input, or ^ for that of a line',
    Z: 'write (?![^]) for the end of the input, or $ for that of a line',
    z: 'write (?![^]) for the end of the input, or $ for that of a line',
    h: 'write [ \\t]',
    R: 'write (?:\\r\\n?|\\n)',
    e: 'write \\x1b',
    a: 'write \\x07',
    Q: 'use `literal` for exact text',
    U: 'write a code point as \\u{1F600}',
    N: 'write a code point as \\u{1F600}',
    x: 'write two hex digits, as in \\x41, or any code point as \\u{1F600}',
    u: 'write four hex digits, as in \\u00e9, or any code point as \\u{1F600}',
    p: 'write the property in braces, as in \\p{L}',
    P: 'write the property in braces, as in \\P{L}',
    q: 'strings stand only in a class, as in [\\q{ab|cd}], and need `unicodeSets: true`',
    k: 'write \\k<name>, outside any class',
    g: 'write a back-reference as \\1 or \\k<name>',
    0: 'there are no octal escapes; write hex digits, as in \\x1b',
  }),
);

export interface Refusal {
  message: string;
  hint: string;
}

export function posixClass(name: string): string | undefined {
  return POSIX_CLASSES.get(name);
}

export function unknownEscape(letter: string): Refusal {
  return {
    message: `\\${letter} is not a valid escape here`,
    hint: ESCAPES.get(letter) ?? `write ${letter} for that character, or \\\\ for a backslash`,
  };
}

/** Why the group that `text` begins with is refused, if it is another dialect's. */
export function foreignGroup(text: string): Refusal | undefined {
  const python = /^\(\?(?:P<|')(\w*)/.exec(text);
  if (python)
    return {
      message: `${python[0].slice(0, 3)} begins a named group only in other dialects`,
      hint: `write (?<${python[1]}>...)`,
    };
  const [, repeated] = /^\(\?P=(\w*)/.exec(text) ?? [];
  if (repeated !== undefined)
    return { message: '(?P= begins a back-reference only in other dialects', hint: `write \\k<${repeated}>` };
  if (text.startsWith('(?['))
    return {
      message: '(?[ begins an operation on classes only in Perl',
      hint: 'set `unicodeSets: true`, and write [[a-z]--[aeiou]] for -, [[a-z]&&[a-f]] for & and [[a-z][0-9]] for +',
    };
  if (text.startsWith('(?>'))
    return { message: 'atomic groups are not supported', hint: 'write (?:...); nothing backtracks here' };
  if (text.startsWith('(?#'))
    return {
      message: 'a pattern cannot hold comments',
      hint: 'use a comment of the spec, or named fragments',
    };
  if (/^\(\?(?:R|\d|&|P>)/.test(text))
    return { message: 'a pattern cannot recurse', hint: 'use `until` with `nest: true`, or a mode' };
  if (text.startsWith('(?('))
    return { message: 'conditional groups are not supported', hint: 'write the cases as alternatives' };
  if (!/^\(\?[a-zA-Z]+\)/.test(text)) return undefined;
  return {
    message: 'flags cannot be set in this way',
    hint: 'use `ignoreCase: true`, or a group such as (?i:...) or (?s:...)',
  };
}

/** A warning about what `text` begins with, if that is valid here but means something else in other dialects. */
export function lookalike(text: string, inClass: boolean): Refusal | undefined {
  if (inClass) {
    const [collating, , name] = /^\[([=.])(\p{L}+)\1\]/u.exec(text) ?? [];
    if (collating === undefined) return undefined;
    return {
      message: `${collating} is a collating element only in POSIX, and here its ] ends the class`,
      hint: `write the characters that it stands for, such as ${name}`,
    };
  }
  if (text.startsWith('[]'))
    return {
      message: '[] is an empty class, and matches nothing',
      hint: 'write \\] for a bracket in a class',
    };
  if (text.startsWith('[^]]'))
    return {
      message: '[^]] is any character, and then a bracket',
      hint: 'write [^\\]] for any but a bracket',
    };
  const [posix, name = ''] = /^\[:([a-z]+):\]/.exec(text) ?? [];
  if (posixClass(name))
    return { message: `${posix} is a class of just those characters`, hint: `write [${posixClass(name)}]` };
  const [count] = /^\{(?!\d+,?\d*\})[ ,]*\d[\d ,]*\}/.exec(text) ?? [];
  if (count === undefined) return undefined;
  const hint = `write ${count.replaceAll(' ', '').replace('{,', '{0,')} to repeat, or \\${count} for the text`;
  return { message: `${count} is plain text, not a quantifier`, hint };
}

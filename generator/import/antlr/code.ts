// What a spec has in place of the code in a grammar.
import type { Todo } from '../model.ts';
import type { Code, Grammar } from './grammar.ts';

const NEXT =
  'write a lookahead in its place in the pattern: (?=x) for a next character x, (?!x) for any other';
const BEFORE =
  'write a lookbehind in its place in the pattern: (?<=x) after a character x, (?<!x) after any other';
const LINE_START = 'begin the pattern with ^, which holds at the start of a line';
const INPUT_START = 'begin the pattern with (?<![^]), which holds at the start of the input';
const PREVIOUS = 'if it asks about the previous token, give the rule `after` or `notAfter` with those types';
const INDENTATION =
  'for INDENT and DEDENT tokens, give the spec `indentation`, and `brackets` for where lines do not count';

/** By what the code reads or calls, which differs little from one target language to the next. */
const HINTS: Record<Exclude<Code['kind'], 'property'>, [RegExp, string][]> = {
  predicate: [
    [/\bLA\s*\(\s*-/i, BEFORE],
    [/\bLA\s*\(|\bpeek|next_?char|look_?ahead|followed/i, NEXT],
    [/(start|begin\w*)_?of_?(input|file)|\b(index|get_?char_?index)(\(\))?\s*===?\s*0/i, INPUT_START],
    [
      /col(umn)?(?![a-z])|position_?in_?line|(start|begin\w*)_?of_?line|line_?start|new_?line_?at/i,
      LINE_START,
    ],
    [/(last|prev\w*)_?(token|type)|regex/i, PREVIOUS],
    [/[id][ne]dent(?!if)/i, INDENTATION],
    [/^/, 'tell the cases apart by a lookahead, by `after`, or by a mode for each'],
  ],
  action: [
    [/[id][ne]dent(?!if)|new_?line/i, INDENTATION],
    [
      /(open|close)_?(brace|paren|bracket)|(opened|nest\w*|depth|level)\s*(\+\+|--|[-+]=)/i,
      'to count what is open, use `brackets`, or `push` and `pop`',
    ],
    [/\b(push|pop|set)?_?mode\s*\(/i, 'change the mode with `push`, `pop` or `goto`'],
    [/\bset_?text|\btext\s*=[^=]/i, 'give the rule a `value`, which leaves the text as it is'],
    [/\bskip\s*\(|channel/i, 'give the rule `skip` or `trivia`'],
    [/\bset_?type|type\s*=[^=]/i, 'write a rule for each type, or use `keywords`'],
    [/^/, 'do it in the parser, or with the `values` option'],
  ],
};

/** The methods of ANTLR's lexer through which code can change the tokens, though no rule calls it. */
const OVERRIDES = /\b(next_?token|emit\w*|(push|pop)_?mode)\b/i;

/** An override with none of these only watches the tokens go by, for the sake of predicates. */
const CHANGES =
  /\b(emit\w*|set\w*|create|new|add|push\w*|pop\w*|poll|shift|skip|while|for)\b|(?<!this|self)\.\w+\s*=[^=]/i;
const COMMENTS = /\/\*.*?\*\/|\/\/[^\n]*/gs;

export function todoFor({ kind, text, origin }: Code): Todo {
  if (kind === 'property')
    return {
      origin,
      message: `a spec has no property ${text}`,
      hint: 'add its characters to the class as ranges',
    };
  const [, hint] = HINTS[kind].find(([sign]) => sign.test(text))!;
  return {
    origin,
    message: `its ${kind} is code`,
    hint,
    code: `{${text}}${kind === 'predicate' ? '?' : ''}`,
  };
}

/** For the code that belongs to no rule. */
export function todosOf({ kind, options, members, tokens }: Grammar): Todo[] {
  const hint = tokens.some((type) => /^(IN|DE)DENT$/i.test(type))
    ? INDENTATION
    : 'see whether it adds, drops or changes tokens';
  // That of a combined grammar is the parser's.
  const base = kind === 'lexer' ? options.get('superClass') : undefined;
  return [
    ...(base
      ? [{ origin: base.origin, message: `the lexer extends ${base.text}, which is code`, hint }]
      : []),
    ...members
      .filter(({ text }) => OVERRIDES.test(text))
      .map(({ text, origin }) => {
        const isHarmless = !CHANGES.test(text.replace(COMMENTS, ''));
        const message = `the code of @members ${isHarmless ? 'watches the tokens' : 'has a hand in making tokens'}`;
        return { origin, message, hint, isHarmless };
      }),
  ];
}

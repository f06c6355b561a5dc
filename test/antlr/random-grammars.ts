// Lexer grammars that draw on all of ANTLR's features together, over so few characters that their rules collide.

export const CHARACTERS = ['a', 'b', 'A', 'B', 'c', '(', ')', '\n', '😀'];
const ATOMS = [
  "'a'",
  "'b'",
  "'A'",
  "'ab'",
  "'ba'",
  "'('",
  "')'",
  "'\\n'",
  '[ab]',
  '[a-c]',
  "'A'..'B'",
  '.',
  "~'a'",
  '~[()]',
  "~('b' | [\\n])",
  '[\\p{Lu}\\u{1F600}]',
];
const WORDS = ["'ab'", "'a' 'b'?", '[aA] [bB]', "('b' | 'B') ('a' | 'A')", "'aa' | 'AA'", "'abc'"];
const COMMANDS = ['skip', 'more', 'channel(HIDDEN)', 'channel(OTHER)', 'type(X)', 'type(R0)'];
const CHANGES = ['pushMode(M)', 'pushMode(DEFAULT_MODE)', 'popMode', 'mode(M)', 'mode(DEFAULT_MODE)'];

/** `random(n)` gives a whole number below `n`. */
export function randomGrammar(name, random) {
  const pick = (list) => list[random(list.length)];
  const some = (most, make) => Array.from({ length: 1 + random(most) }, make);
  // ANTLR refuses a loop whose round can be empty, so a round begins with something solid.
  const solid = (depth, names) => {
    if (depth === 0 || random(3) > 0) return pick([...ATOMS, ...names]);
    return `(${some(2, () => `${solid(depth - 1, names)} ${item(depth - 1, names)}`).join(' | ')})`;
  };
  const item = (depth, names) => solid(depth, names) + pick(['', '', '', '?', '*', '+', '*?', '+?', '??']);
  const ending = () => pick(['', '', '', '', '', ' EOF', " (')' | EOF)", ' EOF?']);
  const body = (names) => some(2, () => some(3, () => item(1, names)).join(' ') + ending()).join(' | ');
  const options = () => pick(['', '', '', '', ' options { caseInsensitive = true; }']);
  let count = 0;
  const rule = (text) => {
    const commands =
      count === 0
        ? []
        : [random(3) === 0 && pick(COMMANDS), ...some(2, () => random(5) === 0 && pick(CHANGES))];
    const distinct = [...new Map(commands.filter(Boolean).map((each) => [each.slice(0, 4), each])).values()];
    return `R${count++}${options()}: (${text})${distinct.length > 0 ? ` -> ${distinct.join(', ')}` : ''};`;
  };
  const mode = () => [
    ...some(2, () => rule(pick(WORDS))),
    ...some(3, () => rule(body(['F', 'G']))),
    rule(pick(['[a-cA-B]+', '[a-c]+', "[a-c] ('('? [a-c])*"])),
    rule('.'),
  ];
  return [
    `lexer grammar ${name};`,
    random(5) === 0 ? 'options { caseInsensitive = true; }' : '',
    'tokens { X } channels { OTHER }',
    `fragment F${options()}: ${solid(1, [])} ${item(1, [])};`,
    `fragment G: ${pick(["'a' G?", "'b' | '(' G", "'c' ('a' G)*", "F 'b'"])};`,
    ...mode(),
    'mode M;',
    ...mode(),
  ].join('\n');
}

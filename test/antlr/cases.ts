// Small grammars, each with the pieces of its random texts between `·`, texts that must lex, and parts of its spec.
const raw = String.raw;

const lexer = (name, shows, rules, keys) => ({
  name,
  shows,
  text: `lexer grammar ${name};\n${rules}`,
  ...keys,
});

export const IMPORTED = {
  'Base.g4': `lexer grammar Base; import Deeper; tokens { GHOST } WORD: [a-z]+; NUMBER: DIGIT+; AT: '@' -> pushMode(TAG);
    mode TAG; NAME: [a-z]+ -> popMode;`,
  'Deeper.g4': "lexer grammar Deeper; fragment DIGIT: [0-9]; SPACE: ' ' -> skip; NUMBER: 'never';",
};

export const CASES = [
  lexer(
    'Lazy',
    'a lazy loop stops only the ways that have met one',
    raw`P: ('p' | 'pq') ('(' .*? ')')?; Q: 'q' | 'qq' | '<' .*? '>'; S: '"' ('\\"' | .)*? '"'; O: 'o' 'k'?? 'k'?; ANY: .;`,
    {
      pieces: raw`p·q·(·)·<·>·"·\·o·k`,
      inputs: ['pq', 'pq()())', 'qq<>>'],
      has: [`pattern: '"(?:\\\\"|[^])*?"'`],
    },
  ),
  lexer(
    'Ends',
    'EOF counts towards the length, and nothing is tried after the last token',
    raw`E: 'e'; LAST: 'e' EOF; NL: '\n' | EOF; TEXT: '#' ~[\n]*; LINE: '#' ~[\n]* ('\n' | EOF); X: 'x' EOF?;`,
    { pieces: 'e·\n·#·x', inputs: ['', 'ee', '#e', 'e\n'] },
  ),
  lexer(
    'Empty',
    'a rule may match empty text',
    raw`A: 'a' -> pushMode(AFTER); S: ' '*; Q: '"' -> more, pushMode(STRING);
    mode AFTER; DIGITS: [0-9]* -> popMode;
    mode STRING; STR: ('"' | EOF) -> popMode; PART: . -> more;`,
    { pieces: 'a·1· ·"', inputs: ['', 'a', 'aa1', '"a'] },
  ),
  lexer(
    'Case',
    'letter case is ignored for a grammar, and minded for a rule',
    raw`options { caseInsensitive = true; }
    IF: 'IF'; END_IF: 'end' ' '+ 'if'; EXACT options { caseInsensitive = false; }: 'Fi'; NAME: [a-zé] [a-z0-9]*;
    HIGH: [\u0100-\uFFFF]; OTHER: ~[k\u2000-\u3000];`,
    { pieces: 'if·I·F·i·Fi·eNd· ·k·s·É·\u212a·ſ·1', has: ['keywords: [IF]', '(?i:end)'] },
  ),
  lexer(
    'Words',
    'words are keywords, however their case is spelled',
    `tokens { YES } SELECT: S E L; FROM: [fF][rR]; AS: ('a' | 'A') ('s' | 'S'); TRUE: T -> type(YES); NOTE: R E -> skip;
    NAME: [a-zA-Z]+; LATE: L E; SPACE: ' ' -> skip;
    fragment S: [sS]; fragment E: 'e' | 'E'; fragment L: [Ll]; fragment T: [tT]; fragment R: [rR];`,
    {
      pieces: 'sel·SeL·fR·As·t·T·re·le· · ',
      has: ["keywords: { SELECT: sel, FROM: fr, AS: as, 'YES': t }", 'LATE can never win'],
    },
  ),
  lexer(
    'Sets',
    'sets, escapes and Unicode properties',
    raw`GREEK: [\p{Greek}]+; UPPER: [\p{uppercase_letter}\p{General_Category=Nd}]; MARKS: [-\]\\a-c+-]; FACE: '\u{1F600}' | '\uD83D\uDE01';
    QUOTE: '\'' '\t'; NO: ~('x'..'z' | [\p{L}] | '\n'); REST: [\P{Lu}]; BOM: '\uFEFF' 'x';`,
    {
      pieces: "α·Ω·A·7·-·]·\\·b·+·😀·😁·'\t·y·\n·\r·é·\ufeffx",
      inputs: ['\ufeffx😀\r\nb'],
      has: [raw`\p{Script=Greek}+`],
    },
  ),
  lexer(
    'Commands',
    'every command',
    `tokens { T } channels { NOTES, SPARE, ERRORS }
    A: 'a' -> channel(ERRORS); B: 'b' -> type(T), channel(NOTES); C: 'c' -> type(T); D: 'd' -> channel(7); H: 'h' -> channel(HIDDEN);
    IN: '(' -> pushMode(ONE), pushMode(TWO); USES: '=' H; STOP: '.' -> type(EOF); NUMBERED: 'n' -> type(2), channel(3);
    mode ONE; BACK: ')' -> popMode, mode(DEFAULT_MODE); MORE_: ~')' -> more;
    mode TWO; SWAP: 'a' -> popMode, pushMode(TWO); OUT: ')' -> popMode, popMode; DOWN: ~[a)] -> skip, popMode;`,
    { pieces: 'a·b·c·d·h·(a)·(bb)·(·)·=h·n·a.', nests: true, has: ["NOTES: ['T@NOTES']", "'7': [D]"] },
  ),
  {
    name: 'Combined',
    shows: 'the literals of parser rules come first, unless a rule is just that literal',
    text: raw`grammar Combined; tokens { UNUSED } @header { /* } */ } @parser::members { s = "}"; }
    top[int x] returns [int y] locals [string z = "]"]
    @init { a = '{'; } : <assoc = right> one = 'if' top[1] '+' # First | ('-' | ~'\n' | ';') { f(';'); } {p}?<fail = 'no'> 'in' '*' '/' # Second ;
    finally { g(); }
    NAME: [a-z]+; PLUS: '+'; MINUS: ('-'); STAR: '*' -> channel(HIDDEN); fragment SLASH: '/'; SPACE: ' ' -> skip;`,
    pieces: 'if·in·no·+·-·*·/·;·\n· ',
    has: [`"'if'": if`],
  },
  lexer(
    'Importer',
    'imported rules come last, and the importer has its way',
    "import Base; options { caseInsensitive = true; } IF: 'if'; fragment DIGIT: [0-1];",
    { pieces: 'if·IF·a·B·0·1· ·@a', has: ['types: [GHOST]'] },
  ),
  lexer(
    'Tails',
    'recursion that is only repetition',
    `N: [0-9]+ ('e' N)*; SIGNED: [+-] SIGNED | '$' N; LIST: 'a' (',' LIST)?; W: (' ' | JOIN)+; fragment JOIN: ' _' W?; ANY: .;`,
    { pieces: '1·e·+·$·a·,· ·_' },
  ),
  lexer(
    'Comments',
    'comments nest to any depth',
    raw`COMMENT: '/*' (COMMENT | .)*? '*/' -> channel(HIDDEN); LINE: '//' ~[\n]*; LONG: '[' LEVEL ']'; ANY: .;
    fragment LEVEL: '=' LEVEL '=' | '[' .*? ']';`,
    {
      pieces: '/*·*/·/**/·/·*·a·\n·[[·]]·[=[·]=]',
      nests: true,
      inputs: [`${'/*'.repeat(12)}${'*/'.repeat(12)}*/`, '[==[]]]=]]==]]'],
      has: ["literal: '/*', until: '*/', nest: true", raw`until: '\]\k<level>\]'`],
    },
  ),
  lexer(
    'Calls',
    'other nesting is lexed in pieces',
    `CALL: [a-z]+ ARGUMENTS? -> pushMode(AFTER); fragment ARGUMENTS: '(' (ARGUMENTS | '"' ~'"'* '"' | ~[()"])* ')'; OTHER: .;
    mode AFTER; NEXT: . -> popMode;`,
    {
      pieces: 'f·(·)·()·")"· ',
      nests: true,
      inputs: [`f${'('.repeat(99)}${')'.repeat(99)})`, 'f(")")g'],
      has: ['more: true'],
    },
  ),
  lexer(
    'Rivals',
    'a token that nests competes by its whole length',
    "STARS: '(' '*'+; COMMENT: '(*' (COMMENT | ~[(])*? '*)'; LONGER: '(*' 'a'* '*)!'; ANY: .;",
    { pieces: '(*·*)·*·a·!·(**)', nests: true, inputs: ['(**a*)', '(*a*)!', '(*a(**)*)!'] },
  ),
  lexer(
    'Greedy',
    'a rule that runs past its closer is kept, with an example that says so',
    `STRING: '"' .* '"'; ANY: .;`,
    { pieces: '"·a', has: ['STRING runs on to its last closer'] },
  ),
];

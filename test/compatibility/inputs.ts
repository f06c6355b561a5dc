// What `record.ts` gives a release to lex. Between them the inputs reach every rule of the stored project's own specs, and
// each kind of state of the shipped ones.
const { raw } = String;
const OWN = 'packages/own/src/lexers';
const SHIPPED = 'packages/shipped/generated';

const FIRST = {
  inputs: [
    [`${OWN}/every-key.ts`, '! Begin 1_0.5 # n\n/ 0xF (/a/) / STRAßE → NIL True @If @x @end end'],
    [`${OWN}/every-key.ts`, raw`/* a /* b */ */ [=[ ]] ]=] "a\n" 'b' %{c} __DATA__ (`],
    [`${OWN}/every-key.ts`, '`a${(`b${c}`)}d` <<A <<B x\nB\nA\nB\ny'],
    [`${OWN}/every-key.ts`, '\ufeffa\t2px ?? (} `b', { tolerant: true, keepSkipped: true, tabWidth: 4 }],
    [`${OWN}/every-key.ts`, 'a${(b}', { mode: 'text' }],
    [`${OWN}/layout.ts`, 'a\n\tb (c\nd)\r\n\n    e\n      f\ng\n  h'],
    [`${OWN}/layout.ts`, 'a\n    b\n\n  c\n', { tolerant: true, keepSkipped: true }],
    [`${OWN}/patterns.ts`, '0[a[] 1{d}5 2a&b 2c&&d 3+,- 4[x] 4x 5b 5b--a]] 6(|!~) 712{d}}] - 8ab 9abc'],
    [`${OWN}/patterns.ts`, 'A,x B*_a*b*_ Cx Cy Dy;x; Dy; Dx;\nEa\n:E aEb! E F\u212a\né Ga HHH'],
    [`${SHIPPED}/calc.ts`, 'let π = 2.5e1 in (π ^ 2) # why'],
    [`${SHIPPED}/config.ts`, 'port=-1 # none\nname: "a\\"b"'],
    [`${SHIPPED}/json.ts`, raw`{"a\u00e9": [-1.5e3, true, null]}`],
    [`${SHIPPED}/sql.ts`, `Select "a", E'\\''\n'b', $t$ $$ $t$ /* /* */ */ a<-1.5 -- c`],
    [`${SHIPPED}/javascript.ts`, 'import a from "b"\n/c/; let d = {e: a ? `f${g}` : function () {} / 2} / 3'],
    [`${SHIPPED}/javascript.ts`, 'if (a++ / 2) /b/; l: for (var c of /d/) { break l\n/e/; return\n{} /f/ }'],
    [`${SHIPPED}/javascript.ts`, 'x = async function () {} / a.if / let / from / 2; for await (b of c) /d/'],
    [`${SHIPPED}/python.ts`, 'if a:  # b\n  c = (1,\n2)\n  d\nf"e{f:{g:{h:i}}j}}}"'],
    [`${SHIPPED}/python.ts`, raw`t'''a{rf'\N{b}'}\N{BEL}'''`],
    [`${SHIPPED}/xonsh.ts`, 'if a:\n  b = $(c 2>&1 @(d))\n![e#f @(g) # h\n]'],
    [`${SHIPPED}/xonsh.ts`, 'a 2>b', { mode: 'subprocessWithoutRedirects' }],
  ],
  feeds: [
    [`${OWN}/every-key.ts`, ['(1 ', '/ `a', '${b', '\n}` <<A', '\nA\n', ')', ''], { chunked: true }],
    [`${OWN}/every-key.ts`, ['a\n (b', ' `c', '`}']],
    [`${OWN}/layout.ts`, ['a\r', '\n ', ' b (\n', 'c)\n', 'd', '', 'e\n', ''], { chunked: true }],
    [`${OWN}/layout.ts`, ['a\n b', 'c']],
  ],
};

const TOLERANT = { tolerant: true, keepSkipped: true };
const SECOND = {
  inputs: [
    [`${OWN}/state.ts`, 'a,b =;; a;;b ~~~ c ~~ {%% ~~~ {% % %% d ~~~ if'],
    [`${OWN}/state.ts`, 'a|b =- a-b', { variables: { sep: '|' } }],
    [`${OWN}/state.ts`, '<<\nx\nEND\n<<it\nend\nIT\n<<\nit\n[1a 1a] a1] [2b !]'],
    [`${OWN}/state.ts`, '+ a + + a /*\n*/ + a\n+ (a)\n'],
    [`${OWN}/state.ts`, raw`"a\n b" @12 @2 $a.b :7 #1. $c`],
    [`${OWN}/state.ts`, 'a "b c?d" e'],
    [`${OWN}/state.ts`, '"a?" ~~ b ~~ "c', TOLERANT],
    [`${OWN}/values.ts`, "-0xff 0b11 1_0 -inf nan -0o17n 1_0n 50% Ua_b J[1] Pa Pa= Pa=b Lab Lba S12'px' S3"],
    [`${OWN}/values.ts`, '"a\\n\\"\\\\\\101\\u{1f600}\\\nb" "\\u{0}0"'],
    [`${OWN}/values.ts`, raw`"\q" "\u{110000}" 1`, TOLERANT],
    [`${OWN}/patterns.ts`, `0bca 1aZé 2abc1a 3#\ufe0f\u20e3 4"a'"' 5##a### abb:6 a:6 7a--\n--> 8abc! 8abc`],
    ['packages/plain/generated/first.cjs', 'ab <= if iffy'],
    [`${SHIPPED}/calc.ts`, 'let a = 1.5 in a'],
    [`${SHIPPED}/config.ts`, 'a = "b" # c'],
    [`${SHIPPED}/json.ts`, '{"a": [1, false]}'],
    [`${SHIPPED}/sql.ts`, `select 'a' -- b\n'c', $d$ e $d$`],
    [`${SHIPPED}/css.ts`, raw`@m\65 dia a#b{c:url( d\) ) 1.5e1p\78 2em 50% "e\41 "}/* f */ 'g`],
    [`${SHIPPED}/html.ts`, '<!doctype a><P b="c" D=e f/>g<title><b></TITLE ><style></a></style><!-- h -->'],
    [
      `${SHIPPED}/html.ts`,
      '<script><!-- <script></script> --></script><textarea>a</textarea><plaintext></a>',
    ],
    [
      `${SHIPPED}/javascript.ts`,
      'var {a, b: [c]} = d /*\n*/ , e = () => {}\n/f/; let g = h\n/ i; j\n++\n/k/\n--> l',
    ],
    [
      `${SHIPPED}/javascript.ts`,
      'x = class { a = 1 } / 2; for (let of of /b/g) if (c ? d : {}) `${{}}`; else /e/',
    ],
    [`${SHIPPED}/python.ts`, `if a:\n  b = f"{c!r:{d}}" rf'''{e}'''\nf`],
    [`${SHIPPED}/xonsh.ts`, 'if a:\n  b = $(c 2>&1 @(d))\n![e#f @(g) # h\n]'],
  ],
  feeds: [
    [`${OWN}/state.ts`, ['=; a', ';~~', 'b {%', '%', '~~ a\n', '+ $a', ' ', '"b c"', ''], { chunked: true }],
    [`${OWN}/state.ts`, ['=; a\n', '+ ;']],
  ],
};

/** By the release's commit, which names its folder. `feeds` are chunks for the nearley adapter. */
export const RELEASES = { bac9d17: FIRST, '571eb47': SECOND };

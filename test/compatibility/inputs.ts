// What `record.ts` gives a release to lex. Between them the inputs reach every rule of the stored project's own specs, and
// each `countsAs` label of the shipped ones.
const { raw } = String;
const OWN = 'packages/own/src/lexers';
const SHIPPED = 'packages/shipped/generated';

export const INPUTS = [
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
];

/** Chunks for the nearley adapter. */
export const FEEDS = [
  [`${OWN}/every-key.ts`, ['(1 ', '/ `a', '${b', '\n}` <<A', '\nA\n', ')', ''], { chunked: true }],
  [`${OWN}/every-key.ts`, ['a\n (b', ' `c', '`}']],
  [`${OWN}/layout.ts`, ['a\r', '\n ', ' b (\n', 'c)\n', 'd', '', 'e\n', ''], { chunked: true }],
  [`${OWN}/layout.ts`, ['a\n b', 'c']],
];

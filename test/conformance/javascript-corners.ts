// Model-written sources. Each is valid, and acorn says what its tokens are. Both readings of `/a/g` are tokens, so
// a wrong one shows as a difference and not as an error.
const lines = (text) =>
  text.raw[0]
    .trim()
    .split('\n')
    .map((line) => line.trim().replaceAll('⏎', '\n'));

export const CORNERS = {
  parentheses: lines`
    if (x) /a/g; while (x) /a/g; with (x) /a/g; for (;;) /a/g; do ; while (x) /a/g
    if ((x) /a/g) /a/g; f(x) /a/g; import(x) /a/g; new F(x) /a/g; x?.(y) /a/g
    if /* c */ (x) // c ⏎ /a/g
    if (x ? (y) : z) /=/g; (x) /= 2 / 1
    for await (x of y) /a/g; await (x) /a/g
    x.if(y) /a/g; x?.while(y) /a/g; x. /* c */ ⏎ for(y) /a/g; x.with(y) /a/g
    for (; {} /a/g; function () {} /a/g) /a/g
  `,
  'blocks and objects': lines`
    {} /a/g; {{} /a/g}; ({} /a/g); [{} /a/g]; x = {} /a/g; +{} /a/g; typeof {} /a/g; x in {} /a/g
    if (x) {} /a/g; if (x) ; else {} /a/g; do { {} /a/g } while (x); try {} catch {} /a/g; try {} finally {} /a/g
    x ⏎ {} /a/g; x++ ⏎ {} /a/g; x.in ⏎ {} /a/g; 1 ⏎ {} /a/g; debugger ⏎ {} /a/g
    x = { y: {} /a/g, z: { w: {} /a/g }, ...{} /a/g, [{} /a/g]: 1, m() { {} /a/g } }
    throw {} /a/g; return {} /a/g; return ⏎ {} /a/g; return // c ⏎ {} /a/g
    return /* c */ ⏎ {} /a/g; return /* c */ {} /a/g; return /* ⏎ */ {} /a/g
    let { x = {} /a/g, y: { z } } = w; for (let { x } of /a/g) /a/g
  `,
  'labels, cases and conditionals': lines`
    l: {} /a/g; l: m: {} /a/g; l: function f() {} /a/g
    switch (x) { case 1: {} /a/g; case {} /a/g: /a/g; case y ? z : {} /a/g: {} /a/g; default: {} /a/g } /a/g
    x ? {} /a/g : {} /a/g; x ? y ? z : {} /a/g : w ? function () {} /a/g : v; l: {} /a/g
    x ? y => {} : z => {} ⏎ /a/g; x?.5:{} /a/g; x ?? {} /a/g
    x = function () { l: {} /a/g } /a/g
    l: for (;;) { break l ⏎ /a/g; continue l ⏎ /a/g; break ⏎ l /a/g; continue // c ⏎ l /a/g; break ⏎ /a/g }
  `,
  'functions and classes': lines`
    function f() {} /a/g; function* g() {} /a/g; async function h() {} /a/g; class A {} /a/g
    x = function () {} /a/g; x = function* f(y = {} /a/g) {} /a/g; x = async function () {} /a/g
    x = async ⏎ function f() {} /a/g; return ⏎ function g() {} /a/g; return function () {} /a/g
    x = class {} /a/g; x = class A extends B {} /a/g; x = class extends {} {} /a/g; x = class extends null {} /a/g
    x = class extends class {} {} /a/g; class A extends function () {} {} /a/g; class B extends (x ? y : z) {} /a/g
    class A { x = {} /a/g; y = function () {} /a/g; static { {} /a/g } #z = this.#z /a/g; w() { /a/g } }
    x = () => {} ⏎ /a/g; x = () => ({}) /a/g; x = y => /a/g; x = y => function () {} /a/g; x = () => { {} /a/g }
    if (x) function f() {} /a/g; new function () {} /a/g; new class {} /a/g
  `,
  modules: lines`
    export default function () {} /a/g
    export default async function () {} /a/g
    export default class {} /a/g
    export default {} /a/g
    export default /a/g
    export function f() {} /a/g; export class A {} /a/g; export {} ⏎ /a/g; export var x ⏎ /a/g
    import 'm' ⏎ /a/g; import x from 'm' ⏎ /a/g; export * from 'm' ⏎ /a/g; import.meta /a/g
    import x, { class as y, function as z, 'w' as w } from 'm' with { type: 'json' } ⏎ /a/g
  `,
  'reserved words as names': lines`
    x.return /a/g; x.typeof /a/g; x?.yield /a/g; x.await /a/g; x.function ⏎ {} /a/g; x.class ⏎ {} /a/g
    x = { class: {} /a/g, function: y ? z : {} /a/g, if: (y) /a/g, var: y /a/g } /a/g
    x = { class() {}, function() {}, get class() {}, *function() {}, async *class() {}, if(y) {} } /a/g
    x = class { class; function = {} /a/g; static class() {} while(y) {} #if = this.#if /a/g } /a/g
    this /a/g; null /a/g; true /a/g; false /a/g; void /a/g; delete /a/g.x; x instanceof /a/g; new /a/g.x
  `,
  'contextual words': lines`
    of /a/g; let /a/g; async /a/g; from /a/g; static /a/g; get /a/g; x; of /a/g
    for (x of /a/g) ; for (of of of /a/g) ; for (let of of /a/g) ; for (var of of /a/g) ; for (of /a/g;;) ;
    for (x.of of {} /a/g) ; for ([x] of /a/g) ; for ({ x } of /a/g) ; for ((x) of /a/g) ; for (let in x) /a/g
    function* f() { yield /a/g; yield* /a/g; yield {} /a/g; yield ⏎ {} /a/g; yield ⏎ /a/g }
    async function f() { await /a/g; await {} /a/g; for (await using x of /a/g) /a/g }
    var yield, await; yield / 2 ⏎ await /= 2
    var x ⏎ /a/g; let y ⏎ /a/g; var z = y ⏎ /a/g
  `,
  'line breaks': lines`
    x = async /**/ function () {} /a/g; x = async /* ⏎ */ function f() {} /a/g; x = async                    function () {} /a/g
    return /* b */ /* c */ ⏎ {} /a/g; return /* b */ ⏎ class A {} /a/g; return ⏎ async function f() {} /a/g
    l: for (;;) { break /* c */ l ⏎ /a/g; continue /* ⏎ */ l ⏎ /a/g; break /* ⏎ */ if (x) /a/g }
    x ⏎ ++/a/g.lastIndex; x /* ⏎ */ --/a/g.lastIndex; x /* c */ ++ /a/g; x ⏎ /* c */ --> y z
    var yield, await; yield++ / 2 ⏎ await --> 0; var x = await ⏎ if (y) /a/g
    x = from ⏎ 's' /a/g
    export * as var from 'm' ⏎ /a/g; import x from ⏎ 'm' ⏎ /a/g
  `,
  'the word let': lines`
    x = let ⏎ y / 2 / 3; x = let ⏎ y ⏎ /a/g; x = let ⏎ {} /a/g; x = let[0] ⏎ /a/g
    x = let ⏎ if (a) /"/.test(s); let in /a/g; let instanceof /a/g
    if (x) let ⏎ y ⏎ /a/g; if (x) ; else let ⏎ {} /a/g; do ; while (x) let z ⏎ /a/g; l: let ⏎ y /a/g; while (x) let ⏎ y++ /a/g
    let ⏎ x ⏎ /a/g; let yield ⏎ /a/g; switch (x) { case 1: let y ⏎ /a/g }
    for (await using of of /a/g) ; for (using of of /a/g) ; for await (async of /a/g) ;
  `,
  declarations: lines`
    let a = 1, b ⏎ /p/.test(s); var x, y ⏎ /a/g; var [x] = y, { z } = y, w ⏎ /a/g
    var x = f(y, z ⏎ /a/g), w = [y, z ⏎ /a/g], v = y ? z : () => {}, u ⏎ /a/g
    var x = 1; y, z ⏎ /a/g; var x = 1 ⏎ y, z ⏎ /a/g; var x = 1 /* ⏎ */ ++y, z ⏎ /a/g; var x ⏎ (y), z ⏎ /a/g
    var x = 1 ⏎ + y ⏎ (z) ⏎ in w ⏎ , v ⏎ /a/g; var x = 1 ⏎ inner, z ⏎ /a/g; var x = 1 ⏎ .5, z ⏎ /a/g
    var x = () => {} ⏎ (y), z ⏎ /a/g; var x = y++ ⏎ [y], z ⏎ /a/g; var x = async ⏎ y, z ⏎ /a/g
    function* f() { var x = yield ⏎ +y, z ⏎ /a/g; var x = yield ⏎ , z ⏎ /a/g }
    x = function () { var y = 1 } /a/g; x = function () { var y = 1 ⏎ } /a/g; { var y = 1 } /a/g
  `,
  increments: lines`
    x++ /a/g; x-- /a/g; x[0] ++ /a/g; ++/a/g.lastIndex; x + --/a/g.lastIndex; if (x) ++/a/g.lastIndex
    x ⏎++/a/g.lastIndex; x ⏎--⏎/a/g.lastIndex; x+++y; x---y; x-->0
  `,
  'regular expressions': lines`
    /[/]/; /\//; /[\]/]/; /[[]/; /=/; /a*/dgimsy; /[\p{L}--[a-z]]/v; /'/; /"/; /[*]/; /😀/u; / /; /a/ /a/g
    /a/// c ⏎; /a//* c */ /a/g; x /= /=/
  `,
  numbers: lines`
    0; 1_000; 1.; 1.5; .5; 1e3; 1E+3; 1.e-3; .5e1_0; 0.0_1; 0xF_f; 0XA; 0o1_7; 0O7; 0b1_0; 0B1; 0xe+1
    0n; 1_0n; 0xFn; 0o7n; 0b1n; 00; 017; 08; 019.5; 09e1; 1..x; 1.5.x; 017.x; 1n.x; [...1]; 1 /a/g; 1n /a/g
  `,
  operators: lines`
    a<b>c<=d>=e==f!=g===h!==i+j-k*l%m**n<<o>>p>>>q&r|s^~t&&!u||v; a??b; a?.b?.[c]
    a=b+=c-=d*=e%=f**=g<<=h>>=i>>>=j&=k|=l^=m&&=n||=o??=p/=q
  `,
  'strings and templates': [
    `'a\\'"\\\\'; "a\\"'"; 'a\\\r\nb\\\nc\\\rd'; '\u2028\u2029'; '\\u{1F600}\\0'; '/*' /a/g`,
    '``; `$`; `$$`; `$a{`; `\\${x}`; `\\``; `a\r\nb`; `$${x}$`; `$\\``; `}`; `// c`; x`\\u`',
    '`${`${`${x}`}`}${y}`; `${{}}`; `${{} /a/g}`; `${/}`/}`; `${x /* } */}`; `${() => { `}` }}`; `` /a/g',
    'x ? `${y ? `${z}` : {} /a/g}:` : `?`; l: {} /a/g',
  ],
  names: [
    '$; _; π; ℘; ゛; a·; 𠮷; a𐒠; a\u200c\u200d; iffy; functions; classes; returns; letter; fromage; breaks',
    '\\u0061; a\\u0062c; \\u{20BB7}x; x.\\u0069f /a/g; l\\u0065t /a/g; class A { #\\u0061; #𠮷 }',
  ],
  'blanks and comments': [
    '#!/usr/bin/env node\n/a/g',
    '\ufeffx\t\v\f\u00a0\u1680\u2003\u202f\u3000\ufeff/a/g',
    'x // c\u2028y // c\u2029z // c\rw /**/ /***/ /*/ */ /a/g //',
    'x <!-- y z\n--> y z\n; /*\n*/ --> y z',
  ],
};

/** Where the lexer is known to differ, as docs/languages.md lists them. */
export const LIMITS = lines`
  var yield; yield /a/g
  var await; await /a/g
  var await; await ⏎ {} /a/g
  l: let ⏎ x ⏎ /a/g
  while (x) let ⏎ x ⏎ /a/g
  from ⏎ 's' ⏎ /a/g
  export * as var from ⏎ 'm' ⏎ /a/g
  x = class { delete ⏎ class } /a/g
  export var x; x <!--x
`;

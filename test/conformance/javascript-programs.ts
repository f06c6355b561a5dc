// Random programs that put a slash after every kind of operand and statement. Not every result is valid; acorn decides.
// In a form, a space is a gap that may hold anything skipped, and `~` one where a line break is wanted less often.
// A capital is a hole to fill from GRAMMAR, and ¶ the end of a statement.
import fc from 'fast-check';

const forms = (...rows) => rows.flatMap((row) => row.split(' | '));
const words = (text) => text.split(' ');

const NAMES = words('a a a b let let async async await yield of of from get set static as using target meta');

const RESERVED = words(
  'break case catch class const continue debugger default delete do else export extends for function if import in ' +
    'instanceof new null return switch this throw try typeof var while with',
);

const ATOMS = forms("N | N | N | N | this | null | 1 | .5 | 2n | 's' | `t` | /r/ | /[/]/g | { } | N~++");

const EXPRESSIONS = forms(
  'E /b/g | E /b/g | E /b/g | E / 2 | N /= E | N = E | E + E | E - E | E * E | E != E | E in E | E instanceof E',
  '( E , E ) | typeof E | ! E | ( E ) | [ E ] | [ ... E , N ] | E ( E ) | E [ E ] | E ?. ( E ) | new E | import ( E )',
  'E ? E : E | ++ E . a | -- N | E . a~-- | N~-- > E | N~--> E | E . K | E ?. K | E . K ( E ) | `${ E }` | E `$${ E }}`',
  '{ P } | { P , P } | function ( ) { S } | function N ( T = E ) { S } | async~function ( ) { await E ¶ S }',
  'function * ( ) { yield~E ¶ yield ¶ S } | function * N ( ) { var N = yield ¶ S } | N~=> E | ( )~=> { S }',
  'async~N~=> { S } | async~( N )~=> E | class { M } | class N { M M } | class extends E { M M }',
);

const PROPERTIES = forms(
  'N | K : E | K : E | [ E ] : E | ... E | K ( ) { S } | get K ( ) { S } | set K ( N ) { S } | async~* K ( ) { S }',
);

const MEMBERS = forms(
  'K ¶ | K ¶ | K = E ¶ | static K = E ¶ | #a = E ¶ | [ E ] ¶ | K ( N ) { S } | get K ( ) { S } | * K ( ) { S }',
  'static async~K ( ) { S } | static { S }',
);

const TARGETS = forms('N | [ N ] | [ [ N ] = E , N = E ] | { N } | { K : T = E , ... N }');

const BINDINGS = forms('N | N | N = E | N = E | T = E | B , B | B , B | N = E , N');

const STATEMENTS = forms(
  'E ¶ | E , N ¶ | E , N /b/g ¶ | /r/ . test ( E ) ¶ | { S } | S S | S S | S S | S /r/g ¶ | S /r/g ¶ | N : S | debugger ¶',
  'if ( E ) S | if ( E ) S else S | while ( E ) S | do S while ( E ) ¶ | do S while ( E ) S | with ( E ) S | throw~E ¶',
  'for ( E ; E ; E ) S | for ( V B ; E ; ) S | for ( T of E ) S | for ( V T of E ) S | for ( V T in E ) S',
  'for ( N in E ) S | for ( E . K of E ) S | async~function N ( ) { for await ( N of E ) S }',
  'async~function f ( ) { for ( await~using~N of E ) S } | function N ( ) { S } | function * N ( ) { S }',
  'class N { M M } | class N extends E { M } | try { S } catch { S } finally { S } | try { } catch ( T ) { S }',
  'switch ( E ) { case E : S default : S } | return ¶ S | return~E ¶ | V B ¶ | V B ¶ S | V B ¶ S | V B ¶ /r/g ¶',
  'V B ¶ E , N /b/g ¶ | V B ¶ S N , N /b/g ¶ | { using~N = E ¶ S } | N ¶ S',
  'm : for ( ; ; ) { break ¶ S continue~m ¶ S } | of : for ( ; ; ) { continue ¶ S break~of ¶ S }',
);

const DECLARATIONS = forms(
  "import 'm' ¶ | import N from 'm' ¶ | import N , { K as N } from 'm' ¶ | import * as N from 'm' with { K : 's' } ¶",
  "export * from 'm' ¶ | export * as K from 'm' ¶ | export { K , K as K } from 'm' ¶ | export { } ¶ | export V B ¶",
  'export default E ¶ | export default async~function ( ) { } | export default class { M } | export class N { }',
);

/** For each hole: its forms, and those for where the program is deep enough. */
const GRAMMAR = {
  E: [EXPRESSIONS, ATOMS],
  S: [STATEMENTS, forms('; | { } | /r/g ¶ | N /b/g ¶ | ++ /r/ . a ¶ | function f ( ) { } | N ¶')],
  P: [PROPERTIES, ['K : N']],
  M: [MEMBERS, ['K ¶']],
  T: [TARGETS, ['N']],
  B: [BINDINGS, forms('N | N = E')],
  D: [DECLARATIONS],
  V: [words('var var let let const')],
  N: [NAMES],
  K: [[...NAMES, ...RESERVED]],
};

const BLANKS = ['', '\t', '/**/', ' /* c */ /* * */ ', ' '.repeat(20), `/*${'c'.repeat(50)}*/`];
const LINE_BREAKS = [
  '\n',
  '\n',
  '\n  ',
  '\r',
  '\r\n',
  '\u2028',
  ' // c\n',
  '/*\n*/',
  '/**\u2029**/ ',
  '\n/**/ ',
];
const HTML_COMMENTS = ['<!-- /\n', '\n--> /\n', '/*\n*/ /**/ --> /\n'];

const MAX_DEPTH = 4;

export const programs = fc.noBias(fc.noShrink(fc.infiniteStream(fc.nat()))).map((numbers) => {
  const below = (limit) => numbers.next().value % limit;
  const pick = (choices) => choices[below(choices.length)];
  const lineBreak = () => pick(below(30) === 0 ? HTML_COMMENTS : LINE_BREAKS);
  // Most gaps in one program are plain, and few in another.
  const rarity = pick([2, 4, 12]);
  const gap = (odds) => (below(odds) === 0 ? lineBreak() : below(rarity) === 0 ? pick(BLANKS) : ' ');
  const expand = (form, depth) =>
    form.replace(/[A-Z¶~ ]/g, (hole) => {
      if (hole === ' ') return gap(rarity);
      if (hole === '~') return gap(4 * rarity);
      if (hole === '¶') return below(3) === 0 ? ';' : lineBreak();
      const [choices, leaves = choices] = GRAMMAR[hole];
      return expand(pick(below(MAX_DEPTH) < depth ? leaves : choices), depth + 1);
    });
  return expand(pick([' S', ' S', ' S', ' D S']), 0);
});

// Random programs that put a slash after every kind of operand and statement. In a form, E stands for an
// expression, S for statements, and ¶ for the end of a statement. Not every result is valid; acorn decides.
import fc from 'fast-check';

const forms = (...rows) => rows.flatMap((row) => row.split(' | '));

const ATOMS = forms("a | of | from | async | this | null | 1 | 2n | 's' | `t` | /r/ | /[/]/g | {} | a++");

const EXPRESSIONS = forms(
  'E /b/g | E /b/g | E /b/g | a /= E | a = E | E + E | E * E | E in E | (E, E) | typeof E | !E | (E)',
  '[E] | [...E] | E(E) | E[E] | E?.(E) | new E | import(E) | E ? E : E | ++E.a | E.a-- | E.if(E)',
  'E?.while(E) | E.class | E.function | E.return | E.let | E.var | `${E}` | E`$${E}}` | { a: E }',
  '{ class: E, function: E } | { a, if: E, [E]: E } | { ...E, class() { S } }',
  '{ get function() { S }, *class() { S }, for(a) { S } } | { return: E, break: E, default: E }',
  'function () { S } | function f(a = E) { S } | async function () { await E¶ S }',
  'function* () { yield E¶ yield\n S } | a => E | () => { S } | async a => { S } | class {}',
  'class A extends E { a = E¶ if(a) { S } } | class { static { S } class = E; #a = E }',
);

const STATEMENTS = forms(
  'E¶ | E¶ | /r/.test(E)¶ | /r/g¶ | { S } | S S | S S | S /r/g¶ | S /r/g¶ | l: S | debugger¶',
  'if (E) S | if (E) S else S | while (E) S | do S while (E)¶ | with (E) S | throw E¶',
  'for (E; E; E) S | for (a of E) S | for (let of of E) S | for (const { a } of E) S | for (a in E) S',
  'async function f() { for await (a of E) S } | function f() { S } | function* f() { S }',
  'class A { a() { S } } | class B extends E {} | try { S } catch { S } finally { S }',
  'switch (E) { case E: S default: S } | return¶ | return E¶ | var v¶ | var v = E¶ | let [w] = E¶',
  'm: for (;;) { break¶ S continue¶ S break m¶ S continue m¶ S }',
);

const DECLARATIONS = forms(
  "import 'm'¶ | import i, { class as j } from 'm'¶ | export * as if from 'm'¶ | export default E¶",
  'export default async function () {} | export {}¶ | export class C {}',
);

const MAX_DEPTH = 4;

export const programs = fc.noBias(fc.noShrink(fc.infiniteStream(fc.nat()))).map((numbers) => {
  const pick = (choices) => choices[numbers.next().value % choices.length];
  const expand = (form, depth) =>
    form.replace(/[ES¶]/g, (hole) => {
      if (hole === '¶') return pick([';', '\n', ' // c\n']);
      const isLeaf = numbers.next().value % MAX_DEPTH < depth;
      if (hole === 'E') return isLeaf ? pick(ATOMS) : expand(pick(EXPRESSIONS), depth + 1);
      return expand(isLeaf ? pick([';', '{}', '/r/g¶', 'a /b/g¶']) : pick(STATEMENTS), depth + 1);
    });
  return expand(`${pick(['', pick(DECLARATIONS)])}S`, 0);
});

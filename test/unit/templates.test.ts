// Handlebars renders a name that is not there as nothing. So the templates are checked against the type of the view,
// on every path, whether or not some spec takes it.
import Handlebars from 'handlebars';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readSources } from '../../generator/emit/templates.ts';
import { inRepo } from '../support/repo.ts';

const sources = new Map(readSources(new URL('../../templates/', import.meta.url)));
const entry = inRepo('generator/emit/view/view.ts');
const program = ts.createProgram([entry], {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();
const declaration = program.getSourceFile(entry).statements.find((node) => node.name?.text === 'View');
const VIEW = [checker.getTypeAtLocation(declaration)];

/** A value is known by the types that it can have, as a list. */
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const fieldOf = (types, name) =>
  types.flatMap((type) => {
    const property = type.getProperty(name);
    const element = /^\d+$/.test(name) && type.getNumberIndexType();
    return property || element ? membersOf(element || checker.getTypeOfSymbol(property)) : [];
  });
const isPrintable = ({ flags }) =>
  flags &
  (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.Undefined);

/** What is wrong in the templates that `lexer` leads to, and which those are. */
function checkTemplates(templates) {
  const faults = new Set();
  const visited = new Set();
  const used = new Set();

  function visitTemplate(name, scope) {
    const key = `${name} ${scope.types.map(({ id }) => id)} ${Object.keys(scope.given)}`;
    if (visited.has(key)) return;
    visited.add(key);
    used.add(name);
    const fault = (node, what) => faults.add(`${name}:${node.loc.start.line} ${what}`);

    function typesOf(node, scopes) {
      if (node.type !== 'PathExpression') return [checker.getStringType()];
      if (node.data && ['first', 'last', 'index'].includes(node.parts[0])) return [checker.getNumberType()];
      const { types = [], given = {} } = scopes.at(-1 - node.depth) ?? {};
      const [first, ...rest] = node.parts;
      const head = node.data ? first === 'root' && VIEW : given[first];
      const found = head ? rest.reduce(fieldOf, head) : node.parts.reduce(fieldOf, types);
      if (found.length === 0) fault(node, `the view has no ${node.original}`);
      return found;
    }

    function visit(node, scopes) {
      const values = (node.params ?? []).map((param) => typesOf(param, scopes));
      const visitAll = (block, inner) => block?.body.map((child) => visit(child, inner));
      if (node.type === 'Program') visitAll(node, scopes);
      if (node.type === 'MustacheStatement' && values.length === 0) {
        if (!typesOf(node.path, scopes).every(isPrintable)) fault(node, `${node.path.original} is no text`);
      }
      if (node.type === 'BlockStatement') {
        const types = { each: fieldOf(values[0], '0'), with: values[0] }[node.path.original];
        visitAll(node.program, types ? [...scopes, { types, given: {} }] : scopes);
        visitAll(node.inverse, scopes);
      }
      if (node.type === 'PartialStatement') {
        const { types, given } = values[0] ? { types: values[0], given: {} } : scopes.at(-1);
        const pairs = (node.hash?.pairs ?? []).map(({ key, value }) => [key, typesOf(value, scopes)]);
        if (!templates.has(node.name.original)) fault(node, `there is no template ${node.name.original}`);
        else visitTemplate(node.name.original, { types, given: { ...given, ...Object.fromEntries(pairs) } });
      }
    }

    visit(Handlebars.parse(templates.get(name)), [scope]);
  }

  visitTemplate('lexer', { types: VIEW, given: {} });
  return { faults: [...faults], used };
}

test('the templates read only names that the view has, and each of them is used', () => {
  const { faults, used } = checkTemplates(sources);
  assert.equal(faults, []);
  assert.equal([...used].sort(), [...sources.keys()].sort());
});

test('no condition stands in the middle of a line of code', () => {
  const lines = [...sources].flatMap(([name, text]) =>
    text.split('\n').map((line) => `${name}: ${line.trim()}`),
  );
  const conditions = lines.filter((line) => /\{\{~?(#if|#unless|else)\b/.test(line));
  assert.ok(conditions.length > 100);
  assert.equal(
    conditions.filter((line) => !/^\S+ \{\{[^{}]*\}\}$/.test(line)),
    [],
  );
});

test('a wrong name is found wherever it stands', () => {
  const lexer = `{{nmae}} {{kinds}}
    {{#if modes.switchng}}{{/if}} {{string kinds.nope}}
    {{#each effects}}{{action}} {{marker}} {{../marker}} {{@root.marker}}{{/each}}
    {{> part modes extra=1}} {{> lost}}`;
  const part = '{{extra}} {{startName}} {{#unless hasEof}}{{else}}{{marker}}{{/unless}}';
  assert.equal(checkTemplates(new Map(Object.entries({ lexer, part }))).faults, [
    'lexer:1 the view has no nmae',
    'lexer:1 kinds is no text',
    'lexer:2 the view has no modes.switchng',
    'lexer:2 the view has no kinds.nope',
    'lexer:3 the view has no marker',
    'part:1 the view has no marker',
    'lexer:4 there is no template lost',
  ]);
});

test.run();

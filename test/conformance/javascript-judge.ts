// Judges the lexer on one program, more closely than on the large files.
import ts from 'typescript';
import { tokenize } from '../../generated/javascript.ts';
import { acornParse, firstDifference } from './javascript-oracle.ts';

/** Each node, with the two above it. */
function* nodesOf(node, parent, holder) {
  if (typeof node !== 'object' || node === null) return;
  if (node.type) yield { node, parent, holder };
  const above = node.type ? [node, parent] : [parent, holder];
  for (const child of Object.values(node)) yield* nodesOf(child, ...above);
}

/** A word that the grammar itself asks for has its own type, if it is reserved. */
function mistypedWord(source, { tree, tokens }) {
  const names = new Set(
    [...nodesOf(tree)].flatMap(({ node }) => (node.type === 'Identifier' ? node.start : [])),
  );
  return tokenize(source).find(({ type, text, offset }, at) => {
    const isReserved = tokens[at].isKeyword || text === 'await' || text === 'yield';
    return type === 'IDENT' && isReserved && !names.has(offset);
  });
}

function regexOffsetsByTypeScript(source) {
  const file = ts.createSourceFile('program.js', source, ts.ScriptTarget.Latest);
  const offsets = [];
  const visit = (node) => {
    if (ts.isRegularExpressionLiteral(node)) offsets.push(node.getStart(file));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return offsets;
}

function agreesWithTypeScript(source) {
  const ours = tokenize(source, { tolerant: true }).flatMap(({ type, offset }) =>
    type === 'REGEX' ? offset : [],
  );
  return ours.join() === regexOffsetsByTypeScript(source).join();
}

/** Whether this is one of the names that docs/languages.md leaves to a parser. */
function isUndecidable({ node, parent, holder }, tokens) {
  if (node.type !== 'Identifier') return false;
  if (parent.key === node && !parent.computed && !parent.shorthand) {
    return parent.type === 'PropertyDefinition' && ['class', 'function'].includes(node.name);
  }
  if (parent.type === 'ExportAllDeclaration' && ['var', 'let', 'break', 'continue'].includes(node.name))
    return true;
  if (node.name === 'let')
    return parent.type === 'ExpressionStatement' && /^(While|Labeled)/.test(holder.type);
  if (node.name === 'from')
    return tokens[tokens.findIndex(({ start }) => start === node.start) + 1]?.kind === 'string';
  return parent.type !== 'ExportAllDeclaration' && (node.name === 'await' || node.name === 'yield');
}

function overwritten(source, offsets, text) {
  const units = source.split('');
  for (const offset of offsets) units.splice(offset, text.length, ...text);
  return units.join('');
}

/**
 * Gives `invalid`, `agreed`, `undecidable` or `disputed`, or else what is wrong. A dispute is a fault of acorn: it takes
 * some divisions that begin a line for regular expressions, as in `a ⏎ of ⏎ /b/g`, and does not look past an HTML
 * comment after `let`.
 */
export function judge(source) {
  const parsed = acornParse(source);
  if (!parsed) return 'invalid';
  const { tree, tokens, comments } = parsed;
  const difference = firstDifference(source, tokens);
  if (difference === undefined) {
    const word = mistypedWord(source, parsed);
    return word ? `${word.text} at ${word.offset} is a keyword` : 'agreed';
  }
  const names = [...nodesOf(tree)].flatMap((found) => (isUndecidable(found, tokens) ? found.node.start : []));
  const renamed = overwritten(source, names, '_');
  if (names.length > 0 && judge(renamed) === 'agreed') return 'undecidable';
  const marks = comments.flatMap(({ start }) => (source[start] !== '/' ? start : []));
  const plain = overwritten(renamed, marks, ' //');
  const ofs = [...nodesOf(tree)].flatMap(({ node }) => (node.name === 'of' ? node.start : []));
  const again = acornParse(overwritten(plain, ofs, '_'));
  if (!again || firstDifference(plain, again.tokens) === undefined) return 'disputed';
  return agreesWithTypeScript(plain) ? 'disputed' : difference;
}

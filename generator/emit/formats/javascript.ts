import {
  declarationOf,
  edited,
  linesOf,
  type Module,
  type Node,
  namesOf,
  ownLinesOf,
  type Span,
  walk,
} from './syntax.ts';

const TYPE_MODIFIERS = /\b(public|protected|private|readonly|override|abstract) /g;
const ANNOTATIONS = new Set([
  'TSTypeAnnotation',
  'TSTypeParameterDeclaration',
  'TSTypeParameterInstantiation',
]);
const ASSERTIONS = new Set(['TSAsExpression', 'TSSatisfiesExpression', 'TSNonNullExpression']);
const TYPES = new Set(['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSIndexSignature']);
/** Expressions that bind tighter than any operator. */
const TIGHT = new Set([
  'Identifier',
  'ThisExpression',
  'MemberExpression',
  'CallExpression',
  'ArrayExpression',
]);

/** The module below its header, without its types. All else stays as it is written, comments too. */
export function javascriptOf(module: Module, isCommonJs: boolean): string {
  const { text, header, statements } = module;
  const eraser = new TypeEraser(module);
  const exported: string[] = [];
  for (const statement of statements) {
    const declaration = declarationOf(statement);
    if (eraser.erase(statement, declaration) || declaration === statement || !isCommonJs) continue;
    eraser.changes.push({ start: statement.start, end: declaration.start });
    exported.push(...namesOf(declaration));
  }
  const code = edited(text, { start: header.end, end: text.length }, eraser.changes);
  // Node finds the names for an `import` only in a plain list like this.
  return isCommonJs
    ? `'use strict';${code}\nmodule.exports = {\n${exported.map((name) => `  ${name},\n`).join('')}};\n`
    : code;
}

class TypeEraser {
  readonly changes: (Span & { text?: string })[] = [];
  private readonly module: Module;
  /** What the module `declare`s. Linters know no such globals, so they are read from `globalThis`. */
  private readonly globals: Set<string>;

  constructor(module: Module) {
    this.module = module;
    this.globals = new Set(module.statements.filter(({ declare }) => declare).flatMap(namesOf));
  }

  /** Takes the types out of a statement. True means that nothing is left of it. */
  erase(statement: Node, declaration: Node): boolean {
    if (this.eraseWhole(declaration, statement)) return true;
    walk(declaration, (node, parent, field) => {
      if (this.eraseWhole(node, node) || field === 'typeAnnotation' || field === 'implements') return false;
      this.eraseParts(node, parent, field);
      return true;
    });
    return false;
  }

  private eraseWhole(node: Node, statement: Node): boolean {
    const { type, value } = node;
    const isSignature = type === 'TSDeclareFunction' || value?.type === 'TSDeclareMethod';
    const isAbstractMember = node.abstract && type !== 'ClassDeclaration';
    if (ANNOTATIONS.has(type)) this.changes.push(node);
    else if (TYPES.has(type) || node.declare || isAbstractMember || (isSignature && node.optional))
      this.changes.push(linesOf(this.module, statement));
    else if (isSignature) this.eraseOverload(statement);
    else return false;
    return true;
  }

  /** The comment on the first overload stays, to tell of the implementation. */
  private eraseOverload(node: Node): void {
    const lines = linesOf(this.module, node);
    this.changes.push(this.changes.at(-1)?.end === lines.start ? lines : ownLinesOf(this.module, node));
  }

  private eraseParts(node: Node, parent: Node | undefined, field: string): void {
    const { type, start, end } = node;
    if (ASSERTIONS.has(type)) this.cut(node.expression.end, end);
    else if (type === 'ParenthesizedExpression') this.unwrap(node, parent!, field);
    else if (type === 'Identifier') this.eraseInName(node, parent!, field);
    else if (type === 'PropertyDefinition' || type === 'MethodDefinition') this.eraseInMember(node);
    else if (type === 'ClassDeclaration' || type === 'ClassExpression') this.eraseInClass(node);
    else if (type === 'VariableDeclarator' && node.definite) this.cutMark(start, '!');
    else if (type.startsWith('TS') && type !== 'TSInstantiationExpression')
      throw new Error(`a template holds a ${type}, which JavaScript has no form for`);
  }

  private eraseInName(node: Node, parent: Node, field: string): void {
    const { name, start, end } = node;
    if (node.optional) this.cutMark(start, '?');
    if (name === 'this' && field === 'params') this.cut(start, parent.params[1]?.start ?? end);
    const isVariable = parent.computed || (field !== 'key' && field !== 'property');
    if (isVariable && this.globals.has(name!)) this.changes.push({ start, end, text: `globalThis.${name}` });
  }

  private eraseInMember({ start, key, optional, definite }: Node): void {
    const modifiers = this.module.text.slice(start, key.start);
    const kept = modifiers.replace(TYPE_MODIFIERS, '');
    if (kept !== modifiers) this.changes.push({ start, end: key.start, text: kept });
    if (optional || definite) this.cutMark(key.end, optional ? '?' : '!');
  }

  private eraseInClass(node: Node): void {
    const { text } = this.module;
    if (node.abstract) this.cut(node.start, text.indexOf('class', node.start));
    if (!node.implements) return;
    const before = text.slice(0, text.lastIndexOf('implements', node.implements[0]!.start)).trimEnd();
    this.changes.push({ start: before.length, end: node.body.start, text: ' ' });
  }

  /** Drops the parentheses of `(x as T)`, unless `x` needs them too. */
  private unwrap(node: Node, parent: Node, field: string): void {
    let inner = node.expression;
    if (!ASSERTIONS.has(inner.type) || node.start + 1 !== inner.start) return;
    while (ASSERTIONS.has(inner.type)) inner = inner.expression;
    const isOperand = field !== 'object' && field !== 'callee' && field !== 'tag';
    const isSafe =
      (TIGHT.has(inner.type) && !(parent.type === 'NewExpression' && field === 'callee')) ||
      (inner.type === 'ChainExpression' && isOperand) ||
      (inner.type === 'ObjectExpression' && field === 'right');
    if (!isSafe) return;
    this.cut(node.start, inner.start);
    this.cut(inner.end, node.end);
  }

  private cutMark(from: number, mark: '?' | '!'): void {
    const at = this.module.text.indexOf(mark, from);
    this.cut(at, at + 1);
  }

  private cut(start: number, end: number): void {
    this.changes.push({ start, end });
  }
}

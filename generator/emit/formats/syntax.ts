import { tsPlugin } from '@sveltejs/acorn-typescript';
import { type Comment, Parser } from 'acorn';

export interface Span {
  start: number;
  end: number;
}

/** A node of ESTree with TypeScript's additions. Its `type` says which of the other fields it has. */
export interface Node extends Span {
  type: string;
  kind?: string;
  name?: string;
  operator?: string;
  accessibility?: 'public' | 'protected' | 'private';
  abstract?: boolean;
  computed?: boolean;
  declare?: boolean;
  definite?: boolean;
  optional?: boolean;
  readonly?: boolean;
  shorthand?: boolean;
  static?: boolean;
  alternate?: Node;
  argument: Node;
  /** A list only in the body of a class. */
  body: Node & Node[];
  callee: Node;
  consequent?: Node;
  declaration?: Node;
  declarations: Node[];
  elements: Node[];
  expression: Node;
  exprName: Node;
  id: Node;
  implements?: Node[];
  init?: Node;
  key: Node;
  left: Node;
  literal: Node;
  params: Node[];
  properties: Node[];
  property?: Node;
  returnType?: Node;
  right: Node;
  superClass?: Node;
  superTypeParameters?: Node;
  typeAnnotation?: Node;
  typeName: Node;
  typeParameters?: Node;
  value?: Node;
}

export interface Module {
  text: string;
  statements: Node[];
  /** The comments at the top, up to the first blank line. */
  header: Span;
  /** By where they end. */
  comments: Map<number, Comment>;
}

/** Each `<` is first tried as type arguments. Acorn would count the lines up to each failure, in quadratic time. */
function withoutLineCounts(Base: typeof Parser): typeof Parser {
  const syntaxError = (pos: number, message: string): SyntaxError =>
    Object.assign(new SyntaxError(`${message} at offset ${pos}`), { pos });
  return class extends Base {
    raise(pos: number, message: string): never {
      throw syntaxError(pos, message);
    }

    raiseRecoverable(pos: number, message: string): never {
      throw syntaxError(pos, message);
    }
  } as unknown as typeof Parser;
}

let parser: typeof Parser | undefined;

export function parseModule(text: string): Module {
  parser ??= Parser.extend(withoutLineCounts, tsPlugin());
  const comments: Comment[] = [];
  const { body } = parser.parse(text, {
    ecmaVersion: 'latest',
    sourceType: 'module',
    locations: true,
    preserveParens: true,
    onComment: comments,
  });
  return {
    text,
    statements: body as unknown as Node[],
    header: { start: 0, end: text.indexOf('\n\n') },
    comments: new Map(comments.map((comment) => [comment.end, comment])),
  };
}

/** Calls `visit` on the node and, unless that gives false, on all below it. `field` is its place in its parent. */
export function walk(
  node: Node,
  visit: (node: Node, parent: Node | undefined, field: string) => boolean,
  parent?: Node,
  field = '',
): void {
  if (!visit(node, parent, field)) return;
  for (const name in node) {
    const value = node[name as keyof Node];
    if (typeof value !== 'object' || name === 'loc') continue;
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof child?.type === 'string') walk(child, visit, node, name);
    }
  }
}

/** What a statement declares, exported or not. */
export function declarationOf(statement: Node): Node {
  if (!statement.type.startsWith('Export')) return statement;
  if (statement.type === 'ExportNamedDeclaration' && statement.declaration) return statement.declaration;
  throw new Error('a template must export each name where it declares it');
}

export function namesOf(declaration: Node): string[] {
  const named = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
  return named.flatMap(({ id }) =>
    id?.type === 'ObjectPattern' ? id.properties.map(({ value }) => value!.name!) : (id?.name ?? []),
  );
}

/** The whole lines of a statement or member, with the comments directly above it and the one after it. */
export function linesOf(module: Module, node: Span): Span {
  const { text, comments } = module;
  let { start } = ownLinesOf(module, node);
  for (let above = comments.get(start - 1); above; above = comments.get(start - 1)) {
    const lineStart = text.lastIndexOf('\n', above.start) + 1;
    if (text.slice(lineStart, above.start).trim()) break;
    start = lineStart;
  }
  return { start, end: ownLinesOf(module, node).end };
}

/** The same without the comments above. A node that shares a line with other code has no lines of its own. */
export function ownLinesOf({ text }: Module, node: Span): Span {
  const start = text.lastIndexOf('\n', node.start) + 1;
  const end = text.indexOf('\n', node.end) + 1;
  const isAlone = !text.slice(start, node.start).trim() && /^\s*(\/\/|$)/.test(text.slice(node.end, end));
  return isAlone ? { start, end } : node;
}

/** The text of a span after changes to parts of it. A change within another is lost with it. */
export function edited(text: string, span: Span, changes: readonly (Span & { text?: string })[]): string {
  let result = '';
  let at = span.start;
  for (const change of changes.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (change.start >= at) result += text.slice(at, change.start) + (change.text ?? '');
    at = Math.max(at, change.end);
  }
  return result + text.slice(at, span.end);
}

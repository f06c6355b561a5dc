import { isLiteral, typeOfValue } from './literal-types.ts';
import {
  declarationOf,
  edited,
  linesOf,
  type Module,
  type Node,
  namesOf,
  type Span,
  walk,
} from './syntax.ts';

const TYPES = new Set(['TSInterfaceDeclaration', 'TSTypeAliasDeclaration']);
const CLOSING = `// biome-ignore lint/complexity/noUselessEmptyExport: without it, the names above that are private would be exported
export {};
`;

/** What `tsc --declaration` would make of the module, below its header: the exports and all that their types name. */
export function declarationsOf(module: Module): string {
  const declarer = new Declarer(module);
  const declared = new Map<Node, string>();
  const isExported = (statement: Node): boolean => declarationOf(statement) !== statement;
  const statements = withoutImplementations(module.statements, (each) => declarationOf(each));
  for (let next = statements.filter(isExported); next.length > 0; ) {
    for (const statement of next) declared.set(statement, declarer.statement(statement));
    next = statements.filter(
      (each) => !declared.has(each) && namesOf(each).some((name) => declarer.named.has(name)),
    );
  }
  const blocks = statements.flatMap((statement) => declared.get(statement) ?? []);
  return `${blocks.join('\n')}\n${CLOSING}`;
}

/** Of a function or method with overloads, only those are declared. */
function withoutImplementations(
  nodes: readonly Node[],
  functionOf: (node: Node) => Node | undefined,
): Node[] {
  const isOverload = (node: Node | undefined): boolean =>
    node !== undefined && !node.optional && !node.abstract && /^TSDeclare/.test(functionOf(node)?.type ?? '');
  return nodes.filter((node, index) => isOverload(node) || !isOverload(nodes[index - 1]));
}

class Declarer {
  /** The names that the declarations so far refer to. */
  readonly named = new Set<string>();
  private readonly module: Module;

  constructor(module: Module) {
    this.module = module;
  }

  statement(statement: Node): string {
    const node = declarationOf(statement);
    const keywords = `${node === statement ? '' : 'export '}${TYPES.has(node.type) ? '' : 'declare '}`;
    return this.withComments(statement, keywords + this.declaration(node));
  }

  private declaration(node: Node): string {
    if (TYPES.has(node.type)) return this.types(node);
    if (node.type === 'ClassDeclaration') return this.class(node);
    if (node.type !== 'VariableDeclaration') return `function ${node.id.name}${this.signature(node)};`;
    const variables = node.declarations.map(
      ({ id, init }) => id.name + this.typing(id.typeAnnotation, init, node.kind === 'const'),
    );
    return `${node.kind} ${variables.join(', ')};`;
  }

  private class(node: Node): string {
    const { typeParameters, superClass, superTypeParameters, body } = node;
    if (superClass) this.named.add(superClass.name!);
    for (const part of [typeParameters, superTypeParameters, ...(node.implements ?? [])]) this.types(part);
    const members = withoutImplementations(body.body, ({ value }) => value).filter(
      ({ type, key }) => type !== 'StaticBlock' && key?.type !== 'PrivateIdentifier',
    );
    const hasSecrets = body.body.some(({ key }) => key?.type === 'PrivateIdentifier');
    // The overloads of a private method come to the same line.
    const lines = new Set([
      hasSecrets ? '  #private;\n' : '',
      ...members.map((member) => this.member(member)),
    ]);
    return `${this.source({ start: node.start, end: body.start })}{\n${[...lines].join('')}}`;
  }

  private member(node: Node): string {
    if (node.type === 'TSIndexSignature') return this.withComments(node, this.types(node));
    const { accessibility, key, kind, value } = node;
    const isAccessor = kind === 'get' || kind === 'set';
    const head = [
      accessibility !== 'public' && accessibility,
      node.static && 'static',
      node.abstract && 'abstract',
      node.readonly && 'readonly',
      isAccessor && kind,
      (node.computed ? `[${this.source(key)}]` : this.source(key)) + (node.optional ? '?' : ''),
    ]
      .filter(Boolean)
      .join(' ');
    if (node.computed && key.name) this.named.add(key.name);
    // A private member only takes up its name.
    if (accessibility === 'private') {
      return `  ${head}${kind === 'set' ? '(value)' : kind === 'get' || kind === 'constructor' ? '()' : ''};\n`;
    }
    const rest = kind
      ? this.types(node.typeParameters) + this.signature(value!)
      : this.typing(node.typeAnnotation, value, node.readonly);
    return this.withComments(node, `${head}${rest};`);
  }

  /** What follows the name of a variable or field. */
  private typing(annotation: Node | undefined, value: Node | undefined, isConstant = false): string {
    if (annotation) return this.types(annotation);
    if (!value) throw new Error('a template must give the type of each public field');
    return isConstant && isLiteral(value) ? ` = ${this.source(value)}` : `: ${this.typeOf(value)}`;
  }

  private signature({ typeParameters, params, returnType }: Node): string {
    const lastRequired = params.findLastIndex(
      ({ type, optional }) => type !== 'AssignmentPattern' && type !== 'RestElement' && !optional,
    );
    const list = params.map((parameter, index) => this.parameter(parameter, index < lastRequired));
    const isBroken = params.length > 0 && this.module.text[params[0]!.start - 1] === ' ';
    const indent = isBroken ? this.indentAt(params[0]!) : '';
    const shown = isBroken
      ? `\n${list.map((each) => `${indent}${each},\n`).join('')}${indent.slice(2)}`
      : list.join(', ');
    return `${this.types(typeParameters)}(${shown})${this.types(returnType)}`;
  }

  private parameter(node: Node, isRequired: boolean): string {
    const target = node.type === 'AssignmentPattern' ? node.left : node;
    const { typeAnnotation } = target;
    const defaults: Span[] = [];
    walk(target, (inner) => {
      if (inner.type === 'AssignmentPattern') defaults.push({ start: inner.left.end, end: inner.end });
      return inner !== typeAnnotation;
    });
    const name = edited(this.module.text, { ...target, end: typeAnnotation?.start ?? target.end }, defaults);
    if (target === node) return name + this.types(typeAnnotation);
    const type = typeAnnotation ? this.types(typeAnnotation.typeAnnotation) : this.typeOf(node.right);
    if (!isRequired) return `${name}?: ${type}`;
    return `${name}: ${typeAnnotation?.typeAnnotation?.type === 'TSFunctionType' ? `(${type})` : type} | undefined`;
  }

  private typeOf(value: Node): string {
    this.types(value);
    return typeOfValue(this.module.text, value).replaceAll('\n', `\n${this.indentAt(value)}`);
  }

  /** The text of a node that stands as it is written. Notes the names in its types. */
  private types(node: Node | undefined): string {
    if (!node) return '';
    const names: string[] = [];
    const parameters = new Set<string | undefined>();
    walk(node, ({ type, name }, parent, field) => {
      if (type === 'TSTypeParameter') parameters.add(name);
      const isReference = /^(typeName|exprName|expression|left)$/.test(field) || parent?.computed;
      if (type === 'Identifier' && isReference) names.push(name!);
      return true;
    });
    for (const name of names) if (!parameters.has(name)) this.named.add(name);
    return this.source(node);
  }

  private withComments(node: Node, declaration: string): string {
    const above = this.source({ start: linesOf(this.module, node).start, end: node.start });
    // Line comments are about the code, and suppressions among them would have nothing to suppress.
    return `${above.replace(/^ *\/\/.*\n/gm, '')}${declaration}\n`;
  }

  private indentAt({ start }: Span): string {
    const { text } = this.module;
    return /^ */.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))![0];
  }

  private source({ start, end }: Span): string {
    return this.module.text.slice(start, end);
  }
}

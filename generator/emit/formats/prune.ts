// The spec's `exports`. The templates always render the whole API, and this takes out what the rest does not reach, so
// no template needs to know who uses it.
import {
  declarationOf,
  edited,
  linesOf,
  type Node,
  namesOf,
  parseModule,
  type Span,
  walk,
} from './syntax.ts';

/** The module without the exports of these names, and without all that only they need. */
export function withoutExports(typescript: string, hidden: readonly string[]): string {
  if (hidden.length === 0) return typescript;
  const module = parseModule(typescript);
  const isHidden = (statement: Node): boolean =>
    namesOf(declarationOf(statement)).some((name) => hidden.includes(name));
  const exported = module.statements.filter((statement) => declarationOf(statement) !== statement);
  const reached = new Reach(
    module.statements,
    exported.filter((statement) => !isHidden(statement)),
  ).nodes;
  const cuts = module.statements.flatMap((statement): Span[] => {
    if (!reached.has(statement)) return [linesOf(module, statement)];
    const declaration = declarationOf(statement);
    const members = membersOf(declaration);
    const unused = members.filter((member) => !reached.has(member)).map((member) => linesOf(module, member));
    if (!isHidden(statement)) return unused;
    // A private field whose readers have gone would be reported as unused.
    const opened = members
      .filter(({ type, accessibility }) => type === 'PropertyDefinition' && accessibility === 'private')
      .map(({ start }) => ({ start, end: start + 'private'.length, text: 'protected' }));
    return [...unused, ...opened, { start: statement.start, end: declaration.start }];
  });
  const kept = module.statements
    .flatMap((statement) => membersOf(declarationOf(statement)))
    .filter((member) => reached.has(member));
  const idle = idleHooks(kept).map((node) => linesOf(module, node));
  return edited(typescript, { start: 0, end: typescript.length }, [...cuts, ...idle]);
}

/** The optional methods that no class has any more, and the statements that call them; unless other code asks about them. */
function idleHooks(members: readonly Node[]): Node[] {
  const hooks = members.filter(
    (member) =>
      member.optional && members.every((other) => other === member || other.key.name !== member.key.name),
  );
  return hooks.flatMap((hook) => {
    const isCall = (node: Node | undefined): boolean =>
      node?.type === 'ExpressionStatement' &&
      node.expression.expression?.callee?.property?.name === hook.key.name;
    const calls: Node[] = [];
    let isAsked = false;
    for (const member of members) {
      walk(member, (node, _, field) => {
        isAsked ||= field === 'property' && node.name === hook.key.name;
        if (!isCall(node) && !(isCall(node.consequent) && !node.alternate)) return true;
        calls.push(node);
        return false;
      });
    }
    return isAsked ? [] : [hook, ...calls];
  });
}

function membersOf(declaration: Node): Node[] {
  return declaration.type === 'ClassDeclaration' ? declaration.body.body : [];
}

/** The statements and class members that some statements need. It goes by names, and so errs towards keeping. */
class Reach {
  readonly nodes = new Set<Node>();
  private readonly variables = new Set<string>();
  private readonly properties = new Set<string>();
  /** The classes whose instances a caller can get, and so call any public member of. */
  private readonly open = new Set<string>();

  constructor(statements: readonly Node[], roots: readonly Node[]) {
    for (const name of roots.map(declarationOf).flatMap(namesOf)) {
      this.variables.add(name);
      this.open.add(name);
    }
    for (let known = -1; known < this.nodes.size + this.open.size; ) {
      known = this.nodes.size + this.open.size;
      for (const statement of statements) this.consider(statement);
    }
  }

  private consider(statement: Node): void {
    const declaration = declarationOf(statement);
    const names = namesOf(declaration);
    if (!names.some((name) => this.variables.has(name)) && !this.setsUp(statement)) return;
    this.add(statement);
    const isOpen = names.some((name) => this.open.has(name));
    if (isOpen && declaration.superClass) this.open.add(declaration.superClass.name!);
    for (const member of membersOf(declaration)) {
      const isPublic = (member.accessibility ?? 'public') === 'public';
      const isUsed = !member.computed && this.properties.has(member.key.name!);
      if (isUsed || member.kind === 'constructor' || (isOpen && isPublic)) this.add(member);
    }
  }

  /** Whether a statement that declares nothing, such as `a.b = c`, is about a variable that is needed. */
  private setsUp(statement: Node): boolean {
    if (statement.type !== 'ExpressionStatement') return false;
    let subject: string | undefined;
    walk(statement, ({ name }) => {
      subject ??= name;
      return subject === undefined;
    });
    return this.variables.has(subject!);
  }

  private add(whole: Node): void {
    if (this.nodes.has(whole)) return;
    this.nodes.add(whole);
    const locals = new Set<string>();
    walk(whole, (node, parent, field) => {
      if (node.type === 'NewExpression' && parent?.type === 'ReturnStatement')
        this.open.add(node.callee.name!);
      if (node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration')
        locals.add(node.id.name!);
      if (node.type === 'TSLiteralType') this.properties.add(String(node.literal.value));
      if (node.type === 'ObjectPattern') {
        for (const { key } of node.properties) if (key?.name) this.properties.add(key.name);
      }
      if (node.type === 'Identifier') {
        const isVariable = parent!.computed || (field !== 'property' && field !== 'key');
        if (isVariable && !locals.has(node.name!)) this.variables.add(node.name!);
        else if (field === 'property') this.properties.add(node.name!);
      }
      return node.type !== 'ClassBody';
    });
  }
}

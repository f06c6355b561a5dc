// The tree of an action, which is the same for C and for JavaScript.

export type Expression =
  | { kind: 'name'; name: string }
  | { kind: 'constant'; value: Constant; isCharacter?: boolean }
  | { kind: 'member'; object: Expression; name: string }
  /** `*p` is `p[0]`. */
  | { kind: 'index'; object: Expression; index: Expression }
  | { kind: 'call'; callee: Expression; args: Expression[]; macro?: string }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'choice'; test: Expression; yes: Expression; no: Expression }
  /** `operator` is that of `+=`, or empty. `n++` is `n += 1` that gives the old value. */
  | {
      kind: 'assign';
      operator: string;
      target: Expression;
      value: Expression;
      isPostfix?: boolean;
      macro?: string;
    }
  /** Such as an array, of which only the parts are followed. */
  | { kind: 'other'; parts: Expression[] }
  | Unread;

export type Constant = string | number | boolean | null | RegExp;

/** Code that is known only by its words. */
export interface Unread {
  kind: 'unread';
  words: string[];
}

export type Shape =
  | { kind: 'expression'; expression: Expression }
  /** A `static` variable outlives the action. */
  | { kind: 'declare'; variables: { name: string; value?: Expression }[]; isStatic?: boolean }
  | { kind: 'block'; body: Statement[] }
  | { kind: 'if'; test: Expression; yes: Statement; no?: Statement }
  | { kind: 'switch'; subject: Expression; cases: { label?: Expression; body: Statement[] }[] }
  | { kind: 'loop'; test: Expression; body: Statement; step?: Expression; runsFirst?: boolean }
  | { kind: 'return' | 'throw'; value?: Expression }
  | { kind: 'break' | 'continue' };

/** `site` is how a message quotes it: its text, the head of one that holds others, or the macro that it comes from. */
export type Statement = Shape & { site: string };

export interface Routine {
  parameters: string[];
  body: Statement[];
}

export const TRUE: Expression = { kind: 'constant', value: true };

export function increment(operator: string, target: Expression, isPostfix: boolean): Expression {
  return { kind: 'assign', operator: operator[0]!, target, value: { kind: 'constant', value: 1 }, isPostfix };
}

export function siteOf(source: string): string {
  return source.replace(/\s+/g, ' ').replace(/ ?;? ?$/, '');
}

/** Every statement and expression in some code. */
export function nodesIn(code: object): (Statement | Expression)[] {
  const parts = [code];
  for (const part of parts)
    for (const child of Object.values(part)) if (typeof child === 'object' && child) parts.push(child);
  return parts.filter((part): part is Statement | Expression => 'kind' in part);
}

/** The variables that it names. */
export function namesIn(code: object): string[] {
  return nodesIn(code).flatMap((node) => (node.kind === 'name' || node.kind === 'member' ? node.name : []));
}

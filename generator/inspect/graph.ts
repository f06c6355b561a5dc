import { Automata } from '../automata/automata.ts';
import { NONE, type State, targetsOf } from '../automata/dfa.ts';
import { minimize } from '../automata/minimize.ts';
import { union } from '../charset/charset.ts';
import { hasPattern } from '../checks/context.ts';
import { harmless, shorten } from '../diagnostics/wording.ts';
import type { Rule, Spec } from '../spec/model.ts';
import { describeGuard, describePattern, describeSet } from './describe.ts';

export interface Graph {
  nodes: { id: number; role: 'read' | 'accept' | 'test' | 'more'; label: string }[];
  edges: { from: number; to: number; label: string }[];
}

/** More than this no one can read, and few tools can lay out. */
const MAX_STATES = 200;

/** The minimal automaton of some rules. State 0 is the start; those furthest from it may be summed up in one. */
export function graphOf(spec: Spec, rules: readonly Rule[]): Graph {
  const automata = new Automata(spec);
  const patterned = rules.filter(hasPattern);
  const { states } = minimize(
    automata.ofExactly(patterned.filter(({ matcher }) => matcher.reads.length === 0)),
  );
  const drawn = states.slice(0, MAX_STATES);
  const nodeOf = (state: State, id: number): Graph['nodes'][number] => {
    if (state.kind === 'test')
      return { id, role: 'test', label: harmless(describeGuard(automata.guards.all[state.guard]!)) };
    if (state.label === NONE) return { id, role: 'read', label: id === 0 ? 'start' : String(id) };
    return { id, role: 'accept', label: harmless(spec.rules[state.label]!.label) };
  };
  const edges = drawn.flatMap((state, from) => {
    const shownAs = (target: number): number => Math.min(target, MAX_STATES);
    return [...new Set(targetsOf(state).map(shownAs))].map((to) => {
      const symbols = [...state.edges.keys()].filter((symbol) => shownAs(state.edges[symbol]!) === to);
      const answers = symbols.map((symbol) => (symbol === 1 ? 'yes' : 'no'));
      const sets = symbols.map((classId) => automata.alphabet.classes[classId]!);
      return { from, to, label: state.kind === 'test' ? answers.join(', ') : describeSet(union(sets)) };
    });
  });
  const nodes = drawn.map(nodeOf);
  if (states.length > MAX_STATES)
    nodes.push({ id: MAX_STATES, role: 'more', label: `${states.length - MAX_STATES} more states` });
  // What a variable holds is not known, so such a rule is one edge.
  for (const { label, matcher } of patterned.filter((rule) => rule.matcher.reads.length > 0)) {
    if (nodes.length === 0) nodes.push({ id: 0, role: 'read', label: 'start' });
    edges.push({ from: 0, to: nodes.length, label: shorten(describePattern(matcher.pattern)) });
    nodes.push({ id: nodes.length, role: 'accept', label: harmless(label) });
  }
  return { nodes, edges };
}

export function toDot({ nodes, edges }: Graph): string {
  const shapes = {
    read: 'shape=ellipse',
    accept: 'shape=ellipse, peripheries=2',
    test: 'shape=diamond',
    more: 'shape=plaintext',
  };
  const text = (label: string): string => `"${label.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
  const lines = [
    'rankdir=LR;',
    ...nodes.map(({ id, role, label }) => `${id} [label=${text(label)}, ${shapes[role]}];`),
    ...edges.map(({ from, to, label }) => `${from} -> ${to} [label=${text(label)}];`),
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

export function toMermaid({ nodes, edges }: Graph): string {
  const shapes = { read: ['((', '))'], accept: ['(((', ')))'], test: ['{', '}'], more: ['[', ']'] };
  // Mermaid reads labels as Markdown and HTML, so all but letters and digits go as character codes.
  const text = (label: string): string =>
    `"${label.replace(/[^A-Za-z0-9 ]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
  const lines = [
    ...nodes.map(({ id, role, label }) => `s${id}${shapes[role].join(text(label))}`),
    ...edges.map(({ from, to, label }) => `s${from} -->|${text(label)}| s${to}`),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

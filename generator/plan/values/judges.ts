// A mode's automaton can follow the escapes of a token as it matches it. Its label then tells whether the text has
// none, so that the value is a slice, or only right ones, so that the value can wait until it is wanted.
import type { Automata } from '../../automata/automata.ts';
import { doubtfulEscapes, escapesCanFail } from '../../automata/conversions.ts';
import { type Dfa, labelOf, NONE, type State, targetsOf, withTargets } from '../../automata/dfa.ts';
import { minimize } from '../../automata/minimize.ts';
import { MAX_CODE_POINT } from '../../charset/charset.ts';
import type { Escape, Rule, Strip } from '../../spec/model.ts';
import { Numbering } from '../numbering.ts';

/** What is known of the escapes in a text: there are none, they are all right, or nothing. */
export type Verdict = typeof PLAIN | typeof RIGHT | typeof UNKNOWN;
export const PLAIN = 0;
export const RIGHT = 1;
export const UNKNOWN = 2;

/** An automaton that reads every text, and whose labels are verdicts. */
export type Judge = Dfa;

/** A place in a text is a verdict, between escapes; or from this on, a state of the automaton of the escapes. */
const WITHIN = 3;
/** Past so many states, following the escapes would cost more in size than it gains. */
const MAX_ADDED_STATES = 400;

/** The judge of what `strip` leaves of a text. With `trim`, an escape may yet lose its end, so none is known to be right. */
export function judgeOf(
  { escapes, strip, trim }: { escapes: readonly Escape[]; strip: Strip; trim: boolean },
  rule: Rule,
  automata: Automata,
): Judge | undefined {
  const { alphabet } = automata;
  const dfa = automata.ofEscapes(escapes, rule);
  const doubtful = doubtfulEscapes(escapes, dfa, alphabet);
  const pairs = new Set(alphabet.classesOf([[0x10000, MAX_CODE_POINT]]));
  const verdictAt = (place: number): number => {
    if (place < WITHIN) return place;
    return doubtful[labelOf(dfa, place - WITHIN)] === false ? RIGHT : UNKNOWN;
  };
  const build = (follows: boolean): Judge | undefined => {
    const after = (place: number, classId: number): number => {
      if (place === UNKNOWN) return place;
      const target = dfa.states[place < WITHIN ? dfa.starts[0]! : place - WITHIN]?.edges[classId] ?? NONE;
      if (target !== NONE) return follows ? WITHIN + target : UNKNOWN;
      return place < WITHIN ? place : after(verdictAt(place), classId);
    };
    // `past` has the verdicts on the text without its last units. A pair upsets the count of units.
    const start = { toDrop: strip.start, place: PLAIN, past: Array<number>(strip.end).fill(PLAIN) };
    return explore(start, MAX_ADDED_STATES, ({ toDrop, place, past }, idOf) => ({
      kind: 'read',
      label: past[0] ?? verdictAt(place),
      edges: Int32Array.from(alphabet.classes, (_, classId) => {
        const isPair = pairs.has(classId);
        const verdicts = [...past, verdictAt(place)].slice(1);
        return idOf({
          toDrop: isPair ? 0 : Math.max(toDrop - 1, 0),
          place: toDrop === 0 ? after(place, classId) : isPair ? UNKNOWN : place,
          past: isPair ? verdicts.fill(UNKNOWN) : verdicts,
        });
      }),
    }));
  };
  const judge = (!trim && escapesCanFail(escapes, rule, automata) && build(true)) || build(false);
  return judge && minimize(judge);
}

/** An automaton that runs the judge of each of its labels beside it, and is labelled by both. */
export function withVerdicts(
  dfa: Dfa,
  judgeOfLabel: (label: number) => Judge | undefined,
  relabel: (label: number, verdict: Verdict) => number,
): Dfa {
  const labels = [...new Set(dfa.states.map((_, id) => labelOf(dfa, id)))].filter((label) => label !== NONE);
  const judged = labels.flatMap((label) => {
    const judge = judgeOfLabel(label);
    return judge ? { label, judge, states: statesBefore(dfa, (other) => other === label) } : [];
  });
  const product = judged.length > 0 ? productOf(dfa, judged) : undefined;
  const { states, starts } = product?.dfa ?? dfa;
  return {
    starts,
    states: states.map((state, id) =>
      state.kind === 'read' && state.label !== NONE
        ? { ...state, label: relabel(state.label, product?.verdicts[id] ?? UNKNOWN) }
        : state,
    ),
  };
}

/** A judge runs only in `states`, from which its label can be reached. */
function productOf(
  dfa: Dfa,
  judged: readonly { label: number; judge: Judge; states: ReadonlySet<number> }[],
): { dfa: Dfa; verdicts: Verdict[] } | undefined {
  const nodeOf = (id: number, places: readonly number[]): [number, ...number[]] => [
    id,
    ...places.map((place, at) => (judged[at]!.states.has(id) ? place : NONE)),
  ];
  const start = nodeOf(
    dfa.starts[0]!,
    judged.map(({ judge }) => judge.starts[0]!),
  );
  const verdicts: Verdict[] = [];
  const product = explore(start, dfa.states.length + MAX_ADDED_STATES, ([id, ...places], idOf) => {
    const state = dfa.states[id]!;
    const own = judged.findIndex(({ label }) => label === labelOf(dfa, id));
    verdicts.push(own < 0 ? UNKNOWN : (labelOf(judged[own]!.judge, places[own]!) as Verdict));
    if (state.kind === 'test' || places.every((place) => place === NONE)) {
      const ids = new Map(targetsOf(state).map((target) => [target, idOf(nodeOf(target, places))]));
      return withTargets(state, (target) => ids.get(target)!);
    }
    const edges = state.edges.map((target, classId) => {
      if (target === NONE) return NONE;
      return idOf(
        nodeOf(
          target,
          places.map((place, at) => judged[at]!.judge.states[place]?.edges[classId] ?? NONE),
        ),
      );
    });
    return { ...state, edges };
  });
  return product && { dfa: product, verdicts };
}

/** The states from which one with such a label can be reached. */
export function statesBefore(dfa: Dfa, isWanted: (label: number) => boolean): Set<number> {
  const sources = dfa.states.map((): number[] => []);
  for (const [id, state] of dfa.states.entries())
    for (const target of targetsOf(state)) sources[target]!.push(id);
  const found = new Set(
    [...dfa.states.keys()].filter((id) => labelOf(dfa, id) !== NONE && isWanted(labelOf(dfa, id))),
  );
  for (const id of found) for (const source of sources[id]!) found.add(source);
  return found;
}

/** The automaton with a state for each distinct node that the start leads to, unless those are too many. */
function explore<Node>(
  start: Node,
  limit: number,
  stateOf: (node: Node, idOf: (node: Node) => number) => State,
): Dfa | undefined {
  const nodes = new Numbering<Node>();
  const idOf = (node: Node): number => nodes.idOf(node);
  const starts = [idOf(start)];
  const states: State[] = [];
  for (const node of nodes.all) if (states.push(stateOf(node, idOf)) > limit) return undefined;
  return { states, starts };
}

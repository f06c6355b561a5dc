// In most languages the commonest token of any length is a word. With its loop beside the dispatch, and all other
// branches in a method of their own, `read()` is small enough for V8 to inline into its caller.
import { classesByTarget, type Dfa, NONE, pastTests, type ReadState } from '../../automata/dfa.ts';
import { RETURN } from '../../spec/lines.ts';
import { type KeywordTable, planKeywords } from '../keywords/hash.ts';
import { planTrie, type Trie } from '../keywords/trie.ts';
import type { Outcomes } from '../outcomes/outcomes.ts';
import type { Tuning } from '../tuning.ts';
import type { Share } from './contexts.ts';
import type { UnitSet, Units } from './units.ts';

/** In a mode, a class of first characters leads to a state. */
export interface Entry extends Share {
  mode: number;
  classId: number;
  /** How many of the characters are ASCII. */
  starters: number;
}

/** Tokens that are a first character and a run of `loop`. */
export interface Words {
  /** Where their first characters lead. */
  states: readonly number[];
  loop: UnitSet;
  /** The units after which it may be more than a word, such as a quote after a string's prefix. */
  onward: UnitSet;
  /** That of the commonest state; and of all, unless there is a `byState`. */
  outcome: number;
  byState: OutcomesByState | undefined;
}

/** For words whose outcome depends on the mode or the previous token, and so on their state. */
export interface OutcomesByState {
  /** Numbers from 1 the words that are special in any state. Their "outcomes" are those numbers. */
  special: (KeywordTable & { trie: Trie }) | undefined;
  /** By state, and then by that number or 0. An outcome of 0 leaves the word to the table. */
  outcomes: number[][];
}

/** All that runs of the loop come to from one state: one outcome, but for a few texts. */
interface Run {
  outcome: number;
  exceptions: Map<string, number>;
  passed: ReadState[];
}

interface Tools {
  units: Units;
  outcomes: Outcomes;
  tuning: Tuning;
}

const SPACE = 0x20;
/** The texts to follow from one state before giving up. */
const MAX_PREFIXES = 200;

/** Takes the first mode in which enough characters begin words. */
export function findWords(dfa: Dfa, entries: readonly Entry[], tools: Tools): Words | undefined {
  const { units, tuning } = tools;
  const weightOf = (states: readonly number[], among = entries): number =>
    among.reduce(
      (sum, { state, starters, share }) => sum + (states.includes(state) ? starters * share : 0),
      0,
    );
  for (const mode of new Set(entries.map((entry) => entry.mode))) {
    const own = entries.filter((entry) => entry.mode === mode);
    const candidates = [...new Set(own.map(({ state }) => state))].flatMap((id) => {
      const state = dfa.states[id];
      if (state?.kind !== 'read' || state.label === NONE) return [];
      const loop = units.ofLoop(classesByTarget(state).get(id) ?? []);
      // Running text is left to its branch, which may find its end by a search and never reads it twice.
      if (loop.isEmpty || units.has(loop, SPACE)) return [];
      return { loop, outcome: state.label, weight: weightOf([id], own) };
    });
    const [widest] = candidates.sort((a, b) => b.weight - a.weight);
    if (!widest) continue;
    const { loop, outcome } = widest;
    const found = [...runsOf(dfa, entries, loop, units)];
    const alike = new Map(found.filter(([, run]) => run.outcome === outcome && run.exceptions.size === 0));
    const onward = onwardOf(alike.values(), loop, units);
    // A string's text may begin with a word too, but then goes on.
    const endsAlike = (run: Run): boolean => onwardOf([...alike.values(), run], loop, units) === onward;
    const all = new Map(found.filter(([, run]) => endsAlike(run)));
    // A look-up by state costs a little, so it must serve as many more first characters as words need at all.
    const others = entries.filter(({ state }) => all.has(state) && !alike.has(state));
    const gain = others.reduce((sum, { starters }) => sum + starters, 0);
    const byState = gain >= tuning.wordStarts ? outcomesOf(all, tools) : undefined;
    const states = [...(byState ? all : alike).keys()];
    if (weightOf(states, own) < tuning.wordStarts) continue;
    return { loop, outcome, states, onward, byState };
  }
  return undefined;
}

function runsOf(dfa: Dfa, entries: readonly Entry[], loop: UnitSet, units: Units): Map<number, Run> {
  const known = new Map<number, ReadState[] | undefined>();
  /** The states that runs lead to, provided that each run is a match with the state's own outcome. */
  const uniform = (from: number): ReadState[] | undefined => {
    if (!known.has(from)) known.set(from, statesOfRun(dfa, from, loop));
    return known.get(from);
  };
  const spell = (classId: number): string | undefined => {
    const unit = units.soleUnit(classId);
    // A word that is spelt with a CR could be taken for one of one line.
    return unit === undefined || unit === RETURN ? undefined : String.fromCharCode(unit);
  };
  const runFrom = (start: number): Run | undefined => {
    const run: Run = { outcome: NONE, exceptions: new Map(), passed: [] };
    const firsts = new Set(
      entries.filter(({ state }) => state === start).map(({ classId }) => spell(classId)),
    );
    const pending = Array.from(firsts, (text) => ({ id: start, text, isSure: true }));
    for (const { id, text, isSure } of pending) {
      const state = dfa.states[id];
      const passed = uniform(id);
      if (passed) {
        if (run.outcome !== NONE && run.outcome !== passed[0]!.label) return undefined;
        run.outcome = passed[0]!.label;
        run.passed.push(...passed);
      } else if (!state || text === undefined || pending.length > MAX_PREFIXES * loop.classes.length) {
        return undefined;
      } else if (state.kind === 'test') {
        pending.push(...pastTests(dfa, id).map((next) => ({ id: next, text, isSure: false })));
      } else {
        run.exceptions.set(text, isSure ? Math.max(state.label, 0) : 0);
        run.passed.push(state);
        for (const classId of loop.classes) {
          const character = spell(classId);
          pending.push({ id: state.edges[classId]!, text: character && text + character, isSure });
        }
      }
    }
    for (const [text, outcome] of run.exceptions) if (outcome === run.outcome) run.exceptions.delete(text);
    return run;
  };
  const runs = Array.from(new Set(entries.map(({ state }) => state)), (id) => [id, runFrom(id)] as const);
  return new Map(runs.flatMap(([id, run]) => (run ? [[id, run] as const] : [])));
}

function statesOfRun(dfa: Dfa, from: number, loop: UnitSet): ReadState[] | undefined {
  const reached = new Set([from]);
  const states: ReadState[] = [];
  for (const id of reached) {
    const state = dfa.states[id];
    if (state?.kind !== 'read' || state.label === NONE || state.label !== (states[0] ?? state).label)
      return undefined;
    states.push(state);
    for (const classId of loop.classes) reached.add(state.edges[classId]!);
  }
  return states;
}

/** Gives nothing if the special words do not fit one trie. */
function outcomesOf(
  runs: ReadonlyMap<number, Run>,
  { outcomes, tuning }: Tools,
): OutcomesByState | undefined {
  const all = [...runs.values()];
  const lookups = [
    ...new Set(all.flatMap(({ outcome, exceptions }) => [outcome, ...exceptions.values()])),
  ].flatMap((outcome) => outcomes.lookupOf(outcome) ?? []);
  if (lookups.some(({ ignoreCase }) => ignoreCase)) return undefined;
  const keywords = lookups.flatMap(({ words }) => words.map(({ text }) => text));
  const texts = [...new Set([...keywords, ...all.flatMap(({ exceptions }) => [...exceptions.keys()])])];
  const words = texts.map((text, index) => ({ text, outcome: index + 1 }));
  const table =
    words.length > 0 ? planKeywords({ words, ignoreCase: false, otherwise: 0 }, tuning) : undefined;
  const trie = table && planTrie(table, tuning.trieSize);
  if (table && (!trie || texts.length * all.length > tuning.trieSize)) return undefined;
  const settle = (outcome: number, text: string): number => {
    const lookup = outcomes.lookupOf(outcome);
    return lookup ? (lookup.words.find((word) => word.text === text)?.outcome ?? lookup.otherwise) : outcome;
  };
  return {
    special: table && trie && { ...table, trie },
    outcomes: all.map(({ outcome, exceptions }) =>
      ['', ...texts].map((text) => settle(exceptions.get(text) ?? outcome, text)),
    ),
  };
}

function onwardOf(runs: Iterable<Run>, loop: UnitSet, units: Units): UnitSet {
  const passed = new Set([...runs].flatMap((run) => run.passed));
  const live = new Set([...passed].flatMap((state) => [...classesByTarget(state).values()].flat()));
  const hasOpaque = !loop.opaque && units.canBeOpaque([...live]);
  for (const classId of loop.classes) live.delete(classId);
  return units.of([...live], hasOpaque);
}

// A method of direct code is named for the type that it gives and, where that is not enough, for what comes before it.
// Neither depends on how states are numbered, so a new rule leaves the names of the others alone.
import { type CharSet, fromCodePoints, intersect, union } from '../../charset/charset.ts';
import { ASCII } from '../../charset/named.ts';
import type { Choice } from '../../plan/direct/dispatch.ts';
import { nextSteps, type Step } from '../../plan/direct/steps.ts';
import type { Plan } from '../../plan/plan.ts';
import { inWords, nameOfSet, showSet } from './characters.ts';
import { type Names, someOf } from './names.ts';

export interface MethodTitle {
  name: string;
  /** What it has read when it is called, and the types that it can give. */
  about: string;
}

/** The shortest way from a token's start to a method. */
interface Trail {
  /** Unless it is the mode in which lexing starts. */
  mode: string | undefined;
  /** The previous tokens that a guard on the way has asked for. */
  previous: readonly string[];
  /** The answer of the last guard on the way, as in `unless ahead`. */
  answer: string;
  read: readonly CharSet[];
}

interface Draft {
  step: Step;
  trail: Trail;
  /** The parts of the name so far. */
  parts: { type: string; read?: string; previous?: string; mode?: string; answer?: string };
}

const lastRead = (count: number) => (trail: Trail) => ({
  read: `after ${trail.read.slice(-count).map(nameOfSet).join(' ')}`,
});

/** Each is added to the names that are still alike, if it tells some of them apart. */
const DISTINCTIONS: readonly ((trail: Trail) => Partial<Draft['parts']>)[] = [
  ({ previous }) => ({ previous: previous[0] === undefined ? '' : `following ${inWords(previous[0])}` }),
  lastRead(1),
  ({ mode }) => ({ mode: mode === undefined ? '' : `in ${inWords(mode)}` }),
  lastRead(2),
  lastRead(3),
  ({ answer }) => ({ answer }),
];

/** By the step that each method holds. */
export function methodTitles(plan: Plan, names: Names): Map<Step, MethodTitle> {
  const drafts = Array.from(
    trailsOf(plan),
    ([step, trail]): Draft => ({ step, trail, parts: firstParts(step, trail, plan) }),
  );
  for (const distinguish of DISTINCTIONS) {
    const alike = new Map<string, Draft[]>();
    for (const draft of drafts) alike.set(wordsOf(draft), [...(alike.get(wordsOf(draft)) ?? []), draft]);
    for (const group of alike.values()) {
      if (new Set(group.map(({ trail }) => JSON.stringify(distinguish(trail)))).size === 1) continue;
      for (const { parts, trail } of group) Object.assign(parts, distinguish(trail));
    }
  }
  return new Map(
    drafts.map((draft) => {
      const about = [showTrail(draft.trail), someOf(typesOf(draft.step, plan))].filter(Boolean).join(': ');
      return [draft.step, { name: names.camel('lex', wordsOf(draft)), about }];
    }),
  );
}

/** What may yet become any of several types is named for what it has read. */
function firstParts(step: Step, trail: Trail, plan: Plan): Draft['parts'] {
  const [type, ...others] = typesOf(step, plan);
  const isOpen =
    others.some((other) => other !== plan.spec.errorType) &&
    withoutReading(step).every(({ kind }) => kind !== 'finish');
  return type === undefined || isOpen ? { type: '', ...lastRead(1)(trail) } : { type: inWords(type) };
}

function wordsOf({ parts: { type, read, previous, mode, answer } }: Draft): string {
  return [type, read, previous, mode, answer].filter(Boolean).join(' ');
}

function showTrail({ mode, previous, read }: Trail): string {
  return [
    `After ${read.map(showSet).join(' ')}`,
    ...(previous.length > 0 ? [`following ${someOf(previous)}`] : []),
    ...(mode === undefined ? [] : [`in mode ${mode}`]),
  ].join(', ');
}

function trailsOf({ spec, dispatch, units, automata, kinds }: Plan): Map<Step, Trail> {
  const trails = new Map<Step, Trail>();
  const follow = (step: Step, trail: Trail): void => {
    const reading = (...sets: CharSet[]): Trail => ({ ...trail, read: [...trail.read, ...sets] });
    if (step.kind === 'call') {
      if (trail.read.length >= (trails.get(step.step)?.read.length ?? Number.POSITIVE_INFINITY)) return;
      trails.set(step.step, trail);
      follow(step.step, trail);
    } else if (step.kind === 'read') {
      for (const { set, step: next } of step.cases) follow(next, reading(units.rangesOf(set)));
      follow(step.otherwise, trail);
    } else if (step.kind === 'search') {
      follow(step.found, reading(...step.text.split('').map((unit) => fromCodePoints([unit.charCodeAt(0)]))));
    } else if (step.kind === 'test') {
      const guard = automata.guards.all[step.guard]!;
      const previous = guard.kind === 'previous' ? guard.names : trail.previous;
      follow(step.no, { ...trail, answer: `unless ${guard.kind}` });
      follow(step.yes, { ...trail, previous, answer: `if ${guard.kind}` });
    }
  };
  const previousOf = (choice: Choice, number: number): string[] => {
    const names = kinds.contexts.filter((_, context) => choice[context] === number);
    return choice.length > 2 * names.length ? names : [];
  };
  const start = spec.modes.findIndex(({ name }) => name === spec.start);
  const followed = new Set<Step>();
  for (const mode of new Set([start, ...spec.modes.keys()])) {
    const firsts = dispatch.firsts[mode]!;
    const choices = [...new Set(firsts)];
    for (const [index, { step }] of dispatch.branches.entries()) {
      const choice = !followed.has(step) && choices.find((one) => one.includes(index + 1));
      if (!choice) continue;
      followed.add(step);
      const all = union(automata.alphabet.classes.filter((_, id) => firsts[id]!.includes(index + 1)));
      const ascii = intersect(all, ASCII);
      const first = ascii.length > 0 ? ascii : all;
      follow(step, {
        mode: mode === start ? undefined : spec.modes[mode]!.name,
        previous: previousOf(choice, index + 1),
        answer: '',
        read: [first],
      });
    }
  }
  return trails;
}

/** The types that a step can give: first those that take the least more input, and an error last. */
function typesOf(from: Step, { spec, outcomes }: Plan): string[] {
  const types = new Set<string>();
  const reached = new Set(withoutReading(from));
  for (const step of reached) {
    if (step.kind === 'finish') types.add(outcomes.typeOf(step.outcome));
    for (const next of nextSteps(step).flatMap(withoutReading)) reached.add(next);
  }
  if (types.delete(spec.errorType)) types.add(spec.errorType);
  return [...types];
}

/** The steps that can come before the token grows. */
function withoutReading(step: Step): Step[] {
  if (step.kind === 'call') return withoutReading(step.step);
  if (step.kind === 'test') return nextSteps(step).flatMap(withoutReading);
  return step.kind === 'read' ? [step, step.otherwise] : [step];
}

// From the paths of an action to its cases: the text decides between cases, and of the paths of one case, one is kept.
import { fromCodePoints, intersect, subtract, union } from '../../charset/charset.ts';
import { ASCII } from '../../charset/named.ts';
import { shorten } from '../../diagnostics/wording.ts';
import type { Effects, Match } from '../model.ts';
import type { Statement } from './code.ts';
import type { Chore, Guess, ModeStep, Path, Problem } from './path.ts';
import { STAND_IN, type Subject } from './subject.ts';
import { stripOf } from './values.ts';

export interface Action {
  subject: Subject;
  /** As it is written, and as a tree. */
  code: string;
  body: Statement[];
  modes: string[];
}

/** An action in one of its modes. */
export interface Use {
  action: Action;
  mode: string;
  paths: Path[];
}

type Outcome = Pick<
  Path,
  'steps' | 'end' | 'isMore' | 'kept' | 'value' | 'additions' | 'variables' | 'message' | 'complains'
>;

interface Merged extends Outcome {
  words: { text: string; ignoresCase: boolean; type: string }[];
  problems: Problem[];
  chores: Chore[];
  /** The question on which the value, or what is added to a buffer, depends. */
  doubt?: string;
  /** Those that only the paths that are left out give. */
  lostTypes: string[];
}

export interface Case extends Merged {
  action: Action;
  mode: string;
  /** Absent if it takes all that the rule does. */
  match?: Match & { ignoreCase?: boolean };
  /** Its token is made of several matches. */
  isGathered?: boolean;
}

const MAX_TOLD_APART = 3;
const MAX_LISTED_CHARACTERS = 12;
const ERROR_TYPE = /ERR|INVALID|ILLEGAL|BAD|UNKNOWN|UNTERM|UNCLOSED|TOO_?(LONG|BIG|LARGE|MANY)|OVERFLOW/i;

export function casesOf(uses: readonly Use[]): Case[] {
  const known = new Map<Path[], (Merged & Pick<Case, 'match'>)[]>();
  const cases = uses.flatMap(({ action, mode, paths }) => {
    if (!known.has(paths)) known.set(paths, split(paths, action));
    return known.get(paths)!.map((one) => ({ ...one, action, mode }));
  });
  // A question that many rules ask, each with other outcomes, is one thing to do.
  const problems = [...new Set(cases.flatMap((one) => one.problems))];
  for (const question of new Set(problems.flatMap((problem) => problem.question ?? []))) {
    const asking = problems.filter((problem) => problem.question === question);
    if (new Set(asking.map(({ message }) => message)).size <= MAX_TOLD_APART) continue;
    for (const problem of asking)
      problem.message = `depending on \`${shorten(question)}\` it can also do something else`;
  }
  return cases;
}

/** The keys of a rule that make these changes of mode. */
export function modeKeys(steps: readonly ModeStep[]): Pick<Effects, 'pop' | 'goto' | 'push'> {
  // Beneath `entered` lies the current mode, less as many as have been left.
  const entered: string[] = [];
  let left = 0;
  for (const step of steps) {
    if (step.kind !== 'push' && entered.pop() === undefined) left++;
    if (step.kind !== 'pop') entered.push(step.name);
  }
  const goto = left > 0 ? entered.shift() : undefined;
  return {
    pop: left - Number(goto !== undefined) || undefined,
    goto,
    push: entered.length > 0 ? entered : undefined,
  };
}

export const typeOf = ({ end }: Outcome): string | undefined =>
  end?.kind === 'token' ? end.type : undefined;
export const givesError = (outcome: Outcome): boolean =>
  outcome.end?.kind === 'error' || ERROR_TYPE.test(typeOf(outcome) ?? '');

const besidesType = ({ steps, end, isMore, kept }: Outcome): string =>
  JSON.stringify([modeKeys(steps), end?.kind, isMore, kept]);
/** Equal for outcomes that give the same tokens. */
export const effectOf = (outcome: Outcome): string => `${besidesType(outcome)}${typeOf(outcome)}`;
const valuesOf = ({ value, additions }: Outcome): string =>
  JSON.stringify([value?.value, additions.map((addition) => addition.value)]);

function split(paths: readonly Path[], { subject, code }: Action): (Merged & Pick<Case, 'match'>)[] {
  const asked = paths.find(({ character }) => character)?.character?.index;
  const answerOf = ({ text, character }: Path): string | number | undefined =>
    text ?? (character && character.index === asked ? character.code : undefined);
  const byAnswer = new Map<string | number | undefined, Path[]>();
  for (const path of paths) byAnswer.set(answerOf(path), [...(byAnswer.get(answerOf(path)) ?? []), path]);
  const general = byAnswer.get(undefined) ?? [];
  byAnswer.delete(undefined);
  if (byAnswer.size === 0) return [merge(general, code)];

  const groups = new Map<string, { merged: Merged; answers: (string | number)[] }>();
  for (const [answer, own] of byAnswer) {
    const merged = merge([...general, ...own], code);
    const key = JSON.stringify([
      effectOf(merged),
      valuesOf(merged),
      merged.words,
      merged.problems.map(({ message }) => message),
    ]);
    if (!groups.has(key)) groups.set(key, { merged, answers: [] });
    else groups.get(key)!.merged.chores.push(...merged.chores);
    groups.get(key)!.answers.push(answer!);
  }
  return Array.from(groups.values(), ({ merged, answers }) => {
    if (groups.size === 1) return merged;
    if (asked === undefined) return { ...merged, match: literalsOf(answers as string[], subject) };
    const codes = fromCodePoints(answers as number[]);
    const wide = answers.includes(STAND_IN) ? subtract(subject.setAt(asked)!, ASCII) : [];
    return { ...merged, match: subject.narrowed(asked, union([intersect(codes, ASCII), wide])) };
  });
}

function literalsOf(texts: readonly string[], subject: Subject): Case['match'] {
  if (subject.length === 1 && texts.length > MAX_LISTED_CHARACTERS)
    return subject.narrowed(0, fromCodePoints(texts.map((text) => text.codePointAt(0)!)));
  const folded = new Set(texts.map((text) => text.toLowerCase()));
  const hasAllSpellings = subject.texts!.every(
    (text) => texts.includes(text) || !folded.has(text.toLowerCase()),
  );
  const ignoreCase = subject.rule.ignoreCase && hasAllSpellings;
  return { ...subject.listing([...(ignoreCase ? folded : texts)]), ignoreCase };
}

/** The path that is no guard has the least. */
function rarityOf(path: Path): number {
  const fails = givesError(path) || path.complains || (path.end?.kind === 'stop' && !path.subject.rule.eof);
  const words = path.guesses.filter(({ word, isTrue }) => word && isTrue).length;
  const isFixed = path.value?.value.kind === 'constant';
  return (
    path.rarity +
    100 * +fails +
    50 * words +
    20 * Math.sign(path.problems.length) +
    5 * +path.isIdle +
    3 * +isFixed
  );
}

function merge(paths: readonly Path[], code: string): Merged {
  // A type that the action itself names comes before one that a function has in store for it.
  const words = new Set(code.match(/[\w$]+/g));
  const hasOwn = paths.some((path) => words.has(typeOf(path)!));
  const rarity = (path: Path): number =>
    rarityOf(path) + (hasOwn && typeOf(path) && !words.has(typeOf(path)!) ? 15 : 0);
  const kept = paths.reduce((best, path) => (rarity(path) < rarity(best) ? path : best));
  const problems = paths.flatMap((path) => path.problems);
  const parting = (other: Path): Guess =>
    other.guesses.find(({ isTrue }, at) => isTrue !== kept.guesses[at]?.isTrue) ??
    other.guesses[0] ??
    kept.guesses[0] ?? { isTrue: true, question: kept.innerSite, site: kept.site };
  const wordOf = (path: Path): Guess['word'] => path.guesses.find(({ word, isTrue }) => word && isTrue)?.word;
  const isKeyword = (path: Path): boolean =>
    wordOf(path) !== undefined &&
    typeOf(path) !== undefined &&
    besidesType(path) === besidesType(kept) &&
    path.guesses.every(({ word }) => word);
  const differing = paths.filter((path) => effectOf(path) !== effectOf(kept));
  // What a path with a problem of its own does is not known anyway.
  const lost =
    kept.problems.length > 0
      ? []
      : differing.filter((path) => !isKeyword(path) && path.problems.length === 0);
  const failing = lost.filter(
    ({ end, complains }) => end?.kind === 'error' || (end?.kind === 'stop' && complains),
  );
  const forks = lost.filter((path) => !failing.includes(path));
  if (failing[0]) {
    const hint = 'check that where the tokens are read, or put a rule with an `error` before it';
    problems.push({
      message: 'its action has a check that stops with an error, and the spec lexes on',
      hint,
      site: parting(failing[0]).site,
    });
  }
  if (forks[0]) {
    const { question, site } = parting(forks[0]);
    const others = [...new Set(forks.map((path) => difference(path, kept)))];
    problems.push({
      message: `depending on \`${shorten(question)}\` it can also ${others.slice(0, 3).join(', or ')}`,
      hint: 'give each outcome a rule, told apart by its pattern, a mode or `after`, or check that where the tokens are read',
      site,
      question,
    });
  }
  const doubted = paths.find(
    (path) => effectOf(path) === effectOf(kept) && !path.complains && valuesOf(path) !== valuesOf(kept),
  );
  // A keyword's value is its text.
  const valued = differing.find(
    (path) => isKeyword(path) && path.value && stripOf(path.value.value)?.join() !== '0,0',
  );
  const { steps, end, isMore, value, additions, variables, message, complains } = kept;
  return {
    ...{ steps, end, isMore, kept: kept.kept, value, additions, variables, message, complains },
    words: differing.filter(isKeyword).map((path) => ({ ...wordOf(path)!, type: typeOf(path)! })),
    problems,
    chores: paths.flatMap((path) => (lost.includes(path) || path.problems.length > 0 ? [] : choresOf(path))),
    doubt: (doubted ?? valued) && forks.length === 0 ? parting((doubted ?? valued)!).question : undefined,
    lostTypes: differing.flatMap((path) => (path.problems.length > 0 ? [] : (typeOf(path) ?? []))),
  };
}

/** A value that goes with no token may be meant for a later one. */
function choresOf({ chores, value, end, variables }: Path): Chore[] {
  return value && !end
    ? [...chores, { site: value.site, variable: [...variables.keys()].at(-1)?.split('.').at(-1) }]
    : chores;
}

function difference(path: Path, kept: Path): string {
  const { end } = path;
  if (end?.kind !== kept.end?.kind || typeOf(path) !== typeOf(kept))
    return !end
      ? 'give no token'
      : end.kind === 'token'
        ? `give ${end.type}`
        : end.kind === 'stop'
          ? 'end the input'
          : 'be an error';
  const [own, other] = [path, kept].map(({ steps }) => JSON.stringify(modeKeys(steps)));
  const last = path.steps.at(-1);
  if (own === other) return 'give its token other text';
  return !last
    ? 'stay in its mode'
    : last.kind === 'goto' || last.kind === 'push'
      ? `enter ${last.name}`
      : 'leave its mode';
}

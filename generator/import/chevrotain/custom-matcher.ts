// Guesses the pattern of a chevrotain matcher that is a function, by calling it.
import { type CharSet, MAX_CODE_POINT, type Range } from '../../charset/charset.ts';
import { freeName, type Rule } from '../model.ts';
import { printSet } from '../patterns/print.ts';
import { matchOf, Untranslatable } from '../patterns/regexp.ts';
import { samplesOf } from '../patterns/samples.ts';
import { treeOf } from '../patterns/trees.ts';

export interface CustomMatcher {
  exec(text: string, offset: number, tokens: unknown[], groups: object): ArrayLike<string> | null;
}

/** How much the matcher takes at the start of a text. */
type Probe = (text: string) => number;

const SAMPLES = 50;
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** Tells whether it found a pattern. If not, the rule is turned off. */
export function readCustomMatcher(
  rule: Rule,
  matcher: CustomMatcher,
  fragments: Map<string, string>,
): boolean {
  const probe: Probe = (text) => {
    try {
      return matcher.exec(text, 0, [], {})?.[0]?.length ?? 0;
    } catch {
      return 0;
    }
  };
  const guess = innerRegExp(probe) ?? word(probe, rule.name!, fragments);
  Object.assign(rule, guess ?? { pattern: '…', isOff: true });
  return guess !== undefined;
}

/** For a function that only runs a RegExp, as one does to keep its flags or to give a payload. */
function innerRegExp(probe: Probe): Partial<Rule> | undefined {
  const run = new Map<string, RegExp>();
  const { exec } = RegExp.prototype;
  RegExp.prototype.exec = function (text) {
    run.set(`${this.source}/${this.flags}`, this);
    return exec.call(this, text);
  };
  ASCII.forEach(probe);
  RegExp.prototype.exec = exec;
  const [regexp, ...others] = run.values();
  if (!regexp || others.length > 0 || !(regexp.sticky || regexp.source.startsWith('^'))) return undefined;
  const sticky = new RegExp(regexp.source, `${regexp.flags.replace(/[gy]/g, '')}y`);
  const lengthAt = (text: string): number => {
    sticky.lastIndex = 0;
    return sticky.exec(text)?.[0].length ?? 0;
  };
  try {
    const { isInexact, ...match } = matchOf(regexp.source, { flags: regexp.flags, isSliced: !regexp.sticky });
    const guess = { ...match, ignoreCase: regexp.ignoreCase };
    const tree = treeOf(guess, new Map());
    const samples = tree ? samplesOf(tree, SAMPLES) : [];
    const texts = [...ASCII, ...samples].flatMap((text) => [
      text,
      text + text,
      `${text} `,
      text.slice(0, -1),
    ]);
    return samples.some(probe) && texts.every((text) => lengthAt(text) === probe(text)) ? guess : undefined;
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}

/** For a function that takes one character of one set, and then any number of another. */
function word(probe: Probe, name: string, fragments: Map<string, string>): Partial<Rule> | undefined {
  const takesAll = (text: string): boolean => probe(text) === text.length;
  const firsts = ASCII.filter(takesAll);
  const [first] = firsts;
  if (first === undefined) return undefined;
  const others = ASCII.filter((character) => takesAll(first + character));
  const goesOn = (start: string, next: string): boolean =>
    probe(start + others.join('') + next) === 1 + others.length + Number(others.includes(next));
  if (!firsts.every((start) => ASCII.every((next) => goesOn(start, next)))) return undefined;

  const named = (suffix: string, set: CharSet): string => {
    const pattern = printSet(set);
    if (pattern.length < 40) return pattern;
    const fragment = freeName(name.replace(/^(?=\d)|[^\w-]/g, '_') + suffix, fragments);
    fragments.set(fragment, pattern);
    return `{${fragment}}`;
  };
  const start = named('Start', setOf(takesAll));
  return {
    pattern:
      others.length === 0
        ? start
        : `${start}${named(
            'Part',
            setOf((next) => takesAll(first + next)),
          )}*`,
  };
}

function setOf(has: (character: string) => boolean): CharSet {
  const ranges: Range[] = [];
  for (let codePoint = 0; codePoint <= MAX_CODE_POINT; codePoint++) {
    if (!has(String.fromCodePoint(codePoint))) continue;
    const first = ranges.at(-1)?.[1] === codePoint - 1 ? ranges.pop()![0] : codePoint;
    ranges.push([first, codePoint]);
  }
  return ranges;
}

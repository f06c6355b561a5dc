// Rules, literals and keywords that lose to another rule wherever they could match.
import { type Dfa, labelOf, NONE } from '../automata/dfa.ts';
import { labelsOf } from '../automata/run.ts';
import { shown } from '../diagnostics/wording.ts';
import type { Mode, Rule } from '../spec/model.ts';
import { lexedModes } from '../spec/modes.ts';
import { hasCloser, isSolo } from '../spec/traits.ts';
import { type Context, hasPattern, type PatternRule } from './context.ts';
import { matchesOf, outlinesOf, samplesOf, takes } from './examples.ts';

interface Contest {
  mode: Mode;
  dfa: Dfa;
  winners: ReadonlySet<Rule | undefined>;
}

export function checkContests(context: Context): void {
  const { spec, automata, reporter } = context;
  const contestsByRule = new Map(spec.rules.map((rule): [Rule, Contest[]] => [rule, []]));
  for (const mode of lexedModes(spec)) {
    const dfa = automata.ofRules(mode.rules);
    const contest = { mode, dfa, winners: new Set(dfa.states.map((_, id) => spec.rules[labelOf(dfa, id)])) };
    for (const rule of mode.rules) contestsByRule.get(rule)!.push(contest);
  }
  for (const [rule, contests] of contestsByRule) {
    if (isSolo(rule)) continue;
    if (hasPattern(rule)) {
      if (contests.some(({ winners }) => winners.has(rule))) checkTexts(rule, contests, context);
      else reportLoser(rule, contests, context);
      continue;
    }
    const firsts = contests.map(
      ({ mode }) =>
        mode.rules.find((other) => other.matcher.kind === rule.matcher.kind && covers(other, rule))!,
    );
    if (firsts.includes(rule)) continue;
    const message = `rule ${rule.label} can never win: rule ${nameOf(firsts[0]!, context)} is an earlier \`${rule.matcher.kind}\` rule`;
    reporter.warning(rule.place, message, 'a mode uses only the first that applies; remove one of them');
  }
}

/** Whether `earlier` applies wherever `rule` does. */
function covers({ context, sameLine }: Rule, rule: Rule): boolean {
  if (sameLine !== undefined && sameLine !== rule.sameLine) return false;
  if (!context || !rule.context) return !context;
  const { names, negated } = rule.context;
  if (negated) return context.negated && context.names.every((name) => names.includes(name));
  return names.every((name) => context.names.includes(name) !== context.negated);
}

/** Tells a rule from others of its name. */
function nameOf(rule: Rule, { spec, reporter }: Context): string {
  const isShared = spec.rules.some((other) => other !== rule && other.label === rule.label);
  return isShared ? `${rule.label} (line ${reporter.lineOf(rule.place)})` : rule.label;
}

/** The rule that takes `text` from `rule` in every contest, if there is always one, and how much of it. */
function rivalFor(
  text: string,
  rule: Rule,
  contests: readonly Contest[],
  { spec, automata }: Context,
  isReal = (_rival: Rule, _taken: string): boolean => true,
): { rival: Rule; taken: string } | undefined {
  const winnersOf = (dfa: Dfa, part: string): Rule[] =>
    labelsOf(dfa, part, automata.alphabet, rule.ignoreCase).flatMap((label) => spec.rules[label] ?? []);
  if (contests.some(({ dfa }) => winnersOf(dfa, text).includes(rule))) return undefined;
  const first = contests.flatMap(({ dfa }) => winnersOf(dfa, text)).find((winner) => isReal(winner, text));
  if (first) return { rival: first, taken: text };
  // If nothing matches all of it, a shorter match has cut the contest short.
  const cutsShort = (winner: Rule): boolean =>
    winner !== rule && hasPattern(winner) && (spec.order === 'first' || hasCloser(winner));
  for (let length = text.length - 1; length > 0; length--) {
    const taken = text.slice(0, length);
    const rival = winnersOf(contests[0]!.dfa, taken).find(
      (winner) => cutsShort(winner) && isReal(winner, taken),
    );
    if (rival) return { rival, taken };
  }
  return undefined;
}

/** "the earlier rule EQ", and with `order: first` what it takes, if that is less than `text`. */
function earlierRule(
  { rival, taken }: { rival: Rule; taken: string },
  text: string,
  context: Context,
): string {
  const isPartial = context.spec.order === 'first' && taken !== text;
  return `the earlier rule ${nameOf(rival, context)}${isPartial ? `, which takes ${shown(taken)} under \`order: first\`` : ''}`;
}

/** A real match of the rule, of which a rival really takes all or the beginning. */
function exampleOfLoss(
  rule: PatternRule,
  contests: readonly Contest[],
  context: Context,
): { example: string; rival: Rule; taken: string } | undefined {
  const { automata } = context;
  for (const { before, text, after } of matchesOf(automata, automata.ofPattern(rule.matcher.pattern, rule))) {
    const loss = rivalFor(text, rule, contests, context, (rival, taken) => {
      const setting = { before, text: taken, after: text.slice(taken.length) + after };
      return hasPattern(rival) && takes(automata, automata.ofPattern(rival.matcher.pattern, rival), setting);
    });
    if (loss) return { example: text, ...loss };
  }
  return undefined;
}

function reportWithoutExample(rule: PatternRule, contests: readonly Contest[], context: Context): void {
  const { automata, reporter } = context;
  const dfa = automata.ofPattern(rule.matcher.pattern, rule);
  const [outline] = outlinesOf(dfa, dfa.starts, samplesOf(automata.alphabet));
  const rival = outline === undefined ? undefined : rivalFor(outline, rule, contests, context)?.rival;
  if (rival) {
    const name = nameOf(rival, context);
    const message = `rule ${rule.label} can never win: what it may match goes to earlier rules, such as ${name}`;
    reporter.warning(rule.place, message, `move it before ${name}, or remove it`);
    return;
  }
  reporter.warning(
    rule.place,
    `rule ${rule.label} can never match`,
    'look for an empty class, or assertions that rule each other out; for a caret or a dollar sign write \\^ or \\$',
  );
}

function reportLoser(rule: PatternRule, contests: readonly Contest[], context: Context): void {
  const { spec, reporter } = context;
  const loss = exampleOfLoss(rule, contests, context);
  if (!loss) {
    reportWithoutExample(rule, contests, context);
    return;
  }
  const { example, rival, taken } = loss;
  const isWord =
    rule.matcher.literals &&
    !rule.matcher.until &&
    hasPattern(rival) &&
    !rival.matcher.literals &&
    !rival.matcher.until &&
    taken === example;
  const move = `move it before ${nameOf(rival, context)}`;
  const retype = `make it one of the \`keywords\` of ${nameOf(rival, context)}`;
  // With `order: first`, a word that came first would split every longer word that it begins.
  const remedies = isWord ? (spec.order === 'first' ? [retype] : [move, retype]) : [move];
  reporter.warning(
    rule.place,
    `rule ${rule.label} can never win: ${shown(example)} goes to ${earlierRule(loss, example, context)}`,
    `${remedies.join(', ')}, or remove it`,
  );
}

function checkTexts(rule: PatternRule, contests: readonly Contest[], context: Context): void {
  const { automata, reporter } = context;
  const { literals = [], pattern } = rule.matcher;
  for (const { text, place } of literals.length > 1 ? literals : []) {
    const loss = rivalFor(text, rule, contests, context);
    if (!loss) continue;
    const message = `rule ${rule.label} can never win with ${shown(text)}: it goes to ${earlierRule(loss, text, context)}`;
    reporter.warning(
      place,
      message,
      `move the rule before ${nameOf(loss.rival, context)}, or remove that text`,
    );
  }
  for (const { word, type, place: at } of rule.keywords) {
    const dfa = automata.ofPattern(pattern, rule);
    if (labelsOf(dfa, word, automata.alphabet, rule.ignoreCase).every((label) => label === NONE)) {
      const message = `the keyword ${shown(word)} can never appear: rule ${rule.label} does not match it`;
      const [example] = matchesOf(automata, dfa);
      const matches = example
        ? `the rule matches texts such as ${shown(example.text)}; widen it`
        : 'widen the rule';
      reporter.warning(at, message, `${matches}, or give the word a \`literal\` rule`);
      continue;
    }
    const loss = rivalFor(word, rule, contests, context);
    if (!loss) continue;
    const { rival, taken } = loss;
    if (rival.type === type || rival.keywords.some((keyword) => keyword.type === type)) continue;
    const handOver = taken === word ? `, or give the keyword to ${nameOf(rival, context)}` : '';
    reporter.warning(
      at,
      `the keyword ${shown(word)} can never appear: it goes to ${earlierRule(loss, word, context)}`,
      `move rule ${rule.label} before ${nameOf(rival, context)}${handOver}`,
    );
  }
}

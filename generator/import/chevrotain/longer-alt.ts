// When a rule with `longer_alt` matches, chevrotain takes the alternative instead if that matches more. A word becomes
// one of the alternative's `keywords`. Any other rule gets a copy of the alternative before it, for just those texts.
import { contains, subtract } from '../../charset/charset.ts';
import { asOneCharacter, charsOf, edgeChars, isNullable, sequence } from '../../pattern/shape.ts';
import type { Pattern } from '../../pattern/tree.ts';
import { addTodo, changesMode, type Description, type Rule, rematched } from '../model.ts';
import { whereOutruns } from '../patterns/compare.ts';
import { decide, type Entrant, Matchers, type States } from '../patterns/matchers.ts';
import { asItem, printTree } from '../patterns/print.ts';
import { ignoreCaseOfKeywords, patternOf, treeOf } from '../patterns/trees.ts';

export function resolveLongerAlts(description: Description, alternatives: ReadonlyMap<Rule, Rule[]>): void {
  const resolver = new Resolver(description, alternatives);
  resolver.makeKeywords();
  const copies = new Map<Rule, Rule[]>();
  for (const [mode, rules] of description.modes) {
    for (const rule of rules) if (!copies.has(rule)) copies.set(rule, resolver.copiesBefore(rule));
    description.modes.set(
      mode,
      rules.flatMap((rule) => [...copies.get(rule)!, rule]),
    );
  }
}

class Resolver {
  private readonly description: Description;
  private readonly alternatives: ReadonlyMap<Rule, Rule[]>;
  private readonly trees = new Map<Rule, Pattern | undefined>();
  private readonly matchers = new Map<Rule, Matchers>();

  constructor(description: Description, alternatives: ReadonlyMap<Rule, Rule[]>) {
    this.description = description;
    this.alternatives = alternatives;
  }

  private treeOf(rule: Rule): Pattern | undefined {
    if (!this.trees.has(rule))
      this.trees.set(rule, rule.isOff ? undefined : treeOf(rule, this.description.fragments));
    return this.trees.get(rule);
  }

  private entrantOf(rule: Rule): Entrant {
    return { tree: this.treeOf(rule), order: 'first' };
  }

  private matcherOf(rule: Rule): Matchers {
    if (!this.matchers.has(rule)) this.matchers.set(rule, new Matchers(this.entrantOf(rule)));
    return this.matchers.get(rule)!;
  }

  /** Goes from the last rule to the first, so that a word has only those to pass that stay. */
  makeKeywords(): void {
    const { modes } = this.description;
    const words = new Map<Rule, Rule[]>();
    for (const rule of [...this.alternatives.keys()].reverse()) {
      const owner = decide(() => this.ownerOf(rule, words), undefined);
      if (!owner) continue;
      words.set(owner, [rule, ...(words.get(owner) ?? [])]);
      for (const [mode, rules] of modes)
        modes.set(
          mode,
          rules.filter((other) => other !== rule),
        );
    }
    for (const [owner, rules] of words) this.addKeywords(owner, rules);
  }

  /** The alternative among whose keywords the rule would have the same effect. */
  private ownerOf(rule: Rule, words: ReadonlyMap<Rule, Rule[]>): Rule | undefined {
    const texts = rule.literals;
    if (!texts || changesMode(rule) || words.has(rule)) return undefined;
    const touches = (other: Rule): boolean =>
      texts.some((text) => this.canTake(other, text, rule.ignoreCase));
    const [owner, ...others] = this.alternatives.get(rule)!.filter(touches);
    if (!owner || others.length > 0 || changesMode(owner) || this.alternatives.get(owner)!.length > 0)
      return undefined;
    if (owner.skip !== rule.skip || owner.trivia !== rule.trivia) return undefined;
    const ignoresCase = words.get(owner)?.[0]?.ignoreCase ?? (owner.ignoreCase || rule.ignoreCase);
    if (Boolean(ignoresCase) !== Boolean(rule.ignoreCase)) return undefined;
    if (!texts.every((text) => this.alwaysTakes(owner, text, rule.ignoreCase))) return undefined;
    const canMove = (rules: Rule[]): boolean => {
      const [from, to] = [rules.indexOf(rule), rules.indexOf(owner)];
      return from < 0 ? to < 0 : from < to && !rules.slice(from + 1, to).some(touches);
    };
    return [...this.description.modes.values()].every(canMove) ? owner : undefined;
  }

  private addKeywords(owner: Rule, rules: readonly Rule[]): void {
    const { ignoreCase } = rules[0]!;
    const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
    const earlier: string[] = [];
    owner.keywords = new Map();
    for (const { literals, name } of rules) {
      for (const text of literals!) {
        const prefix = earlier.find((other) => fold(text).startsWith(fold(other)));
        if (prefix === undefined) owner.keywords.set(text, name!);
        else
          owner.notes.push(
            `chevrotain never gives ${name} for "${text}", since "${prefix}" stands before it.`,
          );
      }
      earlier.push(...literals!);
    }
    if (ignoreCase) ignoreCaseOfKeywords(owner);
  }

  /** The states of a rule after each spelling of a text, and whether a match has ended on the way. */
  private after(rule: Rule, text: string, ignoreCase = false): { states: States[]; hasMatched: boolean } {
    const matcher = this.matcherOf(rule);
    let [states, hasMatched] = [[matcher.start(0)], false];
    for (const character of text) {
      const steps = spellingsOf(character, ignoreCase).flatMap((code) =>
        states.map((state) => matcher.step(0, state, code)),
      );
      hasMatched ||= steps.some(({ matches }) => matches);
      states = [...new Map(steps.map(({ next }) => [String(next), next])).values()];
    }
    return { states, hasMatched };
  }

  /** Whether the rule can match where this text stands. */
  private canTake(rule: Rule, text: string, ignoreCase = false): boolean {
    const tree = this.treeOf(rule);
    if (!tree) return false;
    const firsts = edgeChars(tree, 'first');
    if (!isNullable(tree) && !spellingsOf([...text][0]!, ignoreCase).some((code) => contains(firsts, code)))
      return false;
    const { states, hasMatched } = this.after(rule, text, ignoreCase);
    return hasMatched || states.some(({ length }) => length > 0);
  }

  /** Whether it takes at least this text, whatever follows. */
  private alwaysTakes(rule: Rule, text: string, ignoreCase = false): boolean {
    const matcher = this.matcherOf(rule);
    const ends = (states: States): boolean =>
      matcher.letters.every(({ sample }) => matcher.step(0, states, sample).matches);
    return this.after(rule, text, ignoreCase).states.every(ends) && matcher.lookingBack.size === 0;
  }

  copiesBefore(rule: Rule): Rule[] {
    if (rule.isOff) return [];
    const lists = [...this.description.modes.values()].filter((rules) => rules.includes(rule));
    // One that always stands before the rule has had its turn.
    const isLater = (other: Rule): boolean =>
      lists.some((rules) => rules.indexOf(other) > rules.indexOf(rule));
    return this.alternatives
      .get(rule)!
      .filter(isLater)
      .flatMap((alternative) => {
        const isApart = () =>
          rule.literals?.every((text) => !this.canTake(alternative, text, rule.ignoreCase));
        const where = decide(
          () => (isApart() ? undefined : whereOutruns(this.entrantOf(rule), this.entrantOf(alternative))),
          null,
        );
        if (where === null && !alternative.isOff) {
          const hint = `end its pattern with a lookahead that fails where ${alternative.name} would take more`;
          addTodo(rule, `its longer_alt ${alternative.name} could not be worked out`, hint);
        }
        if (where === null && alternative.isOff) rule.notes.push(`Its longer_alt is ${alternative.name}.`);
        if (!where) return [];
        const whole = finished(where, this.treeOf(alternative)!);
        const condition = alternative.ignoreCase ? `(?-i:${printTree(where)})` : printTree(where);
        const copy = rematched(alternative, {
          pattern: whole ? printTree(whole) : `(?=${condition})${asItem(patternOf(alternative))}`,
        });
        return {
          ...copy,
          ignoreCase: !whole && copy.ignoreCase,
          keywords: undefined,
          isImplied: true,
          notes: [`The longer_alt of ${rule.name}.`],
          todos: [],
        };
      });
  }
}

/** If the alternative is a run of characters and the condition stays within that run, it needs no lookahead. */
function finished(condition: Pattern, alternative: Pattern): Pattern | undefined {
  const items = alternative.kind === 'sequence' ? alternative.items : [alternative];
  const run = items.at(-1);
  if (run?.kind !== 'repeat' || run.lazy || run.max !== Infinity || items.length - 1 + run.min !== 1)
    return undefined;
  const set = asOneCharacter(run.body);
  if (!set || (items.length > 1 && !asOneCharacter(items[0]!)) || isNullable(condition)) return undefined;
  return subtract(charsOf([condition]), set).length === 0
    ? sequence(condition, { ...run, min: 0 })
    : undefined;
}

function spellingsOf(character: string, ignoreCase: boolean): number[] {
  const spellings = ignoreCase ? [character, character.toLowerCase(), character.toUpperCase()] : [character];
  return [...new Set(spellings)]
    .filter(({ length }) => length === character.length)
    .map((text) => text.codePointAt(0)!);
}

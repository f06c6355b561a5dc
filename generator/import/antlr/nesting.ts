// Tokens that nest, in the two forms that a spec has for them: a rule with `until`, or pieces and modes.
import { changesMode, type Effects, freeName, newRule, type Rule } from '../model.ts';
import { asItem, printText } from '../patterns/print.ts';
import { patternOf } from '../patterns/trees.ts';
import { type Definitions, isCallOf, referencesOf } from './definitions.ts';
import { type Element, EMPTY, itemsOf, optionsOf, sequence } from './grammar.ts';
import type { Patterns } from './patterns.ts';
import { TooComplex } from './threads.ts';
import type { Token } from './tokens.ts';
import { wordsOf } from './words.ts';

/** For one token. */
const MAX_MODES = 40;

/** What is left to match of one rule. */
type Frame = readonly Element[];

/** One way to go on: a pattern, and then what is left of each rule that is open, the innermost last. */
interface Piece {
  head: Element;
  frames: readonly Frame[];
}

export class Nesting {
  /** Those that it has added. */
  readonly modes = new Map<string, Rule[]>();
  private readonly definitions: Definitions;
  private readonly patterns: Patterns;
  private readonly taken: Set<string>;
  private readonly modeNames = new Map<string, string>();
  private readonly ids = new Map<Element, number>();
  private readonly loops = new Map<Element, Element>();
  private earlierModes = 0;

  constructor(definitions: Definitions, patterns: Patterns, modes: Iterable<string>) {
    this.definitions = definitions;
    this.patterns = patterns;
    this.taken = new Set(modes);
  }

  /** A guess, for a trial to judge; nothing if the token has no such shape. */
  delimited(token: Token): Rule[] | undefined {
    const { definitions } = this;
    const tagged = this.tagged(token.body);
    if (tagged) return [newRule(token.origin, { ...token.effects, ...tagged })];
    const pieces = this.firstPiecesOf(token);
    const openers = pieces.filter(({ frames }) => frames.length > 0);
    const guesses = openers.flatMap(({ head, frames: [frame, ...more] }) => {
      const [opener, closer] = [this.textOf(head), sequence(frame!.slice(1))];
      const isPlain =
        !definitions.nests(closer) && !definitions.isLazy(closer) && !definitions.isNullable(closer, false);
      return opener && isPlain && more.length === 0 ? { opener, closer } : [];
    });
    if (guesses.length < openers.length) return undefined;
    const { opener, closer } = guesses.reduce((a, b) => (b.opener.length < a.opener.length ? b : a));
    const text = this.textOf(closer);
    const ends = text
      ? { literals: [opener], until: text }
      : { pattern: printText(opener), until: this.patterns.print(closer) };
    const plain = pieces
      .filter((piece) => !openers.includes(piece))
      .flatMap(({ head }) => this.patterns.matchings(head));
    const matchings = [...plain, { ...ends, nest: true }];
    return matchings.map((matching) => newRule(token.origin, { ...token.effects, ...matching }));
  }

  /** The rules for the token's first piece. Each mode that they lead to stands for one frame. */
  inPieces(token: Token, unrolls: boolean): Rule[] {
    this.earlierModes = this.modeNames.size;
    return this.firstPiecesOf(token).flatMap(({ head, frames }) => {
      const push = frames.map((frame, at) => this.modeOf(frame, token, at === 0));
      const rules = this.rulesOf(head, token, push.length > 0 ? { more: true, push } : token.effects, false);
      return unrolls && push.length === 1 ? rules.flatMap((rule) => this.unrolled(rule, token)) : rules;
    });
  }

  /** A first piece that reads on through its mode, as far as the first rule that leaves that. */
  private unrolled(first: Rule, token: Token): Rule[] {
    const [mode] = first.push as [string];
    const inside = this.modes.get(mode)!;
    const textOf = (rule: Rule): string => (rule.ignoreCase ? `(?i:${patternOf(rule)})` : patternOf(rule));
    const [exits, stays] = [inside.filter(changesMode), inside.filter((rule) => !changesMode(rule))];
    // Any other lookahead might read far, again and again.
    if (!exits.every(({ literals }) => literals)) return [first];
    const run =
      stays.length > 0 ? `(?:(?!${exits.map(textOf).join('|')})${asItem(stays.map(textOf).join('|'))})*` : '';
    return exits.map((exit) => {
      const effects = exit.pop
        ? token.effects
        : { more: true, push: [exit.goto ?? mode, ...(exit.push ?? [])] };
      const pattern = asItem(textOf(first)) + run + asItem(textOf(exit));
      return newRule(token.origin, { name: token.effects.name, ...effects, pattern });
    });
  }

  private firstPiecesOf({ name, body }: Token): Piece[] {
    return this.piecesOf([], itemsOf(body), [], this.definitions.isRecursive(name));
  }

  private textOf(element: Element): string | undefined {
    const words = this.definitions.nests(element) ? undefined : wordsOf(element, this.definitions.bodies);
    return words?.texts.length === 1 && !words.ignoreCase ? words.texts[0] : undefined;
  }

  /** `'[' R ']'` with `R: '=' R '=' | '[' .*? ']'`, whose two ends have as many `=`. */
  private tagged(body: Element): Pick<Rule, 'pattern' | 'until'> | undefined {
    const { definitions, patterns } = this;
    const around = (items: Frame, isMiddle: (item: Element) => boolean): Element[] => {
      const at = items.findIndex(isMiddle);
      const sides = [items.slice(0, at), items.slice(at + 1)].map(sequence);
      return at < 0 || sides.some((side) => definitions.nests(side) || definitions.isLazy(side)) ? [] : sides;
    };
    const call = referencesOf(body).find((reference) => definitions.nests(reference))!;
    const options = optionsOf(definitions.bodies.get(call.name)!).map(itemsOf);
    const [before, after] = around(itemsOf(body), (item) => item === call);
    const [left, right] = options.flatMap((items) => around(items, (item) => isCallOf(call.name, item)));
    const [opener, closer] = options.flatMap((items) =>
      around(items, (item) => item.kind === 'repeat' && item.lazy),
    );
    const tag = left && this.textOf(left);
    if (options.length !== 2 || !before || !opener || !tag || tag !== this.textOf(right!)) return undefined;
    const print = (part: Element): string => patterns.print({ kind: 'sequence', items: itemsOf(part) });
    const level = patterns.print({ kind: 'repeat', body: left, min: 0, max: Infinity, lazy: false });
    return {
      pattern: `${print(before)}(?<level>${level})${print(opener)}`,
      until: `${print(closer!)}\\k<level>${print(after!)}`,
    };
  }

  /**
   * The ways to begin `items` after `head`. A piece cannot be taken back, so it goes on until it has read the start of a
   * recursive rule, of which `isOpening` tells, or comes to a loop.
   */
  private piecesOf(head: Frame, items: Frame, below: readonly Frame[], isOpening = false): Piece[] {
    const { definitions } = this;
    const at = items.findIndex((item) => definitions.nests(item));
    if (at < 0) return [{ head: sequence([...head, ...items]), frames: below }];
    const [before, item, rest] = [[...head, ...items.slice(0, at)], items[at]!, items.slice(at + 1)];
    const reads = (parts: Frame): boolean => !definitions.isNullable(sequence(parts), true);
    if ((isOpening && reads(items.slice(0, at))) || (item.kind === 'repeat' && item.max > 1 && reads(before)))
      return [{ head: sequence(before), frames: [...below, [item, ...rest]] }];
    const way = (part: Element): Piece[] =>
      this.piecesOf(before, [...itemsOf(part), ...rest], below, isOpening);
    const call = (body: Element, after: Frame, opens = false): Piece[] =>
      this.piecesOf(before, itemsOf(body), after.length > 0 ? [...below, after] : below, isOpening || opens);
    if (item.kind === 'reference')
      return call(definitions.bodies.get(item.name)!, rest, definitions.isRecursive(item.name));
    if (item.kind !== 'repeat') return optionsOf(item).flatMap(way);
    if (!this.loops.has(item)) this.loops.set(item, item.min === 0 ? item : { ...item, min: 0 });
    const round = item.max > 1 ? call(item.body, [this.loops.get(item)!, ...rest]) : way(item.body);
    return item.min > 0 ? round : item.lazy ? [...way(EMPTY), ...round] : [...round, ...way(EMPTY)];
  }

  /** The piece that leaves the bottom frame ends the token, so that frame's modes are the token's own. */
  private modeOf(frame: Frame, token: Token, isBottom: boolean): string {
    for (const item of frame) if (!this.ids.has(item)) this.ids.set(item, this.ids.size);
    const key = `${isBottom && token.name} ${frame.map((item) => this.ids.get(item))}`;
    const known = this.modeNames.get(key);
    if (known !== undefined) return known;
    if (this.modeNames.size - this.earlierModes > MAX_MODES) throw new TooComplex();
    const name = freeName(`${token.name}-${isBottom ? 'rest' : 'nested'}`, this.taken);
    this.taken.add(name);
    this.modeNames.set(key, name);
    this.modes.set(name, []);
    const rules = this.piecesOf([], frame, []).flatMap(({ head, frames }) => {
      const [goto, ...push] = frames.map((next, at) => this.modeOf(next, token, isBottom && at === 0));
      const ending = isBottom
        ? { ...token.effects, pop: 1 + (token.effects.pop ?? 0) }
        : { more: true, pop: 1 };
      const onward = {
        more: true,
        goto: goto === name ? undefined : goto,
        push: push.length > 0 ? push : undefined,
      };
      return this.rulesOf(head, token, goto === undefined ? ending : onward, true);
    });
    this.modes.set(name, rules);
    return name;
  }

  private rulesOf(head: Element, token: Token, effects: Effects, isInside: boolean): Rule[] {
    return this.patterns
      .matchings(head, isInside && changesMode(effects))
      .map((matching) =>
        newRule(token.origin, { name: token.effects.name, ...effects, ...matching, isImplied: isInside }),
      );
  }
}

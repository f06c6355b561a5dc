import type { CharSet } from '../charset/charset.ts';
import type { Reporter } from '../diagnostics/diagnostic.ts';
import { EMPTY, isLazy, isLookaround, isNullable, nodesOf } from '../pattern/shape.ts';
import type { Pattern } from '../pattern/tree.ts';
import { jsonEscapesOf } from '../spec/json-string.ts';
import { lineTypesOf, RETURN } from '../spec/lines.ts';
import type { Escape, Rule, Spec } from '../spec/model.ts';
import { conversionsOf, isSolo } from '../spec/traits.ts';
import { Alphabet } from './alphabet.ts';
import { Determinizer } from './determinize.ts';
import type { Dfa } from './dfa.ts';
import { Guards, type LookaroundGuard } from './guards.ts';
import { TOO_MANY_NODES, TooLarge } from './limits.ts';
import { melt } from './melt.ts';
import { minimize } from './minimize.ts';
import { buildNfa, type Contender } from './nfa.ts';

type Entrant = Contender & { rule: Rule };

/** Gives the automaton of some of its entrants, by their indexes in order of priority. */
type Builder = (indexes: readonly number[]) => Dfa;

/** Thrown when a rule's automaton outgrows a limit. */
class RuleTooLarge extends Error {
  readonly rule: Rule;

  constructor(rule: Rule, excess: string) {
    super(excess);
    this.rule = rule;
  }
}

/** Builds a spec's automata on demand, over one alphabet and one list of guards. Each has one start. */
export class Automata {
  readonly alphabet: Alphabet;
  readonly guards = new Guards();
  private readonly indexes: ReadonlyMap<Rule, number>;
  private readonly contests = new Map<string, Dfa>();
  private readonly patterns = new Map<Pattern, Dfa>();
  private readonly languages = new Map<Pattern, Dfa>();
  private readonly lookarounds = { ahead: new Map<Pattern, Dfa>(), behind: new Map<Pattern, Dfa>() };
  private readonly lookaroundOwners = new Map<Pattern, Rule>();
  private readonly firstWins: boolean;
  /** The rules that can be part of a mode's automaton, each with its index among them. */
  private readonly ordinary: ReadonlyMap<Rule, number>;
  private ofOrdinary: Builder | undefined;
  /** The limit on NFA nodes holds for each mode, so modes that pass it together are built apart. */
  private canShare = true;

  constructor(spec: Spec) {
    const sets: CharSet[] = [];
    for (const rule of spec.rules) {
      for (const node of nodesOf(patternsOf(rule), true)) {
        if (isLookaround(node)) this.lookaroundOwners.set(node.body, rule);
        else if (node.kind === 'boundary') sets.push(node.word);
        else if ('set' in node) sets.push(node.set);
      }
    }
    if (lineTypesOf(spec)?.withRareReturns.size) sets.push([[RETURN, RETURN]]);
    this.firstWins = spec.order === 'first';
    this.alphabet = new Alphabet(sets);
    this.indexes = new Map(spec.rules.map((rule, index) => [rule, index]));
    const ordinary = spec.rules.filter((rule) => rule.matcher.kind === 'pattern' && !isSolo(rule));
    this.ordinary = new Map(ordinary.map((rule, index) => [rule, index]));
  }

  /**
   * The contest of `rules`, in which a label is the winner's index in `spec.rules`. It is not minimised, which costs
   * more than building it and is done once for all modes together.
   */
  ofRules(rules: readonly Rule[]): Dfa {
    return this.ofExactly(rules.filter((rule) => this.ordinary.has(rule)));
  }

  /** The same, with none left out as solo. An `eof` rule, and one that refers to variables, matches empty text where it applies. */
  ofExactly(rules: readonly Rule[]): Dfa {
    const key = rules.map((rule) => this.indexes.get(rule)).join();
    if (!this.contests.has(key)) this.contests.set(key, this.contestOf(rules));
    return this.contests.get(key)!;
  }

  /** The same, of rules that each match another pattern in place of their own. */
  ofTails(tails: readonly { rule: Rule; pattern: Pattern }[]): Dfa {
    return this.build(
      tails.map(({ rule, pattern }) => ({ ...this.entrantOf(rule), pattern, isToken: !isNullable(pattern) })),
    );
  }

  /** The match, with label 0, of a pattern made of parts of `rule`. It may be empty. */
  ofPattern(pattern: Pattern, rule: Rule): Dfa {
    if (!this.patterns.has(pattern))
      this.patterns.set(pattern, minimize(this.build([{ rule, pattern, label: 0 }])));
    return this.patterns.get(pattern)!;
  }

  /** The same, but the longest match whatever the spec's order, so that it accepts all that the pattern can match. */
  ofLanguage(pattern: Pattern, rule: Rule): Dfa {
    if (!this.firstWins) return this.ofPattern(pattern, rule);
    if (!this.languages.has(pattern))
      this.languages.set(pattern, minimize(this.build([{ rule, pattern, label: 0, ordered: false }])));
    return this.languages.get(pattern)!;
  }

  /** The contest of some escapes of `rule`, in which a label is the winner's index among them. */
  ofEscapes(escapes: readonly Escape[], rule: Rule): Dfa {
    return minimize(
      this.build(escapes.map(({ pattern }, label) => ({ rule, pattern, label, ordered: isLazy(pattern) }))),
    );
  }

  /** The shortest match, with label 0, of a lookaround's body. That of a lookbehind reads backward. */
  ofLookaround({ kind, body }: Pick<LookaroundGuard, 'kind' | 'body'>): Dfa {
    const known = this.lookarounds[kind];
    if (!known.has(body)) {
      const entrant = {
        rule: this.lookaroundOwners.get(body)!,
        pattern: body,
        label: 0,
        stopsEarly: true,
        ordered: false,
      };
      known.set(body, minimize(this.build([{ ...entrant, backward: kind === 'behind' }])));
    }
    return known.get(body)!;
  }

  private contestOf(rules: readonly Rule[]): Dfa {
    if (this.canShare && rules.every((rule) => this.ordinary.has(rule))) {
      this.ofOrdinary ??= this.builderOf(Array.from(this.ordinary.keys(), (rule) => this.entrantOf(rule)));
      try {
        return this.ofOrdinary(rules.map((rule) => this.ordinary.get(rule)!));
      } catch (error) {
        if (!(error instanceof RuleTooLarge && error.message === TOO_MANY_NODES)) throw error;
        this.canShare = false;
      }
    }
    return this.build(rules.map((rule) => this.entrantOf(rule)));
  }

  private entrantOf(rule: Rule): Entrant {
    const { matcher, context, sameLine } = rule;
    const { pattern, until } =
      matcher.kind === 'pattern' && matcher.reads.length === 0
        ? matcher
        : { pattern: EMPTY, until: undefined };
    const label = this.indexes.get(rule)!;
    const commits = this.firstWins || until !== undefined;
    return { rule, pattern, label, isToken: !isNullable(pattern), context, sameLine, commits };
  }

  private build(entrants: readonly Entrant[]): Dfa {
    return this.builderOf(entrants)([...entrants.keys()]);
  }

  private builderOf(entrants: readonly Entrant[]): Builder {
    const contenders = entrants.map((entrant) => ({
      ...entrant,
      ordered: entrant.ordered ?? (this.firstWins || isLazy(entrant.pattern)),
    }));
    let determinizer: Determinizer | undefined;
    return (indexes) => {
      try {
        determinizer ??= new Determinizer(buildNfa(contenders, this.guards), this.alphabet);
        const dfa = determinizer.of(indexes);
        return entrants[0]?.backward ? dfa : melt(dfa, this.guards, this.alphabet);
      } catch (error) {
        // It was left half done.
        determinizer = undefined;
        throw error instanceof TooLarge
          ? new RuleTooLarge(entrants[error.contender]!.rule, error.message)
          : error;
      }
    };
  }
}

const LOWER_COUNTS =
  'lower its repeat counts, or match the text with * or + and check the rest in the parser';
const USE_MODES =
  'split it into several rules, and lex what nests with a mode (`push`, `pop`) or with `until` and `nest`';

/** Counts as small as that of `\d{4}` are seldom the cause. */
function hasCounts(rule: Rule): boolean {
  const copies = (node: Pattern): number =>
    node.kind === 'repeat' ? (Number.isFinite(node.max) ? node.max : node.min) : 1;
  return nodesOf(patternsOf(rule), true).some((node) => copies(node) > 8);
}

/** Runs work that builds automata; if one grows too large, reports the rule and returns nothing. */
export function withinLimits<T>(reporter: Reporter, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RuleTooLarge)) throw error;
    const { label, matcher, place } = error.rule;
    reporter.error(
      matcher.kind === 'pattern' ? matcher.place : place,
      `rule ${label} is too complex: its automaton needs ${error.message}`,
      `${hasCounts(error.rule) ? LOWER_COUNTS : USE_MODES}; a long list of words belongs in \`keywords\``,
    );
    return undefined;
  }
}

function patternsOf(rule: Rule): Pattern[] {
  const { matcher } = rule;
  const escapes = conversionsOf(rule).flatMap(
    (conversion) => conversion.escapes?.map(({ pattern }) => pattern) ?? [],
  );
  escapes.push(...(jsonEscapesOf(rule) ?? []).map(({ pattern }) => pattern));
  if (matcher.kind !== 'pattern') return escapes;
  const { pattern, marked, until } = matcher;
  const bodies = marked?.groups.map(({ body }) => body) ?? [];
  const parts = [pattern, marked?.pattern, until?.pattern];
  return [...parts.filter((part) => part !== undefined), ...bodies, ...escapes];
}

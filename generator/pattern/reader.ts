import { ANY } from '../charset/charset.ts';
import { foldSet } from '../charset/fold.ts';
import type { Place } from '../diagnostics/diagnostic.ts';
import type { DiagnosticLog } from '../diagnostics/log.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import { figure } from '../diagnostics/wording.ts';
import { BACK_REFERENCE } from './dialects.ts';
import { misplacedAssertions } from './edges.ts';
import { MAX_EXPANDED_SIZE, MAX_GROUP_DEPTH } from './limits.ts';
import { measure } from './measure.ts';
import type { Source } from './source.ts';
import { parseSyntax, type Syntax } from './syntax.ts';
import { type Flags, type Named, type Surroundings, Translator } from './translate.ts';
import type { Assertion, Pattern } from './tree.ts';

export interface ReadPattern {
  pattern: Pattern;
  named: readonly Named[];
}

/** Stands in for what is wrong, and causes no further diagnostics. */
const SOMETHING: Pattern = { kind: 'chars', set: ANY };
/** A group takes up to three levels of a tree: a repeat, a choice and a sequence. */
const MAX_TREE_DEPTH = 3 * (MAX_GROUP_DEPTH + 2);

const MISPLACED: Readonly<Record<Assertion['kind'], readonly [message: string, hint: string]>> = {
  behind: [
    '^ and a lookbehind may stand only at the start of a pattern',
    'write \\^ for a caret, or say with a class which characters may come here',
  ],
  ahead: [
    '$ and a lookahead may stand only at the end of a pattern',
    'write \\$ for a dollar sign; to stop at some text use a lazy quantifier or `until`; to except words use `keywords`',
  ],
  boundary: [
    '\\b and \\B may stand only at the start or end of a pattern',
    'say with classes which characters may come on each side',
  ],
};

/** Reads the patterns of one spec. */
export class PatternReader {
  private readonly fragments: ReadonlyMap<string, Source | undefined>;
  private readonly log: DiagnosticLog;
  private readonly places = new Map<Assertion, () => Place>();
  private readonly syntaxes = new Map<string, Syntax | undefined>();
  private readonly expansions = new Map<string, Pattern>();
  private readonly expanding: string[] = [];
  private readonly characters = new Map<string, Pattern>();

  /** A fragment without a source is wrong in some way that has been reported. */
  constructor(fragments: ReadonlyMap<string, Source | undefined>, log: DiagnosticLog) {
    this.fragments = fragments;
    this.log = log;
  }

  /** Gives nothing if the pattern is wrong. `subject` names it in messages. */
  read(source: Source, ignoreCase: boolean, subject: string): ReadPattern | undefined {
    const { log } = this;
    const errorsBefore = log.errorCount;
    const syntax = parseSyntax(source, subject, log);
    if (!syntax) return undefined;
    const translator = new Translator(syntax, this.surroundings(subject));
    const pattern = translator.translate({ ignoreCase, dotAll: false, multiline: true }, 0);
    if (!this.isWithinLimits(pattern, source, subject) || log.errorCount > errorsBefore) return undefined;
    return { pattern, named: translator.named };
  }

  /** Reports the assertions that are not at an edge, and tells whether there were none. */
  checkEdges(pattern: Pattern): boolean {
    const misplaced = misplacedAssertions(pattern);
    for (const assertion of misplaced)
      this.log.error(this.places.get(assertion)!(), ...MISPLACED[assertion.kind]);
    return misplaced.length === 0;
  }

  literal(texts: readonly string[], ignoreCase: boolean): Pattern {
    const character = (text: string): Pattern => {
      const key = `${ignoreCase}${text}`;
      if (!this.characters.has(key)) {
        const codePoint = text.codePointAt(0)!;
        const set = [[codePoint, codePoint] as const];
        this.characters.set(key, { kind: 'chars', set: ignoreCase ? foldSet(set) : set });
      }
      return this.characters.get(key)!;
    };
    return {
      kind: 'choice',
      options: texts.map((text) => ({ kind: 'sequence', items: Array.from(text, character) })),
    };
  }

  /** Checks the fragments that no pattern has used, and gives their names. */
  unusedFragments(): string[] {
    const unused = [...this.fragments.keys()].filter((name) => !this.syntaxes.has(name));
    for (const name of unused)
      this.expand(name, { ignoreCase: false, dotAll: false, multiline: true }, 0, `fragment ${name}`);
    return unused;
  }

  private isWithinLimits(pattern: Pattern, source: Source, subject: string): boolean {
    if (measure(pattern).size <= MAX_EXPANDED_SIZE) return true;
    const limit = figure(MAX_EXPANDED_SIZE);
    const message = `${subject} is too large: with its repeats and fragments written out it has more than ${limit} parts`;
    this.log.error(
      source.placeOf(0),
      message,
      'use * or + in place of large counts, and check the length in the parser',
    );
    return false;
  }

  private surroundings(subject: string): Surroundings {
    const { log, fragments, expanding } = this;
    const fragment: Surroundings['fragment'] = (name, flags, depth, place) => {
      const tooDeep = (): void =>
        log.error(
          place(),
          `${subject} nests groups and fragments more than ${MAX_GROUP_DEPTH} deep`,
          'use fewer levels',
        );
      if (!fragments.has(name)) {
        const hint =
          didYouMean(name, fragments.keys()) ??
          `add it under \`fragments\`, or write \\{${name}} for that text`;
        log.error(place(), `unknown fragment "${name}"`, hint);
      } else if (expanding.includes(name)) {
        const cycle = [...expanding.slice(expanding.indexOf(name)), name].join(' -> ');
        log.error(
          place(),
          `fragments use each other in a cycle: ${cycle}`,
          'repeat with * or +; for nesting use `until` with `nest`, or a mode',
        );
      } else {
        const pattern = depth > MAX_GROUP_DEPTH ? undefined : this.expand(name, flags, depth, subject);
        if (pattern && measure(pattern).depth <= MAX_TREE_DEPTH) return pattern;
        tooDeep();
      }
      return SOMETHING;
    };
    return { reporter: log, subject, places: this.places, fragment };
  }

  private expand(name: string, flags: Flags, depth: number, subject: string): Pattern {
    const key = `${Object.values(flags)} ${name}`;
    if (this.expansions.has(key)) return this.expansions.get(key)!;
    const errorsBefore = this.log.errorCount;
    const source = this.fragments.get(name);
    if (!this.syntaxes.has(name))
      this.syntaxes.set(name, source && parseSyntax(source, `fragment ${name}`, this.log));
    const syntax = this.syntaxes.get(name);
    const translator = syntax && new Translator(syntax, this.surroundings(subject));
    this.expanding.push(name);
    const pattern = translator?.translate(flags, depth);
    this.expanding.pop();
    for (const { kind, place } of translator?.named ?? []) {
      if (kind === 'reference') this.log.error(place, BACK_REFERENCE.message, BACK_REFERENCE.hint);
    }
    this.expansions.set(key, pattern && this.log.errorCount === errorsBefore ? pattern : SOMETHING);
    return this.expansions.get(key)!;
  }
}

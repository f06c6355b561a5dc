import { ANY } from '../charset/charset.ts';
import type { DiagnosticLog } from '../diagnostics/log.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import { figure } from '../diagnostics/wording.ts';
import type { Members } from './classes.ts';
import { type Group, groupsOf, withEdges } from './groups.ts';
import { longLookbehind, MAX_EXPANDED_SIZE, MAX_GROUP_DEPTH, MAX_LOOKBEHIND } from './limits.ts';
import { measure } from './measure.ts';
import type { Reading } from './normalize.ts';
import { Links, Marks } from './references.ts';
import type { Source } from './source.ts';
import { parseSyntax, type Syntax } from './syntax.ts';
import { type Flags, type Named, type Surroundings, Translator } from './translate.ts';
import type { Pattern } from './tree.ts';
import { writeOutReferences } from './write-out.ts';

export interface ReadPattern {
  pattern: Pattern;
  /** The pattern with its items as written. If it has back-references, this matches more than they allow. */
  outline: Pattern;
  named: readonly Named[];
  groups(): Group[];
  /** The pattern with edges for the groups of these names; or nothing, if it has reported an error. */
  marked(names: readonly string[]): Pattern | undefined;
}

/** What holds for every pattern of a spec. */
export interface Dialect {
  unicodeSets: boolean;
  firstWins: boolean;
  variables: readonly string[];
}

/** Whether it is a `\k<name>`, which in a closer stands for an opener's text. */
export function isTag({ kind, name }: Named): boolean {
  return kind === 'reference' && !/^\d/.test(name);
}

/** Stands in for what is wrong, and causes no further diagnostics. */
const SOMETHING: Pattern = { kind: 'chars', set: ANY };
/** A group takes up to three levels of a tree: a repeat, a choice and a sequence. */
const MAX_TREE_DEPTH = 3 * (MAX_GROUP_DEPTH + 2);

/** Reads the patterns of one spec. */
export class PatternReader {
  private readonly fragments: ReadonlyMap<string, Source | undefined>;
  private readonly log: DiagnosticLog;
  private readonly syntaxes = new Map<string, Syntax | undefined>();
  private readonly expansions = new Map<string, Pattern>();
  private readonly expanding: string[] = [];
  private readonly dialect: Dialect;
  private readonly marks = new Marks();
  private readonly classes = new Map<Pattern, Members>();

  /** A fragment without a source is wrong in some way that has been reported. */
  constructor(fragments: ReadonlyMap<string, Source | undefined>, dialect: Dialect, log: DiagnosticLog) {
    this.dialect = dialect;
    this.fragments = fragments;
    this.log = log;
  }

  /**
   * Gives nothing if the pattern is wrong. `subject` names it in messages. In a closer's own text, every `\k<name>` is
   * a slot.
   */
  read(source: Source, ignoreCase: boolean, subject: string, isCloser = false): ReadPattern | undefined {
    const { log, marks } = this;
    const errorsBefore = log.errorCount;
    const syntax = parseSyntax(source, this.reading(subject));
    if (!syntax) return undefined;
    const translator = new Translator(
      syntax,
      { ...this.surroundings(subject, subject), ...(isCloser && { isSlot: () => true }) },
      'the pattern',
    );
    const written = translator.translate({ ignoreCase, dotAll: false, multiline: true }, 0);
    if (!this.isWithinLimits(written, source, subject) || log.errorCount > errorsBefore) return undefined;
    const { named } = translator;
    const writtenOut = (tree: Pattern, links = new Links(tree, marks)): Pattern | undefined => {
      const result = writeOutReferences(tree, links, { ...this.dialect, subject, reporter: log });
      return result && this.isWithinLimits(result, source, subject) ? result : undefined;
    };
    const links = new Links(written, marks);
    const pattern = writtenOut(written, links);
    return (
      pattern && {
        pattern,
        outline: links.loosened(written),
        named,
        groups: () => groupsOf(written, marks, (node) => links.loosened(node)),
        marked: (names) => writtenOut(withEdges(written, names, marks)),
      }
    );
  }

  /** Checks the fragments that no pattern has used, and gives their names. */
  unusedFragments(): string[] {
    const unused = [...this.fragments.keys()].filter((name) => !this.syntaxes.has(name));
    for (const name of unused)
      this.expand(name, { ignoreCase: false, dotAll: false, multiline: true }, 0, undefined);
    return unused;
  }

  private isWithinLimits(pattern: Pattern, source: Source, subject: string): boolean {
    const { size, reachBack } = measure(pattern);
    if (reachBack > MAX_LOOKBEHIND) {
      const { message, hint } = longLookbehind(subject);
      this.log.error(source.placeOf(0), message, hint);
      return false;
    }
    if (size <= MAX_EXPANDED_SIZE) return true;
    const limit = figure(MAX_EXPANDED_SIZE);
    const message = `${subject} is too large: with its repeats and fragments written out it has more than ${limit} parts`;
    this.log.error(
      source.placeOf(0),
      message,
      'use * or + in place of large counts, and check the length in the parser',
    );
    return false;
  }

  private reading(subject: string): Reading {
    return { subject, unicodeSets: this.dialect.unicodeSets, reporter: this.log };
  }

  /** For the text called `subject`, which is read for the sake of `user`: a rule, a closer, or nothing. */
  private surroundings(subject: string, user: string | undefined): Surroundings {
    const { log, fragments, expanding } = this;
    const fragment: Surroundings['fragment'] = (name, flags, depth, place) => {
      const tooDeep = (): void =>
        log.error(
          place(),
          `${user ?? subject} nests groups and fragments more than ${MAX_GROUP_DEPTH} deep`,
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
        const pattern = depth > MAX_GROUP_DEPTH ? undefined : this.expand(name, flags, depth, user);
        if (pattern && measure(pattern).depth <= MAX_TREE_DEPTH) return pattern;
        tooDeep();
      }
      return SOMETHING;
    };
    const isSlot = (name: string): boolean => this.dialect.variables.includes(name);
    return { ...this.reading(subject), isSlot, marks: this.marks, classes: this.classes, fragment };
  }

  private expand(name: string, flags: Flags, depth: number, user: string | undefined): Pattern {
    const key = `${Object.values(flags)} ${name}`;
    if (this.expansions.has(key)) return this.expansions.get(key)!;
    const errorsBefore = this.log.errorCount;
    const source = this.fragments.get(name);
    if (!this.syntaxes.has(name))
      this.syntaxes.set(name, source && parseSyntax(source, this.reading(`fragment ${name}`)));
    const syntax = this.syntaxes.get(name);
    const subject = user === undefined ? `fragment ${name}` : `fragment ${name} in ${user}`;
    const translator = syntax && new Translator(syntax, this.surroundings(subject, user), `{${name}}`);
    this.expanding.push(name);
    const pattern = translator?.translate(flags, depth);
    this.expanding.pop();
    if (pattern) this.marks.scopes.add(pattern);
    this.expansions.set(key, pattern && this.log.errorCount === errorsBefore ? pattern : SOMETHING);
    return this.expansions.get(key)!;
  }
}

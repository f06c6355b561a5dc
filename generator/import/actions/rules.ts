// The rules that do, as nearly as data can, what the actions of a flex or jison lexer do.
import { subtract } from '../../charset/charset.ts';
import { SPACE } from '../../charset/named.ts';
import { shorten } from '../../diagnostics/wording.ts';
import { charsOf, withoutAssertions } from '../../pattern/shape.ts';
import { withinLimitsAt } from '../limits.ts';
import {
  changesMode,
  copyOf,
  type Description,
  type Effects,
  newRule,
  type Origin,
  type Rule,
  rematched,
  type Todo,
} from '../model.ts';
import { ignoreCaseOfKeywords } from '../patterns/trees.ts';
import { type Action, type Case, casesOf, modeKeys, type Use } from './cases.ts';
import type { Statement } from './code.ts';
import { gatherStrings } from './gather.ts';
import type { Language } from './language.ts';
import { type Chore, errorMessage } from './path.ts';
import { pathsOf } from './run.ts';
import { stackCallers, stackCounters } from './stacks.ts';
import { Subject } from './subject.ts';
import { OTHER_CHARACTER, typeOfText } from './types.ts';
import { conversionOf } from './values.ts';

const CHORE_HINT =
  'if it is still needed, do it where the tokens are read; they have their own line and column';
export const VALUE_HINT = 'convert the text with `value`, or with a function in the option `values`';
/** A macro of a header is put into the scanner, and so can do all that an action can. */
const STEERING_MACRO = /^(?=[A-Z\d_]+$).*(RET|TOK|KEYWORD|BEGIN|STATE|PUSH|POP)/;

/** A rule, and what it gives back of its match: that must follow, and is no part of the token. */
export interface Made {
  rule: Rule;
  context?: string;
  /** Its action ends the input. */
  stops: boolean;
}

/** For each action and each of its modes, its rules. Modes in which it does the same have the same list. */
export function rulesOfActions(
  actions: readonly Action[],
  description: Description,
  language: Language,
  initial: (variable: string) => number = () => 0,
): Map<Action, Map<string, Made[]>> {
  const uses = actions.flatMap((action) =>
    withinLimitsAt(action.subject.rule.origin, () => usesOf(action, language)),
  );
  withinLimitsAt(description.origin, () => stackCounters(uses, language, initial));
  const cases = casesOf(uses);
  stackCallers(cases, [...description.modes.keys()]);
  gatherStrings(cases, description, language.isC);
  description.types = cases.flatMap(({ lostTypes }) => lostTypes.map(typeOfText));

  const byAction = new Map(actions.map((action) => [action, new Map<string, Case[]>()]));
  for (const one of cases)
    byAction.get(one.action)!.set(one.mode, [...(byAction.get(one.action)!.get(one.mode) ?? []), one]);
  const maker = new Maker(description, language.isC);
  return new Map(Array.from(byAction, ([action, byMode]) => [action, maker.make(byMode)]));
}

function usesOf(action: Action, language: Language): Use[] {
  let general: Use['paths'] | undefined;
  return action.modes.map((mode) => {
    const paths = general ?? pathsOf(action.body, action.subject, language, { mode });
    if (!paths.some(({ readsMode }) => readsMode)) general = paths;
    return { action, mode, paths };
  });
}

/** Reports code that belongs to no rule. `when` says when it runs. */
export function reportHook(
  { origin, code, body }: { origin: Origin; code: string; body: readonly Statement[] },
  when: string,
  description: Description,
  language: Language,
): void {
  const subject = new Subject(newRule(origin), new Map());
  const paths = withinLimitsAt(origin, () => pathsOf(body, subject, language, { mode: description.start }));
  const steers = paths.some(
    ({ steps, end, isMore, kept, problems, value, chores }) =>
      steps.length + problems.length > 0 ||
      end ||
      isMore ||
      kept !== undefined ||
      (!language.isC && (value || chores.some(({ callee }) => callee))),
  );
  if (steers) {
    const hint = 'say what it does to them with the keys of a rule, or do it where the lexer is made';
    description.todos.push({
      origin,
      message: `this code runs ${when}, and can change the tokens`,
      hint,
      code,
    });
  } else if (paths.some(({ chores, value }) => chores.length > 0 || value)) {
    description.todos.push({
      origin,
      message: `code that runs ${when} is left out`,
      hint: CHORE_HINT,
      isHarmless: true,
    });
  }
}

class Maker {
  private readonly description: Description;
  private readonly isC: boolean;
  private readonly todos = new Map<string, Todo>();

  constructor(description: Description, isC: boolean) {
    this.description = description;
    this.isC = isC;
  }

  make(byMode: ReadonlyMap<string, Case[]>): Map<string, Made[]> {
    const known = new Map<string, Made[]>();
    const keyOf = ({ rule, ...rest }: Made, withMatch: boolean): string =>
      JSON.stringify([
        rest,
        {
          ...rule,
          keywords: [...(rule.keywords ?? [])],
          ...(!withMatch && { pattern: 0, literals: 0, ignoreCase: 0, isImplied: 0 }),
        },
      ]);
    return new Map(
      Array.from(byMode, ([mode, cases]) => {
        let made = cases.map((one) => this.ruleOf(one));
        // Cases that differ only in what they add to a buffer are one rule.
        if (made.length > 1 && made.every((one) => keyOf(one, false) === keyOf(made[0]!, false)))
          made = [this.ruleOf({ ...cases[0]!, match: undefined })];
        const key = made.map((one) => keyOf(one, true)).join();
        if (!known.has(key)) known.set(key, made);
        return [mode, known.get(key)!];
      }),
    );
  }

  /** One object for each message, whichever rules it is about. */
  private todo({ action }: Case, message: string, hint: string, isHarmless = false): Todo {
    const { origin } = action.subject.rule;
    if (!this.todos.has(message))
      this.todos.set(message, { origin, message, hint, code: action.code, isHarmless });
    return this.todos.get(message)!;
  }

  private ruleOf(one: Case): Made {
    const { action, match, end, kept } = one;
    const base = action.subject.rule;
    const rule = match ? { ...rematched(base, match), isImplied: true } : copyOf(base);
    const add = (message: string, hint: string, isHarmless = false): void => {
      const todo = this.todo(one, message, hint, isHarmless);
      if (!rule.todos.includes(todo)) rule.todos.push(todo);
    };
    Object.assign(rule, modeKeys(one.steps), this.outcomeOf(one, add));
    for (const { message, hint } of one.problems) add(message, hint);
    const isValueTold = end?.kind === 'token' && this.setValue(rule, one, add);
    const told = new Set([...one.problems.map(({ site }) => site), isValueTold && one.value?.site]);
    for (const chore of one.chores) if (!told.has(chore.site)) this.reportChore(chore, one, add);
    if (one.words.length > 0) rule.keywords = new Map(one.words.map(({ text, type }) => [text, type]));
    if (one.words[0]?.ignoresCase) ignoreCaseOfKeywords(rule);
    if (rule.name === OTHER_CHARACTER && match)
      rule.notes.push('In the original, the type of each of these is the character itself.');

    const stops = end?.kind === 'stop';
    if (kept === undefined || rule.isOff || rule.eof) return { rule, stops };
    const [head, context] = action.subject.matching(match).cutAt(kept) ?? [];
    if (head !== undefined && (head !== '' || changesMode(rule)))
      return { rule: Object.assign(rule, { pattern: head || '(?:)', literals: undefined }), context, stops };
    add(
      'it puts text back into the input, so the tokens will differ',
      'a lookahead in the pattern leaves text to be lexed again',
    );
    return { rule, stops };
  }

  private outcomeOf({ action, end, isMore, complains, message }: Case, add: Add): Effects {
    const { rule } = action.subject;
    if (end?.kind === 'token') {
      if (isMore)
        add(
          'its text also begins the next token, and in the spec it does not',
          'give the next rule a lookbehind, or join the two where the tokens are read',
        );
      return { name: end.type, skip: false };
    }
    if (end?.kind === 'error') return { error: end.message };
    if (end && complains) {
      add(
        'it reports an error and ends the input, and in the spec it is an error',
        'catch the `LexError`, or lex with the option `tolerant`',
        true,
      );
      return { error: errorMessage(message) };
    }
    if (end && !rule.eof)
      add(
        'its action ends the input, and the spec skips its text and lexes on',
        'give the rule a type, and stop reading at that token',
      );
    return isMore && !rule.eof
      ? { name: 'PIECE', more: true, skip: false }
      : { name: rule.name ?? skippedName(action), skip: true };
  }

  /** Tells whether something had to be said. In jison the value takes the place of the text, and so is no trifle. */
  private setValue(rule: Rule, one: Case, add: Add): boolean {
    const { value, site } = one.value ?? {};
    const { subject } = one.action;
    rule.isGathered = one.isGathered;
    const exact = value && conversionOf(value, subject);
    rule.value =
      exact ?? (value?.kind === 'unknown' && value.from?.kind === 'text' ? value.from.conversion : undefined);
    const what = this.isC ? 'value' : 'text';
    if (one.problems.some((problem) => problem.site === site)) return true;
    if (value && !exact) add(`its ${what} is computed by \`${shorten(site!)}\``, VALUE_HINT, this.isC);
    else if (one.doubt !== undefined)
      add(`its ${what} depends on \`${shorten(one.doubt)}\``, VALUE_HINT, this.isC);
    if (
      Object.values(rule.value?.escapes ?? {}).some((meaning) => typeof meaning !== 'string' && meaning.bytes)
    )
      add(
        'its escapes give bytes, and in the spec a run of them that is not UTF-8 is an error',
        'without `bytes`, each is the character of its number',
        true,
      );
    return value !== undefined && !exact;
  }

  private reportChore({ site, callee, isGuess }: Chore, one: Case, add: Add): void {
    const hint = 'if it only keeps books, delete the comment; else say what it does with the keys of a rule';
    if (callee !== undefined && !this.isC)
      add(`it calls ${shorten(callee)}(), which cannot be seen and could change the tokens`, hint);
    else if (!one.end && STEERING_MACRO.test(callee ?? ''))
      add(
        `${callee} is not defined in this file, and as a macro could return or change the mode`,
        'copy its #define into the file, and import that',
      );
    else {
      const message = `\`${shorten(site)}\` is ${isGuess ? 'taken to add its argument to a buffer' : 'left out'}`;
      if (this.todos.has(site)) return;
      this.todos.set(site, {
        origin: one.action.subject.rule.origin,
        message,
        hint: isGuess ? 'compare the `escapes` of the spec with it' : CHORE_HINT,
        isHarmless: true,
      });
      this.description.todos.push(this.todos.get(site)!);
    }
  }
}

type Add = (message: string, hint: string, isHarmless?: boolean) => void;

/** A spec names even what it skips. */
function skippedName({ subject: { tree }, code }: Action): string {
  const taken = tree ? charsOf([withoutAssertions(tree)]) : [];
  if (taken.length > 0 && subtract(taken, SPACE).length === 0) return 'SPACE';
  return /comment/i.test(code) ? 'COMMENT' : 'SKIP';
}

// A slow and obvious lexer built on RegExp, which shares nothing with the generator.
import { canEndAt, closerEnd, keywordType, ruleMatch } from './reference-matches.ts';
import { referenceValue } from './reference-values.ts';

export function placeOf(input, offset, tabWidth = 1) {
  const lines = input.slice(0, offset).split(/\r\n|\r|\n/);
  // An offset inside a CRLF is still on the line that this ends.
  if (input[offset - 1] === '\r' && input[offset] === '\n') lines.splice(-2, 2, `${lines.at(-2)}\r`);
  let width = 0;
  for (const unit of lines.at(-1).split('')) width += unit === '\t' ? tabWidth - (width % tabWidth) : 1;
  return { line: lines.length, col: width + 1 };
}

const changesMode = ({ push, goto, pop }) => push ?? goto ?? pop;
const isSeen = ({ skip, trivia }) => !skip && !trivia;

function rulesOf(spec, mode) {
  return spec.modes[mode].flatMap(({ include, literals, ...rule }) => {
    if (literals) return Object.entries(literals).map(([name, literal]) => ({ ...rule, name, literal }));
    if (!include) return rule;
    return rulesOf(spec, include).map((own) => (changesMode(own) ? own : { ...own, ...rule, isGiven: true }));
  });
}

class Reference {
  tokens = [];
  at = 0;
  previous = { type: '$start' };
  brackets = [];
  tags = [];
  rounds = [];
  levels = [0];
  /** The width of a line that has had no content yet, or else nothing. */
  width = undefined;
  isLineStart = true;
  /** Where the token began that `more` has left open. */
  begun = undefined;

  constructor(spec, input, options) {
    Object.assign(this, { spec, input, options });
    this.frames = [options.mode ?? 'main'].flat().map((mode) => ({ mode, shadowed: {} }));
    this.texts = { ...spec.variables, ...options.variables };
    this.asksContext = /"(after|notAfter|sameLine)"/.test(JSON.stringify(spec));
  }

  get rules() {
    return rulesOf(this.spec, this.frames.at(-1).mode);
  }

  get situation() {
    return `${this.frames.at(-1).mode} ${this.asksContext ? this.previous.type : ''}`;
  }

  lex() {
    const { input, spec } = this;
    for (;;) {
      if (spec.indentation && this.isLineStart) this.beginLine();
      const found = this.next(this.at);
      if (!found && this.begun !== undefined) this.endOpenToken();
      else if (!found && !this.finish()) break;
      else if (found && !(this.isContent(found) && this.align())) this.take(found);
    }
    const rule = this.eofRule;
    if (rule) this.take({ rule, end: input.length });
    // The rule may have had a bracket's type, or that of a line break.
    if (rule) while (this.finish());
  }

  get eofRule() {
    if (this.hasEnded) return undefined;
    return this.rules.find((one) => one.eof && this.applies(one, this.input.length, this.previous));
  }

  /** At the end of the input. An `eof` rule with an error is spent on the token. */
  endOpenToken() {
    const rule = this.eofRule?.error ? this.eofRule : { error: true };
    this.hasEnded ||= rule.eof;
    this.take({ rule, end: this.at });
  }

  applies({ after, notAfter, sameLine }, at, { type, end }) {
    const isSameLine = type !== '$start' && !/[\r\n\u2028\u2029]/.test(this.input.slice(end, at));
    return after?.includes(type) !== false && !notAfter?.includes(type) && sameLine !== !isSameLine;
  }

  winner(at, before) {
    const { input, spec, frames, situation } = this;
    const hasGoneRound = this.rounds.some(
      (round) => round.at === at && round.situation === situation && round.depth <= frames.length,
    );
    let best;
    const earlier = [];
    for (const rule of this.rules) {
      if (rule.fallback || rule.eof || !this.applies(rule, at, before)) continue;
      const found = ruleMatch(rule, input, at, spec.order, this.texts);
      if (
        !found ||
        (found[0] === '' && (!changesMode(rule) || rule.isGiven || hasGoneRound || this.hasEnded))
      )
        continue;
      const end = at + found[0].length;
      const commits = rule.until && end !== best?.end && !this.tiesWithShorter(earlier, at, end);
      if (!best || end > best.end) best = { rule, end, groups: found.groups };
      if (spec.order === 'first' || commits) break;
      earlier.push(rule);
    }
    return best;
  }

  /** A shorter match does not count beside a rule that has a variable, or that can be empty and is not so here. */
  tiesWithShorter(earlier, at, end) {
    const { input, texts } = this;
    const isRival = (rule) =>
      Object.keys(texts).some((name) => rule.pattern.includes(`\\k<${name}>`)) ||
      (ruleMatch(rule, '', 0) && ruleMatch(rule, input, at)?.[0]);
    if (this.rules.some((rule) => rule.pattern !== undefined && isRival(rule))) return false;
    return earlier.some((rule) => canEndAt(rule, input, at, end, texts));
  }

  /** The winner, or else the run up to where a rule matches. */
  next(at) {
    const { input, previous } = this;
    const found = this.winner(at, previous);
    if (found || at === input.length) return found;
    const rule = this.rules.find(({ fallback }) => fallback) ?? { error: true };
    const type = isSeen(rule) && !rule.more && (rule.countsAs ?? rule.name ?? 'ERROR');
    let end = at;
    do end += input.codePointAt(end) > 0xffff ? 2 : 1;
    while (end < input.length && !this.winner(end, type ? { type, end } : previous));
    return { rule, end };
  }

  typeOf({ rule, end }, at = this.at) {
    return keywordType(rule, this.input.slice(at, end)) ?? rule.name;
  }

  isContent(found, at = this.at) {
    const { rule } = found;
    // Random specs skip all whole tokens of this type.
    if (rule.more) return rule.name !== 'S';
    return isSeen(rule) && this.typeOf(found, at) !== 'NEWLINE';
  }

  beginLine() {
    const [blanks] = /^[ \t\f]*/.exec(this.input.slice(this.at));
    const end = this.at + blanks.length;
    this.isLineStart = false;
    this.width = [...blanks].reduce((width, blank) => width + (blank === '\t' ? 8 - (width % 8) : 1), 0);
    const found = this.width > this.levels.at(-1) && this.next(end);
    if (found && this.isContent(found, end)) this.align(end);
  }

  /** Compares a line's width with the open levels, and tells whether that gave a token. */
  align(end = this.at) {
    const { width, levels, tokens } = this;
    const { length } = tokens;
    if (width === undefined || this.begun !== undefined) return false;
    this.width = undefined;
    if (width > levels.at(-1)) {
      levels.push(width);
      this.give('INDENT', end);
    } else if (!levels.includes(width)) this.reject(end);
    for (; levels.at(-1) > width; levels.pop()) this.give('DEDENT', end);
    return tokens.length > length;
  }

  /** Gives one of the tokens that end the input, if one is left. */
  finish() {
    if (this.brackets.length > 0) this.fail();
    if (!this.spec.indentation) return false;
    const isInLine = this.width === undefined && !this.isLineStart;
    if (!isInLine && this.levels.length === 1) return false;
    if (!isInLine) this.levels.pop();
    this.give(isInLine ? 'NEWLINE' : 'DEDENT', this.at);
    this.width = this.levels.at(-1);
    return true;
  }

  take(found) {
    const { input, at, spec, frames } = this;
    const { rule, groups = {} } = found;
    if (found.end === at && rule.pattern !== undefined) {
      const round = { at, depth: frames.length, situation: this.situation };
      this.rounds = [...this.rounds.filter(({ depth }) => depth <= round.depth), round];
    }
    const type = this.typeOf(found);
    const end = rule.until
      ? closerEnd(rule, input, found.end, { tag: this.tags[0] ?? '', ...groups })
      : found.end;
    if (end < 0) return this.reject(input.length);
    const converted = this.convert(type === rule.name ? rule.value : undefined, end, groups);
    if (rule.error) this.fail();
    if (Number(rule.pop ?? 0) >= frames.length) return this.reject(end);

    if (rule.until?.includes('\\k<tag>')) this.tags.shift();
    if (groups.tag !== undefined) this.tags.push(groups.tag);
    if (Object.values(spec.brackets ?? {}).includes(type)) this.close(type, rule);
    this.changeMode(rule, groups, spec.brackets?.[type]);

    if (rule.error || !converted) return this.reject(end);
    if (rule.more) {
      this.begun ??= at;
      this.at = end;
    } else if (spec.indentation && type === 'NEWLINE' && !this.endLine())
      this.give('NL', end, { skip: true });
    else this.give(type, end, rule, converted);
  }

  convert(value, end, groups) {
    const start = this.begun ?? this.at;
    try {
      return { value: referenceValue(value, this.input.slice(start, end), groups) };
    } catch {
      return this.fail({ errorEnd: end });
    }
  }

  /** Tells whether the line break ends a line that has content. */
  endLine() {
    if (this.brackets.length > 0) return false;
    const hadContent = this.width === undefined;
    this.isLineStart = true;
    return hadContent;
  }

  close(type, { pop }) {
    const { closer, depth } = this.brackets.at(-1) ?? {};
    if (closer !== type) this.fail();
    this.brackets.pop();
    if (!pop) while (this.frames.length > depth) this.leaveMode();
  }

  leaveMode() {
    this.texts = { ...this.texts, ...this.frames.pop().shadowed };
  }

  changeMode({ pop = 0, goto, push }, groups, closer) {
    const { frames } = this;
    for (let left = Number(pop); left > 0; left--) this.leaveMode();
    if (goto) frames.at(-1).mode = goto;
    if (closer) this.brackets.push({ closer, depth: push && frames.length });
    const set = Object.entries(groups).filter(([name, text]) => name in this.texts && text !== undefined);
    const shadowed = Object.fromEntries(set.map(([name]) => [name, this.texts[name]]));
    frames.push(...[push ?? []].flat().map((mode, at) => ({ mode, shadowed: at === 0 ? shadowed : {} })));
    this.texts = { ...this.texts, ...Object.fromEntries(set) };
  }

  fail(more = {}) {
    if (!this.options.tolerant) throw { errorAt: this.begun ?? this.at, ...more };
  }

  reject(end) {
    this.fail();
    this.give('ERROR', end);
  }

  give(type, end, rule = {}, converted = {}) {
    const { input, options } = this;
    const offset = this.begun ?? this.at;
    const text = input.slice(offset, end);
    const place = placeOf(input, offset, options.tabWidth);
    if (!rule.skip || options.keepSkipped)
      this.tokens.push({ type, text, value: text, ...converted, offset, end, ...place });
    if (isSeen(rule)) this.previous = { type: rule.countsAs ?? type, end };
    this.at = end;
    this.begun = undefined;
  }
}

/**
 * Gives `{ tokens, errorAt }`. An error in a value stands anywhere from there to `errorEnd`. The spec has `modes` with a
 * `main` and no fragments, and the input no byte-order mark.
 */
export function referenceLex(spec, input, options = {}) {
  const lexer = new Reference(spec, input, options);
  try {
    lexer.lex();
    return { tokens: lexer.tokens, errorAt: undefined };
  } catch (stop) {
    if (stop instanceof Error) throw stop;
    return { tokens: lexer.tokens, ...stop };
  }
}

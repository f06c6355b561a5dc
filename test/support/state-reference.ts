// A slow and obvious lexer for the specs of state-specs.ts, built on RegExp. It shares nothing with the generator.

const escaped = (text) =>
  Array.from(text, (character) => `\\u{${character.codePointAt(0).toString(16)}}`).join('');
const caseless = (text) =>
  Array.from(text, (one) => `[${escaped(one.toLowerCase() + one.toUpperCase())}]`).join('');

/** The match of a sticky RegExp; or, unless the first counts, the first of those that end furthest on. */
export function matchAt(source, input, at, firstCounts) {
  const run = (text) => Object.assign(new RegExp(text, 'muy'), { lastIndex: at }).exec(input);
  const first = run(source);
  if (!first || firstCounts || /[*+?}]\?/.test(source.replace(/\\u\{\w+\}/g, '_'))) return first;
  for (let left = 0; ; left++) {
    const found = run(`(?:${source})(?=[^]{${left}}(?![^]))`);
    if (found) return found;
  }
}

/** Gives `{ tokens, errorAt }`, with each token as its type, offset and end. */
export function stateLex(spec, input, { tolerant, keepSkipped, variables } = {}) {
  const tokens = [];
  const frames = [{ mode: 'main', shadowed: {} }];
  let texts = { ...spec.variables, ...variables };
  let previous = { type: '$start' };
  let begun;
  let rounds = [];

  const changes = ({ push, goto, pop }) => push ?? goto ?? pop;
  const rules = () =>
    spec.modes[frames.at(-1).mode].flatMap(({ include, ...rule }) =>
      include
        ? spec.modes[include].map((own) => (changes(own) ? own : { ...own, ...rule, isGiven: true }))
        : rule,
    );
  const situation = () => `${frames.at(-1).mode} ${asksContext ? previous.type : ''}`;
  const asksContext = /"(after|notAfter|sameLine)"/.test(JSON.stringify(spec));

  function applies({ after, notAfter, sameLine }, at, { type, end }) {
    const isSameLine = type !== '$start' && !input.slice(end, at).includes('\n');
    return after?.includes(type) !== false && !notAfter?.includes(type) && sameLine !== !isSameLine;
  }

  function winner(at, before) {
    let best;
    for (const rule of rules().filter((one) => one.pattern && applies(one, at, before))) {
      const source = rule.pattern
        .replace('(?i:\\k<v>)', () => `(?:${caseless(texts.v)})`)
        .replace(/\\k<(\w)>/g, (_, name) => `(?:${escaped(texts[name])})`);
      const found = matchAt(source, input, at, spec.order);
      if (!found) continue;
      const hasGoneRound = rounds.some(
        (round) => round.at === at && round.is === situation() && round.depth <= frames.length,
      );
      if (found[0] === '' && (!changes(rule) || rule.isGiven || hasGoneRound)) continue;
      const end = at + found[0].length;
      if (!best || end > best.end) best = { rule, end, groups: found.groups };
      if (spec.order) break;
    }
    return best;
  }

  function run(at) {
    const rule = rules().find(({ fallback }) => fallback) ?? { error: true };
    const isSeen = !(rule.skip || rule.trivia || rule.more);
    let end = at;
    do end += input.codePointAt(end) > 0xffff ? 2 : 1;
    while (end < input.length && !winner(end, isSeen ? { type: rule.name ?? 'ERROR', end } : previous));
    return { rule, end };
  }

  function change({ pop = 0, goto, push = [] }, groups = {}) {
    for (let left = Number(pop); left > 0; left--) texts = { ...texts, ...frames.pop().shadowed };
    if (goto) frames.at(-1).mode = goto;
    const set = Object.entries(groups).filter(([, text]) => text !== undefined);
    const shadowed = Object.fromEntries(set.map(([name]) => [name, texts[name]]));
    frames.push(...[push].flat().map((mode, at) => ({ mode, shadowed: at === 0 ? shadowed : {} })));
    texts = { ...texts, ...Object.fromEntries(set) };
  }

  function take({ rule, end, groups }, at) {
    const isError = rule.error || Number(rule.pop ?? 0) >= frames.length;
    if (isError && !tolerant) return false;
    if (end === at && rule.pattern) {
      const depth = frames.length;
      rounds = [...rounds.filter((round) => round.depth <= depth), { at, depth, is: situation() }];
    }
    if (!isError) change(rule, groups);
    begun ??= at;
    if (rule.more && !isError) return true;
    const type = isError ? 'ERROR' : rule.name;
    if (isError || !rule.skip || keepSkipped) tokens.push([type, begun, end]);
    if (isError || !(rule.skip || rule.trivia)) previous = { type, end };
    begun = undefined;
    return true;
  }

  for (let at = 0; ; ) {
    let found = winner(at, previous) ?? (at < input.length && run(at));
    if (!found && begun !== undefined) found = { rule: { error: true }, end: at };
    if (!found) break;
    if (!take(found, at)) return { tokens, errorAt: begun ?? at };
    at = found.end;
  }
  const { length } = input;
  const rule = rules().find((one) => one.eof && applies(one, length, previous));
  return { tokens, errorAt: !rule || take({ rule, end: length }, length) ? undefined : length };
}

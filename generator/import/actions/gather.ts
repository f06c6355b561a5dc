// A mode whose rules add to a buffer, until one gives that as its token's value. In a spec the matches are the pieces
// of one token.
import type { Conversion, Description } from '../model.ts';
import { type Case, givesError, modeKeys } from './cases.ts';
import { escapesOf, piecesOf } from './escapes.ts';
import type { Subject } from './subject.ts';
import { hasText, stripOf, UNKNOWN, type Value } from './values.ts';

function targetOf({ steps, mode }: Case): string | undefined {
  const { pop, goto, push } = modeKeys(steps);
  return push?.at(-1) ?? goto ?? (pop ? undefined : mode);
}

/** The buffer may also be the value itself, which the pieces then set. */
function takesBuffer(one: Case, pieces: readonly Case[], isC: boolean): boolean {
  if (one.end?.kind !== 'token' || givesError(one)) return false;
  return one.value
    ? one.value.value.kind === 'unknown' && !hasText(one.value.value)
    : isC && pieces.some(({ value }) => value);
}

export function gatherStrings(cases: readonly Case[], description: Description, isC: boolean): void {
  const subjectOf = ({ action, match }: Case): Subject => action.subject.matching(match);
  for (const mode of description.modes.keys()) {
    const own = cases.filter((one) => one.mode === mode);
    const live = own.filter(({ action }) => !action.subject.rule.eof);
    const pieces = live.filter((one) => !one.end && targetOf(one) === mode);
    const leavers = live.filter((one) => targetOf(one) !== mode);
    const closers = leavers.filter((one) => takesBuffer(one, pieces, isC));
    const openers = cases.filter((one) => one.mode !== mode && targetOf(one) === mode);
    const isResumed = openers.some(
      (opener) =>
        opener.mode !== description.start && leavers.some((one) => !one.end && targetOf(one) === opener.mode),
    );
    const adds = pieces.some(({ additions }) => additions.some(({ value }) => hasText(value)));
    if (mode === description.start || closers.length === 0 || openers.length === 0 || !adds || isResumed)
      continue;

    const lists = live.map((one) => ({
      subject: subjectOf(one),
      pieces: pieces.includes(one) ? piecesOf(one, subjectOf(one), isC) : [],
    }));
    const escapes = escapesOf(lists, description.order);
    const unsaid = live.find(
      (one, at) => (one.doubt !== undefined && pieces.includes(one)) || !lists[at]!.pieces,
    );
    const [front, ...otherFronts] = new Set(
      openers.map((one) => (one.end ? 0 : dropped(one, subjectOf(one)))),
    );
    for (const one of [...openers, ...pieces]) one.isMore ||= !one.end;
    for (const one of own) {
      one.isGathered = true;
      // Only an empty match can end a token at the end of the input, and only with a change of mode.
      if (isC && !live.includes(one) && one.end?.kind === 'token' && one.steps.length === 0)
        one.steps = [{ kind: 'goto', name: description.start }];
    }
    for (const closer of closers) {
      const back = dropped(closer, subjectOf(closer));
      const { value, site } = closer.value ?? { value: UNKNOWN, site: '' };
      if (!escapes || otherFronts.length > 0 || front === undefined || back === undefined) continue;
      const conversion: Conversion = {
        strip: [front, back],
        ...(Object.keys(escapes).length > 0 && { escapes }),
      };
      const text: Value = { kind: 'text', conversion };
      const isBuffer = value.kind === 'unknown' && value.callee === undefined;
      closer.value = { site, value: isBuffer ? text : { kind: 'unknown', from: text } };
      closer.doubt ??= unsaid?.doubt ?? unsaid?.additions[0]?.site ?? unsaid?.action.code;
    }
    forgetChores([...openers, ...pieces, ...closers]);
  }
}

/** Filling the buffer is no longer left out. But where code that cannot be seen does it, that is only likely. */
function forgetChores(cases: readonly Case[]): void {
  const additions = cases.flatMap((one) => one.additions);
  const sites = new Set(additions.map(({ site }) => site));
  const written = cases.flatMap(({ chores }) =>
    chores.flatMap(({ site, variable }) => (sites.has(site) ? (variable ?? []) : [])),
  );
  const buffers = new Set([...additions.flatMap(({ variables }) => variables), ...written]);
  for (const one of cases) {
    const unseen = one.additions.flatMap(({ callee }) =>
      callee === undefined ? [] : { site: `${callee}(…)`, isGuess: true },
    );
    const others = one.chores.filter(({ site, variable }) => !sites.has(site) && !buffers.has(variable!));
    one.chores = [...others, ...unseen];
  }
}

/** How much of its own match an opener or a closer leaves out of the buffer. */
function dropped({ additions, kept }: Case, { length }: Subject): number | undefined {
  if (kept !== undefined) return kept === 0 ? 0 : undefined;
  const [first, ...others] = additions
    .map(({ value }) => value)
    .filter((value) => value.kind !== 'unknown' && !(value.kind === 'constant' && !value.value));
  if (!first) return length;
  const isWhole = stripOf(first)?.join() === '0,0' || (first.kind === 'character' && length === 1);
  return isWhole && others.length === 0 ? 0 : undefined;
}

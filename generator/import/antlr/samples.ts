// Texts on which to try the rules for tokens that nest.
import { type Bodies, type Element, partsOf } from './grammar.ts';
import { isAlive, lettersOf, type Machine, restsOf, type State, sampleOf } from './threads.ts';

const MAX_STATES = 200;
const DERIVATIONS = 200;
const MAX_CHOICES = 30;

/** Each way out of the first states that `rules` reach: as it is, and with the endings that make a token of it. */
export function oddTexts(machine: Machine, rules: readonly number[], bodies: Bodies): Set<string> {
  const shortest = shortestTexts(bodies);
  const endingsOf = (state: State): string[] =>
    restsOf(state).map((items) => shortest({ kind: 'sequence', items }) ?? '');
  const texts = new Set<string>();
  const reached = new Map([[machine.start, '']]);
  for (const [state, before] of reached) {
    const own = before === '' ? [] : endingsOf(state);
    for (const character of lettersOf(state).map(sampleOf)) {
      const next = machine.step(state, character);
      const text = before + String.fromCodePoint(character);
      const goesOn = rules.some((rule) => isAlive(next, rule));
      if (before === '' && !goesOn) continue;
      if (goesOn && !reached.has(next) && reached.size < MAX_STATES) reached.set(next, text);
      for (const ending of ['', ...own, ...endingsOf(next)]) texts.add(text + ending);
    }
  }
  return texts;
}

/** Tokens as a rule's author means them: where any character will do, they have a letter. Always the same ones. */
export function soundTexts(body: Element, bodies: Bodies): Set<string> {
  const shortest = shortestTexts(bodies);
  let [seed, choices] = [1, 0];
  const pick = (count: number): number => {
    choices++;
    seed = (seed * 48_271) % 0x7fffffff;
    return seed % count;
  };
  const derive = (element: Element): string => {
    const parts = partsOf(element).filter((part) => shortest(part) !== undefined);
    if (element.kind === 'reference' && choices < MAX_CHOICES) return derive(bodies.get(element.name)!);
    if (parts.length === 0 || choices >= MAX_CHOICES) return shortest(element) ?? '';
    if (element.kind === 'choice') return derive(parts[pick(parts.length)]!);
    if (element.kind !== 'repeat') return parts.map(derive).join('');
    const length = element.min + pick(Math.min(element.max + 1, 3));
    return Array.from({ length }, () => derive(element.body)).join('');
  };
  return new Set(
    Array.from({ length: DERIVATIONS }, () => {
      choices = 0;
      return derive(body);
    }),
  );
}

/** Gives nothing for an element that matches nothing. */
type Shortest = (element: Element) => string | undefined;

function shortestTexts(bodies: Bodies): Shortest {
  const known = new Map<string, string | undefined>();
  const shortest: Shortest = (element) => {
    if (element.kind === 'chars')
      return element.set.length > 0 ? String.fromCodePoint(sampleOf(element.set)) : undefined;
    if (element.kind === 'repeat' && element.min === 0) return '';
    if (element.kind === 'reference') {
      const { name } = element;
      // While a rule is being worked out, a way through itself is none.
      const text = known.has(name)
        ? known.get(name)
        : known.set(name, undefined) && shortest(bodies.get(name)!);
      if (text !== undefined) known.set(name, text);
      return text;
    }
    const texts = partsOf(element).map(shortest);
    if (element.kind !== 'choice') return texts.includes(undefined) ? undefined : texts.join('');
    return texts.filter((text) => text !== undefined).sort((a, b) => a.length - b.length)[0];
  };
  return shortest;
}

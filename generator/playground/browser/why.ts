import { harmless, shown } from '../../diagnostics/wording.ts';
import type { Explanation, Tokens } from '../work/jobs.ts';
import { byId, colorOf, counted, element, setStale } from './dom.ts';

const MAX_VERDICTS = 50;

/** Why the chosen token won. */
export class Why {
  private readonly box = byId('why');
  private readonly onRule: (place: number) => void;

  constructor(onRule: (place: number) => void) {
    this.onRule = onRule;
  }

  say(text: string): void {
    this.fill(element('p', { className: 'empty' }, text));
  }

  /** What is shown is about another token. */
  outdate(): void {
    setStale(this.box, true);
  }

  show(tokens: Tokens, index: number, input: string, explanation: Explanation): void {
    const { error, matches, matchCount } = explanation;
    const value = tokens.values.get(index);
    const type = tokens.types[tokens.kinds[index]!]!;
    const name = element('strong', {}, harmless(type.name));
    name.style.color = colorOf(type);
    const mode = matchCount === 1 ? matches[0]!.mode : undefined;
    const facts = [
      `${tokens.lines[index]}:${tokens.cols[index]}`,
      mode !== undefined && `mode ${harmless(mode)}`,
      type.style !== undefined && error === undefined && `style ${type.style}`,
      tokens.skipped[index] && 'skipped',
      matchCount > 1 && counted(matchCount, 'piece'),
      matchCount > matches.length && `the last ${matches.length} are shown`,
    ];
    const heading = element(
      'p',
      { className: 'summary' },
      name,
      element('code', {}, shown(input.slice(tokens.starts[index], tokens.ends[index]))),
      value !== undefined && element('code', { className: 'value' }, `= ${value}`),
      element('span', { className: 'facts' }, facts.filter(Boolean).join(' · ')),
    );
    this.fill(
      heading,
      ...(error === undefined ? [] : [element('p', { className: 'reason' }, harmless(error))]),
      ...matches.map((match) => this.tableOf(match, matchCount > 1)),
    );
  }

  private fill(...parts: HTMLElement[]): void {
    this.box.replaceChildren(...parts);
    setStale(this.box, false);
  }

  private tableOf({ text, mode, verdicts }: Explanation['matches'][number], isPiece: boolean): HTMLElement {
    if (verdicts.length === 0) return element('p', { className: 'empty' }, 'No rule begins here.');
    const rows = verdicts.slice(0, MAX_VERDICTS).map(({ rule, place, line, matched, reason }) => {
      const onclick = () => this.onRule(place!);
      return element(
        'tr',
        { className: reason.startsWith('wins') ? 'winner' : '' },
        element('th', { scope: 'row' }, element('code', {}, harmless(rule))),
        element(
          'td',
          {},
          line !== undefined && element('button', { className: 'link', onclick }, `line ${line}`),
        ),
        element('td', {}, element('code', {}, matched !== undefined && shown(matched))),
        element('td', {}, reason),
      );
    });
    const left = verdicts.length - rows.length;
    const caption = `Piece ${shown(text)}${mode === undefined ? '' : ` in mode ${harmless(mode)}`}`;
    return element(
      'table',
      { ariaLabel: 'Each rule, its line, what it matched, and why it won or lost' },
      isPiece && element('caption', {}, caption),
      ...rows,
      left > 0 && element('tr', {}, element('td', { colSpan: 4 }, `and ${counted(left, 'more rule')}`)),
    );
  }
}

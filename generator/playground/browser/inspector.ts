import { harmless, shown } from '../../diagnostics/wording.ts';
import type { Explanation, Tokens } from '../work/jobs.ts';
import { byId, colorOf, counted, element } from './dom.ts';

const NEIGHBOURS = 20;
const MAX_VERDICTS = 50;
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface Listener {
  onToken(index: number): void;
  onRule(place: number): void;
}

/** The chosen token among its neighbours, where empty ones show too, and why it won. */
export class Inspector {
  private readonly strip = byId('strip');
  private readonly listener: Listener;

  constructor(listener: Listener) {
    this.listener = listener;
    new ResizeObserver(() => this.centre()).observe(this.strip);
  }

  say(text: string): void {
    this.strip.replaceChildren();
    byId('why').replaceChildren(element('p', { className: 'empty' }, text));
  }

  showNeighbours({ kinds, types, skipped }: Tokens, chosen: number): void {
    const hadFocus = this.strip.contains(document.activeElement);
    const first = Math.max(0, chosen - NEIGHBOURS);
    const chips = Array.from(kinds.subarray(first, chosen + NEIGHBOURS), (kind, at) => {
      const index = first + at;
      const chip = element('button', {
        className: skipped[index] ? 'chip skipped' : 'chip',
        textContent: harmless(types[kind]!.name),
        ariaCurrent: String(index === chosen),
        tabIndex: index === chosen ? 0 : -1,
        onclick: () => this.listener.onToken(index),
      });
      if (!skipped[index]) chip.style.color = colorOf(types[kind]!);
      return chip;
    });
    this.strip.replaceChildren(...chips);
    this.strip.onkeydown = (event) => {
      const step = STEPS[event.key];
      if (!step || event.altKey) return;
      event.preventDefault();
      this.listener.onToken(chosen + step);
    };
    this.centre();
    if (hadFocus) chips[chosen - first]!.focus({ preventScroll: true });
  }

  showWhy(tokens: Tokens, index: number, input: string, explanation: Explanation): void {
    const { line, col, value, error, matches, matchCount } = explanation;
    const type = tokens.types[tokens.kinds[index]!]!;
    const name = element('strong', {}, harmless(type.name));
    name.style.color = colorOf(type);
    const mode = matchCount === 1 ? matches[0]!.mode : undefined;
    const facts = [
      `${line}:${col}`,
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
    byId('why').replaceChildren(
      heading,
      ...(error === undefined ? [] : [element('p', { className: 'reason' }, harmless(error))]),
      ...matches.map((match) => this.tableOf(match, matchCount > 1)),
    );
  }

  private centre(): void {
    const chip = this.strip.querySelector<HTMLElement>('[aria-current="true"]');
    if (chip) this.strip.scrollLeft = chip.offsetLeft - (this.strip.clientWidth - chip.offsetWidth) / 2;
  }

  private tableOf({ text, mode, verdicts }: Explanation['matches'][number], isPiece: boolean): HTMLElement {
    if (verdicts.length === 0) return element('p', { className: 'empty' }, 'No rule begins here.');
    const rows = verdicts.slice(0, MAX_VERDICTS).map(({ rule, place, line, matched, reason }) => {
      const onclick = () => this.listener.onRule(place!);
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

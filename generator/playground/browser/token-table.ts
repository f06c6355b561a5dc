import { harmless, shown } from '../../diagnostics/wording.ts';
import type { Tokens } from '../work/jobs.ts';
import { byId, colorOf, element } from './dom.ts';

const ROW_HEIGHT = 22;
/** Browsers limit an element's height, so the rows of a longer table pass more quickly. */
const MAX_HEIGHT = 8_000_000;

/** The tokens with their places and values, where empty ones show too. Only the rows in view are made. */
export class TokenTable {
  private readonly scroller = byId('tokens');
  private readonly skippedBox = byId<HTMLInputElement>('skipped');
  private readonly onToken: (index: number) => void;
  private tokens: Tokens | undefined;
  private input = '';
  private chosen = -1;
  /** The index of each row's token. */
  private rows: number[] = [];

  constructor(onToken: (index: number) => void) {
    this.onToken = onToken;
    this.scroller.tabIndex = 0;
    this.scroller.onscroll = () => this.draw();
    this.scroller.onkeydown = (event) => this.step(event);
    this.skippedBox.onchange = () => {
      this.list();
      this.reveal();
    };
    new ResizeObserver(() => this.reveal()).observe(this.scroller);
  }

  show(tokens: Tokens | undefined, input = '', chosen = -1): void {
    const isNew = tokens !== this.tokens;
    this.tokens = tokens;
    this.input = input;
    this.chosen = chosen;
    if (isNew) this.list();
    this.reveal();
  }

  private list(): void {
    const hidesSkipped = !this.skippedBox.checked;
    this.rows = [];
    for (const [index, isSkipped] of this.tokens?.skipped.entries() ?? [])
      if (!(isSkipped && hidesSkipped)) this.rows.push(index);
  }

  /** The number of rows that fit under the head. */
  private get room(): number {
    return Math.max(1, Math.floor(this.scroller.clientHeight / ROW_HEIGHT) - 1);
  }

  /** How far the table is scrolled for each row. */
  private get pitch(): number {
    return Math.min(ROW_HEIGHT, MAX_HEIGHT / this.rows.length);
  }

  private get firstRow(): number {
    return Math.round(this.scroller.scrollTop / this.pitch);
  }

  /** That of the chosen token, or of the next if it has none. */
  private get chosenRow(): number {
    const row = this.rows.findIndex((index) => index >= this.chosen);
    return row < 0 ? this.rows.length : row;
  }

  private reveal(): void {
    const { scroller, rows, room, pitch } = this;
    byId('extent').style.height = `${scroller.clientHeight + Math.max(0, rows.length - room) * pitch}px`;
    const { chosenRow, firstRow } = this;
    if (chosenRow < firstRow || chosenRow >= firstRow + room)
      scroller.scrollTop = (chosenRow - Math.floor(room / 2)) * pitch;
    this.draw();
  }

  private step(event: KeyboardEvent): void {
    const { rows, room } = this;
    const steps = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -room,
      PageDown: room,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key as keyof typeof steps];
    if (!step || event.altKey || rows.length === 0) return;
    event.preventDefault();
    const { chosenRow } = this;
    const from = step > 0 && rows[chosenRow] !== this.chosen ? chosenRow - 1 : chosenRow;
    this.onToken(rows[Math.max(0, Math.min(from + step, rows.length - 1))]!);
  }

  private draw(): void {
    const { firstRow } = this;
    byId('rows').replaceChildren(
      ...this.rows.slice(firstRow, firstRow + this.room).map((index) => this.rowOf(index)),
    );
  }

  private rowOf(index: number): HTMLElement {
    const { types, kinds, starts, ends, lines, cols, values, skipped } = this.tokens!;
    const type = types[kinds[index]!]!;
    const texts = [
      `${lines[index]}:${cols[index]}`,
      harmless(type.name),
      shown(this.input.slice(starts[index], ends[index])),
      values.get(index) ?? '',
    ];
    const cells = texts.map((text) => element('td', { title: text }, text));
    if (!skipped[index]) cells[1]!.style.color = colorOf(type);
    const properties = {
      className: skipped[index] ? 'skipped' : '',
      ariaCurrent: String(index === this.chosen),
      onclick: () => this.onToken(index),
    };
    return element('tr', properties, ...cells);
  }
}

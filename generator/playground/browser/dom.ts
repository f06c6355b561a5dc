import { figure } from '../../diagnostics/wording.ts';
import type { Look } from '../../highlight/palette.ts';

export function byId<Element extends HTMLElement>(id: string): Element {
  return document.getElementById(id) as Element;
}

/** The only way in which the page makes elements, so that a text never becomes markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string | false | undefined)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export type Tone = 'fine' | 'busy' | 'warning' | 'error';

export function setStatus(id: string, tone: Tone, text: string): void {
  Object.assign(byId(id), { className: `status ${tone}`, textContent: text, title: text });
}

/** Greys what no longer follows from the spec and the input. */
export function setStale(part: HTMLElement, isStale: boolean): void {
  part.classList.toggle('stale', isStale);
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function colorOf({ color }: Look): string {
  return color ? `light-dark(${color.light}, ${color.dark})` : 'var(--text)';
}

let toastTimer: number | undefined;

export function toast(text: string): void {
  byId('toast').textContent = text;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => byId('toast').replaceChildren(), 2000 + 50 * text.length);
}

/** Where the browser keeps the clipboard from the page, the text is shown to be copied by hand. */
export async function copy(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    const field = byId<HTMLTextAreaElement>('copy-text');
    field.value = text;
    byId<HTMLDialogElement>('copy-dialog').showModal();
    field.select();
  }
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

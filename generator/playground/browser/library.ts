import type { Contents } from '../contents.ts';
import { byId, element, toast } from './dom.ts';
import { listDrafts, saveDraft, store, stored } from './storage.ts';
import { fromFragment, type Work, workAsJson } from './work.ts';

const SAVE_DELAY_MS = 300;
const DATE = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: 'numeric',
});

interface Entry {
  key: string;
  work: Work;
  label: string;
}

/** What can be opened, and which of it is. An edit or a link makes a draft, and opening never writes over one. */
export class Library {
  private readonly picker = byId<HTMLSelectElement>('open');
  private readonly contents: Contents;
  private readonly show: (work: Work) => void;
  /** Where this page notes what it had open. A page that is written again with another spec starts from that. */
  private readonly bookmark: string;
  private opened = { key: '', json: '' };
  private unsaved: Work | undefined;
  private timer: number | undefined;

  constructor(contents: Contents, show: (work: Work) => void) {
    this.contents = contents;
    this.show = show;
    this.bookmark = `open:${digestOf(JSON.stringify(contents.given ?? ''))}`;
    this.picker.onchange = () => {
      const { value } = this.picker;
      if (this.canLeave()) this.open(value);
      else this.list();
    };
    byId('delete').onclick = () => this.deleteDraft();
    addEventListener('hashchange', () => this.openLink());
    addEventListener('popstate', ({ state }) => {
      if (state && !location.hash && this.canLeave()) this.open(state.key);
    });
    addEventListener('storage', () => this.list());
    document.addEventListener('visibilitychange', () => this.save());
    addEventListener('beforeunload', (event) => {
      if (!this.save()) event.preventDefault();
    });
  }

  async start(): Promise<void> {
    if (await this.openLink()) return;
    // The history keeps each tab at its own draft.
    const { bookmark, key } = history.state ?? {};
    this.open(bookmark === this.bookmark ? key : stored(this.bookmark));
  }

  edited(work: Work): void {
    this.unsaved = work;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.save(), SAVE_DELAY_MS);
  }

  private save(): boolean {
    const work = this.unsaved;
    if (!work) return true;
    const key = saveDraft(work, this.opened);
    byId('unsaved').hidden = key !== undefined;
    if (key !== undefined) this.settle(key, work);
    return key !== undefined;
  }

  private canLeave(): boolean {
    return this.save() || confirm('This browser could not save your work. Leave it all the same?');
  }

  private open(key: string | undefined): void {
    const entries = this.groups().flatMap(([, group]) => group);
    const entry =
      entries.find((each) => each.key === key) ?? entries.find((each) => !each.key.startsWith('draft:'))!;
    this.settle(entry.key, entry.work);
    this.show(entry.work);
  }

  private async openLink(): Promise<boolean> {
    if (location.hash.length <= 1) return false;
    const work = await fromFragment(location.hash);
    if (!work) toast('This link is damaged, perhaps cut short. Your saved work is as it was.');
    if (!work || !this.canLeave()) return false;
    const json = workAsJson(work);
    const same = listDrafts().find((draft) => workAsJson(draft.work) === json);
    this.opened = { key: '', json: '' };
    if (same) this.settle(same.key, work);
    else {
      this.unsaved = work;
      if (!this.save()) this.list();
    }
    this.show(work);
    return true;
  }

  /** Notes that this work is open, and safe. The address drops its link, which a reload would open again. */
  private settle(key: string, work: Work): void {
    this.unsaved = undefined;
    this.opened = { key, json: workAsJson(work) };
    byId('unsaved').hidden = true;
    store(this.bookmark, key);
    if (location.hash || history.state?.key !== key || history.state.bookmark !== this.bookmark)
      history.replaceState({ bookmark: this.bookmark, key }, '', location.href.split('#')[0]);
    this.list();
  }

  private deleteDraft(): void {
    if (!confirm('Delete this draft, with its spec and its input?')) return;
    store(this.opened.key, undefined);
    this.open(listDrafts()[0]?.key);
    this.picker.focus();
  }

  private groups(): [title: string, entries: Entry[]][] {
    const { given, shipped } = this.contents;
    const drafts = listDrafts().map(({ key, work, begun }) => ({
      key,
      work,
      label: `${work.name} (${DATE.format(begun)})`,
    }));
    return [
      ['This page', given ? [{ key: 'given', work: given, label: given.name }] : []],
      ['Your drafts', drafts],
      ['Shipped specs', shipped.map((work) => ({ key: `shipped:${work.name}`, work, label: work.name }))],
    ];
  }

  private list(): void {
    const groups = this.groups().filter(([, entries]) => entries.length > 0);
    this.picker.replaceChildren(
      ...groups.map(([label, entries]) =>
        element('optgroup', { label }, ...entries.map((entry) => new Option(entry.label, entry.key))),
      ),
    );
    this.picker.value = this.opened.key;
    byId('delete').hidden = !this.opened.key.startsWith('draft:');
  }
}

function digestOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return `${text.length}:${hash}`;
}

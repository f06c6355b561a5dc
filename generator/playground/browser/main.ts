import type { Bundled, Contents } from '../contents.ts';
import { byId, copy, toast } from './dom.ts';
import { Library } from './library.ts';
import { Queue } from './queue.ts';
import { store, stored } from './storage.ts';
import { toFragment } from './work.ts';
import { Workbench } from './workbench.ts';

/** Chromium opens no longer address. */
const MAX_LINK_LENGTH = 2_000_000;

const bundled: Bundled = JSON.parse(byId('bundled').textContent);
const contents: Contents = JSON.parse(byId('contents').textContent);
const workbench = new Workbench(new Queue(bundled.worker), (work) => library.edited(work));
const library: Library = new Library(contents, (work) => workbench.open(work));

function setUpTheme(): void {
  const picker = byId<HTMLSelectElement>('theme');
  const apply = () => {
    document.documentElement.style.colorScheme = picker.value;
  };
  picker.value = stored('theme') ?? picker.value;
  picker.onchange = () => {
    store('theme', picker.value);
    apply();
  };
  apply();
}

function setUpTabs(): void {
  const tabs = [byId('input-tab'), byId('code-tab')];
  const select = (chosen: HTMLElement) => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute('aria-controls')!).hidden = tab !== chosen;
    }
    chosen.focus();
    workbench.generate();
  };
  for (const [index, tab] of tabs.entries()) {
    tab.onclick = () => select(tab);
    tab.onkeydown = ({ key }) => {
      if (key === 'ArrowLeft' || key === 'ArrowRight') select(tabs[1 - index]!);
    };
  }
}

async function copyLink(): Promise<void> {
  const link = location.href.split('#')[0] + (await toFragment(workbench.work));
  if (link.length > MAX_LINK_LENGTH) toast('The spec and the input are too long for a link.');
  else await copy(link, 'Copied a link that carries the spec and the input');
}

setUpTheme();
setUpTabs();
byId('link').onclick = copyLink;
byId('about').onclick = () => byId<HTMLDialogElement>('about-dialog').showModal();
byId('version').textContent = bundled.version;
byId('notices').textContent = bundled.notices;
library.start();

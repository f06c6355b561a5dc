import { javascript } from '@codemirror/lang-javascript';
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Extension } from '../../emit/formats/extensions.ts';
import { byId, copy, counted, download, setStale, setStatus, type Tone } from './dom.ts';
import { editorBasics } from './editor.ts';

interface File {
  name: string;
  text: string;
}

/** The generated files, to read, copy or save. */
export class CodePane {
  private readonly extPicker = byId<HTMLSelectElement>('ext');
  private readonly filePicker = byId<HTMLSelectElement>('file');
  private readonly view = new EditorView({
    parent: byId('code'),
    extensions: [
      editorBasics('Generated code'),
      EditorState.readOnly.of(true),
      javascript({ typescript: true }),
    ],
  });
  private files: readonly File[] = [];

  constructor(onExtension: () => void) {
    this.extPicker.onchange = onExtension;
    this.filePicker.onchange = () => this.showFile();
    byId('copy-code').onclick = () => copy(this.file!.text, `Copied ${this.file!.name}`);
    byId('save-code').onclick = () => download(this.file!.name, this.file!.text);
  }

  get ext(): Extension {
    return this.extPicker.value as Extension;
  }

  private get file(): File | undefined {
    return this.files[this.filePicker.selectedIndex];
  }

  /** What is shown is out of date, and so not to be taken. */
  withhold(tone: Tone, reason: string): void {
    this.setAvailable(false);
    setStatus('code-status', tone, reason);
  }

  show(files: readonly File[]): void {
    const chosen = Math.max(0, Math.min(this.filePicker.selectedIndex, files.length - 1));
    this.files = files;
    this.filePicker.replaceChildren(...files.map(({ name }) => new Option(name)));
    this.filePicker.selectedIndex = chosen;
    this.showFile();
  }

  private showFile(): void {
    const { view, file } = this;
    const { scrollTop } = view.scrollDOM;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: file!.text } });
    view.scrollDOM.scrollTop = scrollTop;
    this.setAvailable(true);
    const kilobytes = Math.ceil(new Blob([file!.text]).size / 1000);
    setStatus('code-status', 'fine', `${counted(view.state.doc.lines - 1, 'line')}, ${kilobytes} kB`);
  }

  private setAvailable(isAvailable: boolean): void {
    for (const id of ['file', 'copy-code', 'save-code']) byId<HTMLButtonElement>(id).disabled = !isAvailable;
    setStale(byId('code'), !isAvailable);
  }
}

/** A spec's file. */
export interface SpecText {
  name: string;
  spec: string;
}

/** What the command puts in the page. */
export interface Contents {
  given: SpecText | undefined;
  shipped: SpecText[];
}

/** What bundling puts in the page. */
export interface Bundled {
  version: string;
  /** The script of the worker. */
  worker: string;
  notices: string;
}

/** Fills the empty JSON element of this id. No text in the data can end the element. */
export function withData(html: string, id: 'contents' | 'bundled', data: Contents | Bundled): string {
  const opener = `<script type="application/json" id="${id}">`;
  return html.replace(opener, () => opener + JSON.stringify(data).replaceAll('<', '\\u003c'));
}

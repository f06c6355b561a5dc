import { parseWork, type Work, workAsJson } from './work.ts';

const PREFIX = 'lexwright-playground:';
const DRAFT = 'draft:';

export interface Draft {
  /** `draft:`, the time at which it was begun, and a random part. */
  key: string;
  begun: Date;
  work: Work;
}

/** A browser may forbid storage, or have no room left. Then nothing is read, and `store` gives false. */
export function stored(key: string): string | undefined {
  return attempt(() => localStorage.getItem(PREFIX + key)) ?? undefined;
}

export function store(key: string, text: string | undefined): boolean {
  const write = () => {
    if (text === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
    return true;
  };
  return attempt(write) ?? false;
}

/** The newest first. */
export function listDrafts(): Draft[] {
  return (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(PREFIX + DRAFT))
    .map((key) => key.slice(PREFIX.length))
    .flatMap((key) => {
      const work = parseWork(stored(key) ?? '');
      return work ? { key, work, begun: new Date(Number(key.split(':')[1])) } : [];
    })
    .sort((a, b) => b.begun.getTime() - a.begun.getTime());
}

/**
 * Saves work over the draft that it was opened from, and gives its key. It becomes a new draft if it has none, or if
 * another tab has changed that one since.
 */
export function saveDraft(work: Work, from?: { key: string; json: string }): string | undefined {
  const key =
    from && stored(from.key) === from.json
      ? from.key
      : `${DRAFT}${Date.now()}:${Math.random().toString(36).slice(2)}`;
  return store(key, workAsJson(work)) ? key : undefined;
}

function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

import type { Place, Reporter } from '../diagnostics/diagnostic.ts';
import { didYouMean } from '../diagnostics/suggest.ts';
import type { Scalar } from './document.ts';

/** Each suggestion looks through every name, so a spec with thousands of wrong ones gets only so many. */
const MAX_SUGGESTIONS = 100;

/** The names of one kind that a spec declares, and the uses of them, which may come first. */
export class Names {
  readonly declared = new Set<string>();
  private readonly uses: Scalar[] = [];

  use(name: Scalar): string {
    this.uses.push(name);
    return name.text;
  }

  reportUnknown(kind: string, advice: string, reporter: Reporter, alsoKnown: Iterable<string> = []): void {
    const known = new Set([...this.declared, ...alsoKnown]);
    for (const [index, { text, place }] of this.uses.filter((use) => !known.has(use.text)).entries()) {
      const suggestion = index < MAX_SUGGESTIONS ? didYouMean(text, known) : undefined;
      reporter.error(place, `unknown ${kind} ${JSON.stringify(text)}`, suggestion ?? advice);
    }
  }
}

/** What every part of resolving a spec shares. */
export interface Scope {
  reporter: Reporter;
  errorType: string;
  types: Names;
  /** What `after` and `notAfter` can name besides the types. */
  labels: Names;
  modes: Names;
}

export function declareType(type: string, place: Place, { types, errorType, reporter }: Scope): string {
  types.declared.add(type);
  if (type === errorType) {
    const hint = 'rename it, set `errorType` to another name, or make it an `error` rule';
    reporter.error(place, `${type} is the type of error tokens`, hint);
  }
  return type;
}

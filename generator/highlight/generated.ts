import { quote } from '../diagnostics/wording.ts';
import { ERROR_LOOK, type Look, looksOf } from './palette.ts';

/** What a generated module says about its token types. */
export interface Kinds {
  /** The first is '', and the last is the type of error tokens. */
  kindNames: readonly string[];
  kindStyles?: readonly string[];
}

export function looksOfModule({ kindNames, kindStyles = [] }: Kinds): Map<string, Look> {
  const styles = new Map(kindStyles.map((style, kind) => [kindNames[kind]!, style]));
  return looksOf(kindNames.slice(1, -1), styles).set(kindNames.at(-1)!, ERROR_LOOK);
}

/** Tolerant lexing leaves the character out of these, since it stands in the token. */
const OPEN_REASONS = ['invalid token at', 'unexpected character'];

/** The reason of an error token, fit to be shown on its own. */
export function describeError(reason: string, text: string): string {
  return OPEN_REASONS.includes(reason) ? `${reason} ${quote([...text.slice(0, 2)][0] ?? '')}` : reason;
}

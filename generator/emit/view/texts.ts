import type { Link } from '../../plan/heads.ts';
import type { Plan } from '../../plan/plan.ts';
import { rowOf } from '../../plan/table.ts';

/** For comparing texts that are known only at run time, other than by the quick way of a closer. */
export interface TextsView {
  /** Whether some text may come in any letter case. */
  ignoreCase: boolean;
  /** Whether some rule has a head. */
  hasHeads: boolean;
}

export function textsView({ programs, modes, match }: Plan): TextsView | undefined {
  const entrants = modes.flatMap(({ contest }) => contest?.entrants ?? []);
  const ways = match.byKind.flat().map((way) => (way.kind === 'more' ? way.piece : way));
  const links = [...entrants, ...ways].flatMap((one) => ('head' in one ? one.head : []));
  const texts = [...links, ...programs.flatMap(({ steps }) => steps)].filter((one) => 'ignoreCase' in one);
  return texts.length > 0
    ? { ignoreCase: texts.some(({ ignoreCase }) => ignoreCase), hasHeads: links.length > 0 }
    : undefined;
}

/** As `endOfText()` takes it. */
export function operandOf({ index, ignoreCase }: { index: number; ignoreCase: boolean }): number {
  return 2 * index + Number(ignoreCase);
}

/** As `endOfHead()` takes it. */
export function headView(head: readonly Link[], { dfa }: Plan): number[] {
  return head.map((link) => ('start' in link ? rowOf(dfa.starts[link.start]!) : ~operandOf(link)));
}

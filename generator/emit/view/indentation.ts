import { isSignificant } from '../../plan/outcomes/effects.ts';
import type { Plan } from '../../plan/plan.ts';
import { type RunTable, toRuns } from '../../plan/table.ts';

export interface IndentationView {
  tabWidth: number;
  /** These four are kinds. */
  newline: number;
  skippedNewline: number;
  indent: number;
  dedent: number;
  deliversNewline: boolean;
  /** By action: 1 if its tokens make a line count. */
  content: RunTable;
}

export function indentationView({
  spec: { indentation },
  kinds,
  outcomes,
}: Plan): IndentationView | undefined {
  if (!indentation) return undefined;
  const { effects } = outcomes;
  const blank = effects
    .filter(({ effect }) => effect.endsLine || !isSignificant(effect))
    .map(({ action }) => action);
  return {
    tabWidth: indentation.tabWidth,
    newline: kinds.of(indentation.newline),
    skippedNewline: kinds.of(indentation.skippedNewline),
    indent: kinds.of(indentation.indent),
    dedent: kinds.of(indentation.dedent),
    deliversNewline: effects.some(({ effect }) => effect.endsLine && !effect.skip),
    content: toRuns(
      Array.from({ length: outcomes.actionCount }, (_, action) => Number(!blank.includes(action))),
    ),
  };
}

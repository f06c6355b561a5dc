import { labelsOf } from '../automata/run.ts';
import { shown } from '../diagnostics/wording.ts';
import type { Context } from './context.ts';

const LINE_ENDINGS = [' \n', '\t\n', '\n\n', '\n '];

/** Warns of a skipped rule, such as `\s+`, that hides line breaks from `indentation`. */
export function checkLineBreaks({ spec, automata, reporter }: Context): void {
  const newline = spec.indentation?.newline;
  for (const { rules } of spec.modes.filter((mode) => mode.rules.some(({ type }) => type === newline))) {
    const dfa = automata.ofRules(rules);
    const takers = LINE_ENDINGS.map((text) => ({
      text,
      rule: spec.rules[labelsOf(dfa, text, automata.alphabet)[0]!],
    }));
    const taker = takers.find(({ rule }) => rule && (rule.skip || rule.trivia) && rule.type !== newline);
    if (!taker?.rule) continue;
    const message = `rule ${taker.rule.label} takes all of ${shown(taker.text)}, and so hides the line break from \`indentation\``;
    reporter.warning(taker.rule.place, message, `leave line breaks to ${newline}, as with [ \\t]+`);
  }
}

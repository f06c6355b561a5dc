import { labelsOf } from '../automata/run.ts';
import { shown } from '../diagnostics/wording.ts';
import { type Context, hasPattern } from './context.ts';
import { settingOf } from './examples.ts';

const LINE_ENDINGS = [' \n', '\t\n', '\n\n', '\n '];

/** Warns of a skipped rule, such as `\s+`, that hides line breaks from `indentation`. */
export function checkLineBreaks({ spec, automata, reporter }: Context): void {
  const newline = spec.indentation?.newline;
  for (const { rules } of spec.modes.filter((mode) => mode.rules.some(({ type }) => type === newline))) {
    const dfa = automata.ofRules(rules);
    const takers = LINE_ENDINGS.flatMap((text) =>
      labelsOf(dfa, text, automata.alphabet).map((label) => ({ text, rule: spec.rules[label] })),
    );
    const taker = takers.find(({ text, rule }) => {
      if (!rule || !hasPattern(rule) || !(rule.skip || rule.trivia) || rule.type === newline) return false;
      return settingOf(automata, automata.ofPattern(rule.matcher.pattern, rule), text);
    });
    if (!taker?.rule) continue;
    const message = `rule ${taker.rule.label} takes all of ${shown(taker.text)}, and so hides the line break from \`indentation\``;
    reporter.warning(taker.rule.place, message, `leave line breaks to ${newline}, as with [ \\t]+`);
  }
}

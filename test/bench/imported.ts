// Real lexers of other tools, imported and left unedited, against themselves.

import { inPackages, REAL_LEXERS } from '../import/real-lexers.ts';
import { importFile } from '../import/support.ts';
import { runScript, table } from './measure.ts';

const KINDS = [
  [/its value is computed/, 'value function'],
  [/values of its keywords/, 'keyword conversion'],
  [/custom matcher/, 'custom matcher'],
  [/replaces the lexer's/, 'wrapper'],
  [/depending on/, 'branch'],
];

function summary(todos) {
  const kinds = todos.map((todo) => KINDS.find(([sign]) => sign.test(todo))?.[1] ?? 'other thing');
  const counted = [...new Set(kinds)].map((kind) => {
    const count = kinds.filter((other) => other === kind).length;
    return `${count} ${kind}${count > 1 ? (kind.endsWith('ch') ? 'es' : 's') : ''}`;
  });
  return counted.join(', ') || 'nothing';
}

export async function imported({ rounds }) {
  const rows = Object.entries(REAL_LEXERS).map(([name, { input }]) => {
    const runs = Array.from({ length: rounds }, () =>
      runScript('imported-cell.ts', { name, flags: ['--import', 'tsx'] }),
    );
    const { tool, tokens, todos, ratio } = runs.sort((a, b) => a.ratio - b.ratio)[rounds >> 1];
    return [name, tool, input, tokens.toLocaleString('en'), summary(todos), ratio];
  });
  const { todos } = await importFile(inPackages('@handlebars/parser/src/handlebars.l'));
  rows.push(['@handlebars/parser', 'jison', '', '', summary(todos)]);
  return {
    text: table(['lexer', 'tool', 'input', 'tokens compared', 'left to do', 'times as fast'], rows),
    page: 'docs/migrating.md',
  };
}

// Imports one real lexer and times it as `import --verify` does, in a process of its own.
import { speedUp } from '../../generator/import/verify.ts';
import { inPackages, REAL_LEXERS } from '../import/real-lexers.ts';
import { assertAgree, importFile } from '../import/support.ts';

const lexer = REAL_LEXERS[JSON.parse(process.argv[2]).name];
const imported = await importFile(inPackages(lexer.file));
const { description, module, start, todos } = imported;
const texts = lexer.texts();
const tokens = assertAgree(imported, texts);
const original = start();
const whole = texts.filter((text) => original.lex(text).error === undefined);
console.log(
  JSON.stringify({ tool: description.tool, tokens, todos, ratio: speedUp(original, module, whole) }),
);

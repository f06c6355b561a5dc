// Runs flex files through flex and through `import`, and compares the tokens.
//
//   apt-get install flex gcc
//   npx tsx test/import/against-flex.ts
//
// FUZZ_SEED and FUZZ_SCALE choose other random files, and more of them.
import { execFileSync } from 'node:child_process';
import * as assert from 'uvu/assert';
import { scratch } from '../support/scratch.ts';
import { rounds } from '../support/suite.ts';
import { FLEX_FILES } from './flex-files.ts';
import { randomPattern } from './random-patterns.ts';
import { chooser, importText, textsOf, tokensOf } from './support.ts';

const folder = scratch();

/** What flex's scanner gives for each text. Each name in capitals that an action returns is a type. */
function runFlex(source, texts) {
  const types = [
    ...new Set(Array.from(source.matchAll(/(?:return|GIVE)[ (]+([A-Z]\w*)/g), ([, name]) => name)),
  ];
  folder.write('scanner.l', source);
  folder.write(
    'main.c',
    `enum { FIRST_ = 255, ${types} };
    static const char *names_[] = { ${types.map((name) => `"${name}"`)} };
    #define ECHO
    #include "scanner.c"
    int main(int count, char **texts) {
      for (int at = 1; at < count; at++) {
        yy_scan_string(texts[at]);
        for (int type; (type = yylex()); ) {
          if (type > 255) printf("%s", names_[type - 256]); else printf(type == 10 ? "'\\\\n'" : "%c", type);
          printf(" %s\\1", yytext);
          if (!*yytext) break;
        }
        printf("\\2");
        yylex_destroy();
      }
    }`,
  );
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: folder.root, encoding: 'utf8', stdio: 'pipe' });
  run('flex', '--noyywrap', '-o', 'scanner.c', 'scanner.l');
  run('gcc', '-o', 'scanner', 'main.c');
  return run('./scanner', ...texts)
    .split('\x02')
    .map((tokens) => tokens.split('\x01').slice(0, -1));
}

async function check(source, texts, mayRefuse = false) {
  const imported = await importText('scanner.l', source, { from: 'flex' });
  if (imported.todos.length > 0 && mayRefuse) return 0;
  assert.equal(imported.todos, [], source);
  const expected = runFlex(source, texts);
  for (const [at, text] of texts.entries())
    assert.equal(
      tokensOf(imported, text),
      expected[at],
      `${JSON.stringify(text)}\n${source}\n${imported.text}`,
    );
  return expected.flat().length;
}

console.log(execFileSync('flex', ['--version'], { encoding: 'utf8' }).trim());
for (const [name, { source, pieces, sample, tokens }] of Object.entries(FLEX_FILES)) {
  assert.equal(runFlex(source, [sample])[0], tokens, `what the tests expect of ${name}`);
  console.log(`${name}: ${await check(source, textsOf(pieces, 2000))} tokens agree`);
}

const random = chooser();
const { pick, times } = random;
const ATOMS = ['a', 'b', '"ab"', '[ab]', '[^a]', '.', '\\n', '[[:alpha:]]', '{D}', '[a-c]{-}[b]', '(?i:a)'];
const texts = random.texts([...'aabbcA- \n'], 300);
let tokens = 0;
for (let round = 0; round < rounds(30, 30); round++) {
  const rule = (at) => {
    // Where a head can be empty, or a context can begin with its end, flex itself goes wrong.
    const pattern = `${pick(['', '', '', '^'])}(${randomPattern(random, ATOMS, [], false, 1)})${pick(['', '', '', '', '', 'a$', 'b/c', 'a/-+c', '[ab]/"- "'])}`;
    const action = `${pick(['', '', 'BEGIN(S);', 'BEGIN X;', 'BEGIN(INITIAL);'])} ${pick([`return R${at};`, `return R${at};`, ';'])}`;
    return `${pick(['', '', '<S>', '<X>', '<*>', '<X,INITIAL>'])}${pattern} ${action}`;
  };
  const options = pick(['', '%option caseless']);
  tokens += await check(
    `${options}\n%s S\n%x X\nD a|bc\n%%\n${times(5, rule).join('\n')}\n<X><<EOF>> return END;\n`,
    texts,
    true,
  );
}
console.log(`random files: ${tokens} tokens agree`);

const HEADS = ['[ab]', '[a-c]+', 'a|ab|c-', '-[abc]', '[aA][a-c]*', 'ab', '[^b\\n]', 'b-?', 'c+-a', '[ab]/c'];
const CONDITIONS = [
  '!strcmp(yytext, "ab")',
  'strcasecmp(yytext, "a") != 0',
  "*yytext == 'a'",
  "yytext[1] > 'a' && YY_START != S",
  'yyleng > 1',
  'isupper(yytext[0]) || YY_START == X',
  "yytext[yyleng - 1] == 'a'",
];
const EFFECTS = ['', '', '', 'BEGIN(S);', 'BEGIN X;', 'BEGIN 0;', 'yyless(1);', 'count++;'];
const ENDS = ['', 'return ONE;', 'return TWO;', 'return THREE;', 'break;'];
tokens = 0;
for (let round = 0; round < rounds(40, 40); round++) {
  const branch = () => `${pick(EFFECTS)} ${pick(ENDS)}`;
  const rule = () =>
    `${pick(['', '<*>'])}${pick(HEADS)} { ${pick(EFFECTS)} if (${pick(CONDITIONS)}) { ${branch()} } ${branch()} }`;
  const head = `%{\n#include <ctype.h>\nint count;\n%}\n${pick(['', '%option caseless'])}\n%s S\n%x X\n%%\n`;
  tokens += await check(`${head}${times(2, rule).join('\n')}\n<*>[a-c] return REST;\n`, texts, true);
}
console.log(`random actions: ${tokens} tokens agree`);

import { renameSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { startLexwright, WORDS, WORDS_AND_PLUS, WRONG } from '../support/command-line.ts';
import { scratch, until } from '../support/scratch.ts';

test('tokenize prints tokens and errors while its input is still open', async () => {
  const run = startLexwright(scratch({ 'a.yaml': WORDS }).root, 'tokenize a.yaml');
  run.child.stdin.write('first second ');
  await until('a token is printed', () => run.stdout.includes('"first"'));
  run.child.stdin.write('? third\nfourth\n');
  assert.is(await run.status, 1);
  assert.match(run.stderr, '<stdin>:1:14: error: ');
});

test('tokenize stops reading while nobody reads its output, and ends quietly on a closed pipe', async () => {
  const run = startLexwright(scratch({ 'a.yaml': WORDS }).root, 'tokenize a.yaml');
  const { stdin, stdout } = run.child;
  const chunk = `${'w'.repeat(1023)} `.repeat(64);
  let taken = 0;
  const feed = (error) => {
    if (!error && taken++ < 1000) stdin.write(chunk, feed);
  };
  stdout.once('data', () => stdout.pause());
  feed();
  await until('the first output', () => run.stdout !== '');
  for (let before = -1; before !== taken; await sleep(300)) before = taken;
  assert.ok(taken < 100, `took ${taken} chunks of 64 KB`);
  stdout.destroy();
  assert.equal([await run.status, run.stderr], [0, '']);
});

test('generate --watch survives a wrong spec, a save by renaming and a replaced folder', async () => {
  const { root, read, write, path } = scratch({ 'specs/a.yaml': WRONG });
  const run = startLexwright(root, 'generate specs --watch');
  const writes = () => run.stdout.match(/^wrote /gm)?.length ?? 0;
  const saveByRenaming = (text) => {
    write('specs/a.yaml~', text);
    renameSync(path('specs/a.yaml~'), path('specs/a.yaml'));
  };
  try {
    await until('the error', () => run.stderr.includes('specs/a.yaml:2:'));
    saveByRenaming(WORDS);
    await until('the first lexer', () => writes() === 1);
    saveByRenaming(WORDS_AND_PLUS);
    await until('the second lexer', () => writes() === 2);
    assert.match(read('generated/a.ts'), 'PLUS');

    rmSync(path('specs'), { recursive: true });
    await until('the complaint', () => run.stderr.includes('cannot read specs'));
    write('specs/deeper/b.yaml', WORDS);
    await until('the new lexer', () => writes() === 3);
    assert.match(read('generated/b.ts'), 'WORD');
  } finally {
    run.child.kill();
  }
});

test.run();

// What users of each release stored, and the names that their programs use, still work.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { lexwright } from '../support/command-line.ts';
import { inRepo } from '../support/repo.ts';
import { share } from '../support/suite.ts';
import { RELEASES } from './inputs.ts';
import { copyProject, drain, exportedNames, recordOf, sourceOf } from './observe.ts';

const lacking = (wanted, found) => wanted.filter((name) => !found.includes(name));
const shippedToday = (file) => import(`../../generated/${basename(file)}`);

function assertSameTokens({ Lexer }, { input, options, tokens, states }) {
  assert.equal(drain(new Lexer(input, options)), tokens);
  for (const [taken, state] of Object.entries(states)) {
    const lexer = new Lexer(input, options);
    lexer.restore(state);
    assert.equal(drain(lexer), tokens.slice(Number(taken)), `from ${JSON.stringify(state)}`);
  }
}

for (const release of Object.keys(RELEASES)) {
  const test = suite(release);
  const lines = readFileSync(recordOf(release), 'utf8').trim().split('\n');
  const recorded = (kind) => lines.map((line) => JSON.parse(line)).filter((record) => record.kind === kind);

  const project = copyProject(release);
  const stored = readdirSync(project.path('packages/shipped/specs')).sort();
  // Copies of the shipped specs take a second each to compile.
  const left = lacking(stored, share(stored, 9));
  for (const name of left) rmSync(project.path(`packages/shipped/specs/${name}`));
  const generation = lexwright(project.root, 'generate --format json');

  test('the stored workspace generates, and only the misleading patterns may draw a warning', () => {
    assert.is(generation.status, 0, generation.stdout + generation.stderr);
    assert.equal(
      JSON.parse(generation.stdout).filter(({ file }) => !file.endsWith('patterns.yml')),
      [],
    );
  });

  test('stored examples pass', () => {
    const { status, stdout, stderr } = lexwright(project.path('packages/own'), 'test keys.yaml');
    assert.is(status, 0, stdout + stderr);
  });

  for (const record of recorded('input')) {
    const title = `${basename(record.file)} on ${JSON.stringify(record.input)}`;
    if (!left.some((name) => parse(name).name === parse(record.file).name)) {
      test(`${title}: the same tokens, also from each saved state`, async () => {
        assertSameTokens(await project.load(record.file), record);
      });
    }
    if (!record.file.includes('shipped')) continue;
    test(`${title}: and from the lexer that is shipped today`, async () => {
      assertSameTokens(await shippedToday(record.file), record);
    });
  }

  for (const { file, input, options, state, tokens } of recorded('resumed')) {
    test(`${basename(file)} on ${JSON.stringify(input)}: a state from after its error opens`, async () => {
      const lexer = new (await project.load(file)).Lexer(input, options);
      lexer.restore(state);
      assert.equal(drain(lexer), tokens);
    });
  }

  for (const { file, options, steps } of recorded('feed')) {
    test(`${basename(file)} from ${JSON.stringify(steps[0].chunk)}: the nearley adapter opens each state`, async () => {
      const { nearleyLexer } = await project.load(file);
      for (let first = 0; first < steps.length; first++) {
        const lexer = nearleyLexer(options);
        let state = steps[first - 1]?.state;
        for (const { chunk, tokens } of steps.slice(first)) {
          assert.equal(drain(lexer.reset(chunk, state)), tokens);
          state = lexer.save();
        }
      }
    });
  }

  test('the shipped specs keep their files, and each type and mode that a program or a state may name', async () => {
    assert.equal(lacking(stored, readdirSync(inRepo('specs'))), []);
    for (const { file, types, modes } of recorded('vocabulary')) {
      const { kindNames, modeNames } = await shippedToday(file);
      assert.equal(
        [...lacking(types.split(' '), kindNames), ...lacking(modes.split(' '), modeNames)],
        [],
        file,
      );
    }
  });

  test('the package and a generated module keep their exports, and those their members', () => {
    const { exports } = JSON.parse(readFileSync(inRepo('package.json'), 'utf8'));
    const entries = recorded('entry');
    assert.equal(
      entries.filter(({ entry }) => !exports[entry]),
      [],
    );
    const modules = [...recorded('module'), ...entries.filter(({ names }) => names.length > 0)];
    const files = modules.map(({ file, entry }) =>
      file ? project.path(file) : inRepo(sourceOf(exports[entry])),
    );
    for (const [at, found] of exportedNames(files).entries()) {
      assert.equal(lacking(modules[at].names, found), [], files[at]);
    }
  });

  test.run();
}

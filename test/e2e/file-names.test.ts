// A file's name can hold what a terminal would obey.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lexwright, WORDS, WRONG } from '../support/command-line.ts';
import { scratch } from '../support/scratch.ts';

const NAME = 'a\x1b]0;b\x07\x9b\u202e';
const SHOWN = 'a\\u001b]0;b\\u0007\\u009b\\u202e';

(process.platform === 'win32' ? test.skip : test)(
  'every command shows the controls of a name as escapes',
  () => {
    const { root } = scratch({
      'words.yaml': WORDS,
      [`${NAME}/words.yaml`]: WORDS,
      [`${NAME}.wrong.yaml`]: WRONG,
      [`${NAME}.txt`]: 'a ?',
      [`${NAME}.l`]: '%%\na { return A; }\n',
    });
    const commands = [
      ['tokenize', 'words.yaml', `${NAME}.txt`],
      ['tokenize', 'words.yaml', `${NAME}.txt`, '--tolerant'],
      ['tokenize', 'words.yaml', `${NAME}.absent`],
      ['test', `${NAME}/words.yaml`],
      ['test', `${NAME}.wrong.yaml`, '--format', 'json'],
      ['check', `${NAME}/words.yaml`, '--out', NAME],
      ['check', `${NAME}/words.yaml`, '--out', NAME, '--format', 'github'],
      ['generate', `${NAME}/words.yaml`, '--out', NAME],
      ['import', `${NAME}.absent.l`],
      ['import', `${NAME}.l`, '--out', `${NAME}.yaml`],
      ['explain', `${NAME}.absent`, 'a'],
    ];
    for (const words of commands) {
      const { stdout, stderr } = lexwright(root, words);
      const printed = stdout + stderr;
      assert.not.match(printed, /[^\n -~]/, JSON.stringify([words, printed]));
      assert.match(printed, SHOWN, JSON.stringify([words, printed]));
    }
  },
);

test.run();

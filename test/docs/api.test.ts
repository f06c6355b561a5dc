import { test } from 'uvu';
import { testScripts, testTypes } from '../support/doc-examples.ts';

for (const page of ['README.md', 'docs/api.md']) testTypes(test, testScripts(test, page));

test.run();

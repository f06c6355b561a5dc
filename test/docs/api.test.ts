import { test } from 'uvu';
import { testScripts, testTypes } from '../support/doc-examples.ts';

testTypes(test, testScripts(test, 'docs/api.md'));

test.run();

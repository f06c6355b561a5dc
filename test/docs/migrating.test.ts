import { test } from 'uvu';
import { testScripts, testTypes } from '../support/doc-examples.ts';

testTypes(test, testScripts(test, 'docs/migrating.md'));

test.run();

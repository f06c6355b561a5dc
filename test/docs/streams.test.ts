import { test } from 'uvu';
import { testScripts, testTypes } from '../support/doc-examples.ts';

testTypes(test, testScripts(test, 'docs/streams.md'));

test.run();

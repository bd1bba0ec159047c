import { testOnEmulator } from './compare/suites.ts';

testOnEmulator('bigquery');

import { testOnEmulator } from './compare/suites.ts';

testOnEmulator('snowflake');

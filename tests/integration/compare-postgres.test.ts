import { testWithDbt } from './compare/suites.ts';

testWithDbt('postgres');

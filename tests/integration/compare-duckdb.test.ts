import { testWithDbt } from './compare/suites.ts';

testWithDbt('duckdb');

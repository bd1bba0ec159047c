import type { WarehouseDefinition } from '../definition.ts';
import { duckdbConnector } from './connector.ts';
import { duckdbDialect } from './dialect.ts';

export const duckdb: WarehouseDefinition = {
  dialect: duckdbDialect,
  connector: duckdbConnector,
  workflow: {
    isLocalFile: true,
    usualSecrets: [],
    install: `      # SignalForge cannot open a file written by DuckDB 2.
      - run: pip install 'dbt-core<2' dbt-duckdb 'duckdb<2'
`,
  },
};

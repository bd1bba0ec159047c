import type { Dialect } from '../core/types/warehouse.ts';
import { bigquery } from './bigquery/index.ts';
import { databricks } from './databricks/index.ts';
import { duckdb } from './duckdb/index.ts';
import { postgres } from './postgres/index.ts';
import { snowflake } from './snowflake/index.ts';

export const WAREHOUSES = { bigquery, databricks, duckdb, postgres, snowflake } as const;

/** dbt's `type` for a warehouse that is supported. */
export type Adapter = keyof typeof WAREHOUSES;
export const ADAPTERS = Object.keys(WAREHOUSES) as readonly Adapter[];

export function isAdapter(type: string | null | undefined): type is Adapter {
  return ADAPTERS.some((adapter) => adapter === type);
}

/** Another warehouse's SQL is read as DuckDB's, the most permissive grammar here. */
export function dialectFor(adapter: string | null): Dialect {
  return (isAdapter(adapter) ? WAREHOUSES[adapter] : duckdb).dialect;
}

import type { RawRow } from '../driver.ts';

export type StatementKind = 'SELECT' | 'CREATE' | 'DROP';

export interface EngineConnection {
  /** With `only`, anything but a single statement of that kind is refused before it runs. */
  run(sql: string, only?: StatementKind): Promise<RawRow[]>;
  interrupt(): void;
}

/** An open database: in this process through npm's driver, or in the Python that runs dbt. */
export interface Engine {
  connect(): Promise<EngineConnection>;
  /** Closes its connections too. */
  close(): Promise<void>;
}

/** DuckDB's own options, as text. */
export type EngineOptions = Readonly<Record<string, string>>;

export const NOT_ONE_STATEMENT = 'Only a single query may run.';
export const WRONG_KIND = 'Only a SELECT may run.';

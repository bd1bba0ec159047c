import type { Dialect } from '../core/types/warehouse.ts';
import type { ConnectorFactory } from './driver.ts';

/** What the workflow that `init` writes needs for one warehouse. The texts are indented YAML. */
export interface WorkflowParts {
  /** It is built whole in the job, so there is no production to defer to. */
  readonly isLocalFile: boolean;
  /** The variables that a profile usually reads, for a project that has no profile yet. */
  readonly usualSecrets: readonly string[];
  readonly install: string;
  readonly permission?: string;
  readonly signIn?: string;
}

/** All that the rest of the program knows of one kind of warehouse. */
export interface WarehouseDefinition {
  readonly dialect: Dialect;
  readonly connector: ConnectorFactory;
  /** Loads a driver that is slow to load, and connects to nothing. */
  readonly preload?: () => void;
  readonly workflow: WorkflowParts;
}

export function pipInstall(adapter: string): string {
  return `      - run: pip install 'dbt-core<2' dbt-${adapter}\n`;
}

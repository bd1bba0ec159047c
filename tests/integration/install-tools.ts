// Installs ahead of time what the integration tests would install on first use.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { isolatedEnv } from '../support/run.ts';
import { hasJava } from './support/databricks.ts';
import { pythonOf, venv } from './support/tools.ts';

// The first analysis compiles Google's analyzer, and keeps the result.
execFileSync(
  await pythonOf('bigquery'),
  ['-c', 'from google_analyzer import analyze; analyze("select 1", {})'],
  { cwd: join(import.meta.dirname, 'emulators'), env: isolatedEnv(), stdio: 'inherit' },
);
for (const toolset of ['dbt', 'dbt-duckdb2', 'snowflake', 'linters'] as const) await venv(toolset);
if (hasJava()) await venv('databricks');

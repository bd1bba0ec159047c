import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { delimiter, dirname, join } from 'node:path';
import { proxiedFetch } from '../../../src/core/proxy.ts';
import { isolatedEnv, scratchDir } from '../../support/run.ts';
import { freePort, LOOPBACK, startServer } from './server.ts';
import { pythonOf } from './tools.ts';

const TOKEN = 'loopback-only-token';
const CATALOG = 'spark_catalog';
const { JAVA_HOME, SIGNALFORGE_SPARK_PORT } = process.env;

/** Spark 4 needs Java 17 or later. */
export function hasJava(): boolean {
  const { stderr } = spawnSync(JAVA_HOME ? join(JAVA_HOME, 'bin', 'java') : 'java', ['-version']);
  return Number(/version "(\d+)/.exec(String(stderr))?.[1]) >= 17;
}

/**
 * Real Spark behind Databricks' API: see emulators/databricks_server.py. To save its start while
 * working on these tests, run that script yourself and set SIGNALFORGE_SPARK_PORT.
 */
export async function startSpark() {
  const port = SIGNALFORGE_SPARK_PORT ?? String(await freePort());
  const origin = `http://${LOOPBACK}:${port}`;
  const patientFetch = proxiedFetch({}, { waitsForever: true });

  async function ask(path: string, body: object = {}): Promise<any> {
    const response = await patientFetch(`${origin}/test/${path}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${TOKEN}` },
      body: JSON.stringify(body),
    });
    const reply: any = await response.json();
    if (!response.ok) throw new Error(reply.message);
    return reply;
  }
  const sql = (statement: string) => ask('sql', { sql: statement });

  async function start() {
    const python = await pythonOf('databricks');
    const script = join(import.meta.dirname, '..', 'emulators', 'databricks_server.py');
    const PATH = [dirname(python), process.env.PATH].join(delimiter);
    const env = { ...isolatedEnv(), PATH, JAVA_HOME };
    return startServer([python, script, port], () => sql('select 1'), { cwd: scratchDir(), env });
  }
  const stop = SIGNALFORGE_SPARK_PORT ? async () => undefined : await start();

  return {
    stop,
    /** Every statement that came through the API, with its state. */
    log: (): Promise<any[]> => ask('log'),
    rowsThroughSdk: (query: string): Promise<string[][]> => ask('sdk', { sql: query }),
    kindsOf: (texts: string[]): Promise<('query' | 'other' | 'invalid')[]> =>
      ask('kinds', { texts }),
    /** Real dbt, on this same Spark. */
    dbt: (dir: string, args: string[]) => ask('dbt', { dir, args }),
    /** An empty schema of its own, which needs no stopping. */
    async newEngine() {
      const schema = `ci_${randomUUID().slice(0, 8)}`;
      await sql(`create schema ${schema}`);
      const profile = {
        type: 'databricks',
        host: origin,
        http_path: '/sql/1.0/warehouses/abc123',
        token: TOKEN,
        catalog: CATALOG,
        schema,
      };
      return { profile, database: CATALOG, schema, sql, stop: async () => undefined };
    },
  };
}

export type Spark = Awaited<ReturnType<typeof startSpark>>;

import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { makeProject } from '../support/project.ts';
import { entry, ROOT, run, scratchDir } from '../support/run.ts';
import { serve } from '../support/warehouse.ts';
import { toolPath } from './support/tools.ts';

/** A Python that has `apache-airflow`, which is too large to install on every run. */
const python = process.env.SIGNALFORGE_AIRFLOW_PYTHON;

test.skipIf(!python)(
  'the example DAG retries on tier 3 alone',
  { timeout: 1_200_000 },
  async () => {
    const project = await makeProject({
      models: { orders: 'select 1 as id union all select 1' },
      files: {
        'models/orders.yml':
          'models: [{name: orders, columns: [{name: id, data_tests: [unique]}]}]',
      },
    });
    const home = scratchDir();
    const exits = join(home, 'exits');
    // The real command, with its exit code noted.
    const command = `#!/bin/sh\n"${process.execPath}" "${entry('cli')}" "$@"\ncode=$?\nprintf $code >> "${exits}"\nexit $code\n`;
    writeFileSync(join(home, 'signalforge'), command);
    chmodSync(join(home, 'signalforge'), 0o755);
    const env = {
      PATH: [home, dirname(python!), dirname(await toolPath('dbt')), process.env.PATH].join(':'),
      AIRFLOW_HOME: home,
      AIRFLOW__CORE__DAGS_FOLDER: join(ROOT, 'examples', 'airflow'),
      AIRFLOW__CORE__LOAD_EXAMPLES: 'false',
      AIRFLOW__USAGE_DATA_COLLECTION__ENABLED: 'false',
      AIRFLOW__API__HOST: '127.0.0.1',
      AIRFLOW__CORE__HOSTNAME_CALLABLE: 'socket.gethostname',
      SCARF_ANALYTICS: 'false',
      PYTHONDONTWRITEBYTECODE: '1',
      DBT_PROJECT_DIR: project.dir,
      SIGNALFORGE_RETRY_SECONDS: '1',
    };
    const airflow = (args: string[], more = {}) =>
      run(python!, ['-m', 'airflow', ...args], { env: { ...env, ...more } });
    const migrated = await airflow(['db', 'migrate']);
    expect(migrated.code, migrated.stderr).toBe(0);

    async function night(config: string, more = {}) {
      project.write('signalforge.yml', `probe: {enabled: false}\n${config}`);
      writeFileSync(exits, '');
      const { code, stdout, stderr } = await airflow(['dags', 'test', 'signalforge_nightly'], more);
      return { passed: code === 0, exits: readFileSync(exits, 'utf8'), log: stdout + stderr };
    }

    const first = await night('');
    expect(first, first.log.slice(-6000)).toMatchObject({ passed: true, exits: '0' });
    expect(existsSync(join(project.dir, '.signalforge', 'previous.json'))).toBe(true);
    const gated = await night('gate: {findings: true}');
    expect(gated).toMatchObject({ passed: false, exits: '2' });
    expect(gated.log).toContain('Nothing new since the previous run');
    expect(await night('gate: [')).toMatchObject({ passed: false, exits: '1' });

    const { origin } = await serve(() => [
      401,
      { type: 'error', error: { type: 'authentication_error' } },
    ]);
    const outage = await night('', { ANTHROPIC_API_KEY: 'test-key', ANTHROPIC_BASE_URL: origin });
    expect(outage).toMatchObject({ passed: false, exits: '333' });
  },
);

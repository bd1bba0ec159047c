import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { editedProject, reviewEdit, source, type Edited } from '../support/compare.ts';
import { scratchDir } from '../support/run.ts';

const ORDERS = `select order_id, amount from ${source('orders')}\n`;
const EDITED = `${ORDERS}where order_id > 10\n`;

let edited: Edited;
beforeAll(async () => {
  edited = await editedProject({ models: { orders: ORDERS } }, { models: { orders: EDITED } });
  const args = { which: 'build', target: 'dev', vars: { day: 3 }, defer: true, state: 'prod' };
  edited.project.write('target/run_results.json', JSON.stringify({ args, results: [] }));
});

/** A stand-in for dbt that runs `script` on `compile`, with $PROJECT and $TARGET from its flags. */
function fakeDbt(script: string) {
  const dir = scratchDir();
  const file = join(dir, 'my dbt');
  const flags =
    'for a; do case "$p" in --project-dir) PROJECT=$a;; --target-path) TARGET=$a;; esac; p=$a; done';
  writeFileSync(
    file,
    `#!/bin/sh\ncase "$*" in *compile*) ;; *) exit 1;; esac\nOUT='${dir}'\n${flags}\n${script}\n`,
  );
  chmodSync(file, 0o755);
  return {
    command: `"${file}"`,
    read: (name: string) => readFileSync(join(dir, name), 'utf8'),
    dir,
  };
}

const isRunning = (pid: string) => {
  const stat = `/proc/${pid.trim()}/stat`;
  return existsSync(stat) && !/\) Z /.test(readFileSync(stat, 'utf8'));
};

it('runs dbt on a copy with the base’s files, the last command’s settings and none of our keys', async () => {
  const dbt = fakeDbt(`printf '%s\\n' "$@" >"$OUT/args"; env >"$OUT/env"
cp "$PROJECT/models/orders.sql" "$OUT"; cp '${edited.state}/manifest.json' "$TARGET"`);
  const [TMPDIR, before] = [scratchDir(), edited.project.git('status', '--short')];
  const env = {
    TMPDIR,
    GITHUB_TOKEN: 'token-1',
    'INPUT_GITHUB-TOKEN': 'token-2',
    COPY: 'token-2',
    DBT_PASSWORD: 'kept',
  };
  const review = await reviewEdit(edited, ['--dbt-command', `${dbt.command} run`], { env });

  expect(review.of('orders')).toMatchObject({ status: 'changed', rows_removed: 10 });
  expect(dbt.read('orders.sql')).toBe(ORDERS);
  expect(dbt.read('args').replaceAll('\n', ' ')).toMatch(
    /^run compile .*--target dev --vars \{"day":3\} --defer --state \/.*\/prod/,
  );
  expect(dbt.read('env')).toContain('DBT_PASSWORD=kept');
  expect(dbt.read('env')).not.toMatch(/token-\d/);
  expect(edited.project.read('models/orders.sql')).toBe(EDITED);
  expect(edited.project.git('status', '--short')).toBe(before);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

it.each([
  ['forbidden', () => 'none', /`dbt-command` is `none`/],
  ['missing', () => 'no-such-dbt', /`no-such-dbt` was not found\. Set `dbt-command`/],
  [
    'failing',
    () =>
      fakeDbt('echo "Compilation Error in model orders (models/orders.sql)"; echo a-value; exit 2')
        .command,
    /could not compile the base: Compilation Error in model orders/,
  ],
  ['silent', () => fakeDbt('true').command, /could not compile the base/],
])('a %s dbt costs only the comparison', async (_name, command, why) => {
  const review = await reviewEdit(edited, ['--dbt-command', command()]);
  expect(review.code).toBe(0);
  expect(review.of('orders')).toMatchObject({
    status: 'not-compared',
    why: expect.stringMatching(why),
  });
  expect(review.stdout).toMatch(/^### SignalForge: No findings in 1 model; 1 model not compared/);
  expect(review.stdout).not.toContain('a-value');
});

it('ends a dbt that hangs, with its children', async () => {
  const dbt = fakeDbt('sleep 600 & echo $! >"$OUT/pid"; wait');
  const TMPDIR = scratchDir();
  const config = join(scratchDir(), 'config.yml');
  writeFileSync(config, 'probe: {enabled: false}\ncompare: {total_budget_seconds: 3}');
  const review = await reviewEdit(edited, ['--dbt-command', dbt.command, '--config', config], {
    env: { TMPDIR },
  });
  expect(review.code).toBe(0);
  expect(review.of('orders').why).toMatch(
    /within 2 seconds\. Raise `compare.total_budget_seconds`/,
  );
  expect(isRunning(dbt.read('pid'))).toBe(false);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

it('leaves nothing behind when it is interrupted inside dbt', async () => {
  const dbt = fakeDbt('sleep 600 & echo $! >"$OUT/pid"; kill -TERM $PPID; wait');
  const TMPDIR = scratchDir();
  const review = await reviewEdit(edited, ['--dbt-command', dbt.command], { env: { TMPDIR } });
  expect(review.report.errors.map(({ code }) => code)).toEqual(['cancelled']);
  expect(isRunning(dbt.read('pid'))).toBe(false);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

it('does not take an edit to a header or a hook for no change', async () => {
  const models = (n: number) => ({
    header: { sql: `-- ${n}\n${ORDERS}`, config: { sql_header: `set x = ${n};` } },
    hooked: {
      sql: `-- ${n}\n${ORDERS}`,
      config: { 'post-hook': [{ sql: `delete from {{ this }} where amount = ${n}` }] },
    },
  });
  const review = await reviewEdit(
    await editedProject({ models: models(1) }, { models: models(2) }),
  );
  expect(review.report.data_changes).toMatchObject([
    { status: 'not-compared', why: expect.stringContaining('sql_header') },
    { status: 'not-compared', why: expect.stringContaining('a hook') },
  ]);
});

it('uses `state` only for SQL that is the base’s on any target', async () => {
  const byTarget = `${ORDERS}{% if target.name == 'prod' %} limit 5 {% endif %}\n`;
  const base = {
    models: { by_target: byTarget, outdated: `${ORDERS}where true\n`, plain: ORDERS },
  };
  const stale = await editedProject(base, { models: { outdated: ORDERS } });
  stale.project.commit();
  await stale.project.update({
    models: { by_target: `-- x\n${byTarget}`, outdated: EDITED, plain: EDITED },
  });
  const review = await reviewEdit(stale);
  expect(review.of('by_target').why).toMatch(/depends on the target/);
  expect(review.of('outdated').why).toMatch(/compiled from other code/);
  expect(review.of('plain').status).toBe('changed');
});

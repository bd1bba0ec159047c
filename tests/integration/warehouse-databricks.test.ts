import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { runAction } from '../support/action.ts';
import { ONE_SELECT, WRITES } from '../support/databricks.ts';
import { runCli } from '../support/run.ts';
import { confineToLoopback, openTarget, SCAN } from '../support/warehouse.ts';
import { testOnEmulator } from './compare/suites.ts';
import { expectContractRules } from './conformance/contracts.ts';
import { driverConformance } from './conformance/driver.ts';
import { expectCountsOfDbt } from './conformance/oracle.ts';
import { pipelineConformance } from './conformance/pipeline.ts';
import { expectVolumeVerdicts } from './conformance/volume.ts';
import { hasJava, startSpark, type Spark } from './support/databricks.ts';
import { projectOn } from './support/engines.ts';
import { seededTables } from './support/oracle-cases.ts';
import { configText, NO_PROBE } from './support/review.ts';

confineToLoopback();

/** Spark is slow, so the longer suites wait to be asked for. */
const ALL = Boolean(process.env.SIGNALFORGE_SPARK_ALL);
const ENDLESS = 'select sum(xxhash64(id) % 7) as total from range(100000000000)';

const ORDERS = `select id as order_id,
  named_struct('city', 'city ' || id % 4) as address,
  map('channel', if(id % 2 = 0, 'web', 'shop')) as labels,
  parse_json('{"gift": ' || (id % 5 = 0) || '}') as payload,
  transform(sequence(1, id % 3), n -> named_struct('sku', 'sku ' || n, 'price', n * 10)) as items
from range(1, 61)`;

/** The first two orders were paid twice. */
const PAYMENTS = 'select id as payment_id, id % 60 + 1 as order_id, id as amount from range(62)';
const PAID = `select o.order_id, p.amount
from {{ ref('orders') }} o left join {{ ref('payments') }} p on p.order_id = o.order_id`;

const TOP_ITEMS = `select
  o.order_id,
  item.sku,
  item.price,
  o.address,
  o.labels,
  o.payload,
  o.payload:gift::boolean as is_gift,
  aggregate(o.items, 0L, (total, each) -> total + each.price) as \`order total\`
from {{ ref('orders') }} o
lateral view explode(o.items) e as item
qualify row_number() over (partition by o.order_id order by item.price desc) = 1
`;

describe.skipIf(!hasJava())('Databricks on real Spark, which needs Java 17', () => {
  let spark: Spark;
  const newEngine = () => spark.newEngine();
  const open = async () => openTarget((await newEngine()).profile);
  const stateOf = async (sql: string) =>
    (await spark.log()).findLast(({ statement }) => statement.includes(sql))?.state;
  const reaches = (sql: string, state: string) =>
    vi.waitFor(async () => expect(await stateOf(sql)).toBe(state), { timeout: 120_000 });

  beforeAll(async () => void (spark = await startSpark()));
  afterAll(() => spark?.stop());

  describe('the driver', () => driverConformance('databricks', newEngine));
  describe('the pipeline', () => pipelineConformance('databricks', newEngine));

  test('reads the same rows from several chunks as Databricks’ SDK does', async () => {
    const sql = "select 'row ' || id as label from range(250) order by id";
    const rows = await (await open()).warehouse.query(sql, SCAN);
    expect(rows).toHaveLength(250);
    expect(rows.map(Object.values)).toEqual(await spark.rowsThroughSdk(sql));
  });

  test('hashes and spells nested values, and keeps unequal ones apart', async () => {
    const { warehouse } = await open();
    const { hash, exactText, literal } = warehouse.dialect;
    const at = (micros: number) => `array(timestamp '2024-01-01 00:00:00.00000${micros}')`;
    const pairs = [
      [hash(['null', '1']), hash(['1', 'null'])],
      [hash(["map('a', 1)"]), hash(["map('a', 2)"])],
      [hash(["parse_json('[1]')"]), hash(["parse_json('[2]')"])],
      [exactText("parse_json('1')", 'json'), exactText(`parse_json('"1"')`, 'json')],
      [exactText("array('a, b')", 'array'), exactText("array('a', 'b')", 'array')],
      [exactText(at(1), 'array'), exactText(at(2), 'array')],
      [exactText("x'fe'", 'binary'), exactText("x'ff'", 'binary')],
    ];
    const differing = pairs.map(([a, b], index) => `${a} <> ${b} as c${index}`);
    const sql = `select ${differing.join(', ')}, ${literal('${spark.master}')} as variable`;
    const [row] = await warehouse.query(sql, SCAN);
    expect(Object.values(row!)).toEqual([...pairs.map(() => true), '${spark.master}']);
  });

  test('a timeout and a stopped run each cancel the statement in Spark', async () => {
    const { warehouse, abort } = await open();
    const late = warehouse.query(`${ENDLESS} late`, { ...SCAN, timeoutSeconds: 2 });
    await expect(late).rejects.toMatchObject({ failure: 'timeout' });
    await reaches(`${ENDLESS} late`, 'CANCELED');

    const stopped = warehouse.query(`${ENDLESS} stopped`, SCAN).catch((error: unknown) => error);
    await reaches(`${ENDLESS} stopped`, 'RUNNING');
    abort();
    expect(await stopped).toMatchObject({ code: 'cancelled' });
    await reaches(`${ENDLESS} stopped`, 'CANCELED');
  });

  test('SIGTERM cancels what the command is running', async () => {
    const project = await projectOn(await newEngine(), {
      models: { slow: { sql: `${ENDLESS} signalled`, built: false } },
      config: configText(NO_PROBE),
    });
    const isScanning = async () =>
      expect(await spark.log()).toContainEqual(
        expect.objectContaining({
          statement: expect.stringMatching(/count\([^]*signalled/),
          state: 'RUNNING',
        }),
      );
    await runCli(['generate', 'slow'], {
      cwd: project.dir,
      onStart: (child) =>
        void vi.waitFor(isScanning, { timeout: 300_000, interval: 500 }).then(() => child.kill()),
    });
    await reaches('signalled', 'CANCELED');
  });

  test('the Action posts a review with a finding and a data change', async () => {
    const project = await projectOn(await newEngine(), {
      git: true,
      models: { orders: ORDERS, payments: PAYMENTS, top_orders: { sql: TOP_ITEMS, built: false } },
      config: configText({ probe: { max_faults: 3 } }),
    });
    const state = project.saveState();
    project.git('checkout', '--quiet', '-b', 'change');
    const widened = TOP_ITEMS.replace('= 1\n', '<= if(o.order_id <= 6, 2, 1)\n');
    await project.update({ models: { top_orders: widened, paid_orders: PAID } });
    project.commit();

    const inputs = { state, 'dbt-command': 'none' };
    const run = await runAction({ repo: { root: project.root }, inputs });
    expect(run.code, run.log).toBe(0);
    expect(run.report.errors).toEqual([]);
    expect(run.report.models).toMatchObject(Array(2).fill({ kept_uncertain_count: 0 }));
    expect(run.outputs, run.review).toMatchObject({ findings: '1', regressions: '1' });
    expect(run.review).toContain('`paid_orders` is not unique on `order_id`: 2 keys repeat');
    // Four of the first six orders have a second item.
    expect(run.review).toContain('`top_orders` grows from 60 to 64 rows');
    expect(run.review).toContain('A filter changed. See `top_orders.sql:12`');
  });

  test('failure counts equal those of dbt on the same Spark', async () => {
    const engine = await newEngine();
    const counts = await expectCountsOfDbt(engine, inSparkSql(await seededTables(), ALL ? 32 : 3), {
      profile: { type: 'spark', method: 'session', host: 'localhost', schema: engine.schema },
      run: async (dir, args) => {
        const { success, errors } = await spark.dbt(dir, args);
        expect(success, String(errors)).toBe(true);
      },
    });
    expect(counts).toHaveLength(ALL ? 256 : 24);
    expect(counts.filter((failures) => failures > 0).length).toBeGreaterThan(counts.length / 4);
  }, 1_800_000);

  describe.runIf(ALL)('with SIGNALFORGE_SPARK_ALL', () => {
    test('each kind of contract rule', async () => expectContractRules(await newEngine()));
    test('a volume test', async () => expectVolumeVerdicts(await newEngine()));
    describe('comparing', () =>
      testOnEmulator('databricks', async () => {
        const engine = await newEngine();
        for (const name of ['raw', 'prod'])
          await engine.sql(`drop schema if exists ${name} cascade`);
        return engine;
      }));
  });

  test('Spark’s own parser agrees on what is one SELECT', async () => {
    expect(await spark.kindsOf(ONE_SELECT)).toEqual(ONE_SELECT.map(() => 'query'));
    expect(await spark.kindsOf(WRITES)).toEqual(WRITES.map(() => 'other'));
  });

  test('every statement above was a query, tagged as ours', async () => {
    const ours = (await spark.log()).filter(({ wait_timeout }) => wait_timeout === '0s');
    const texts = [...new Set<string>(ours.map(({ statement }) => statement))];
    const kinds = await spark.kindsOf(texts);
    expect(kinds).toContain('query');
    expect(texts.filter((_, at) => kinds[at] !== 'query')).toEqual([]);
    expect(new Set(ours.map(({ query_tags: [tag] }) => tag.value))).toEqual(
      new Set(['signalforge']),
    );
  });
});

/** The seeded tables with Spark's quotes and types, and the first few tests of each. */
function inSparkSql(tables: Awaited<ReturnType<typeof seededTables>>, testsEach: number) {
  const respelled = (sql: string) => sql.replaceAll('"', '`').replaceAll('varchar', 'string');
  const isWanted = (item: object) =>
    Number(/_case_(\d+)/.exec(JSON.stringify(item))![1]) < testsEach;
  return JSON.parse(JSON.stringify(tables), (key, value) => {
    // Spark compares no boolean with text, so dbt itself could not run these with quotes.
    if (value?.name === 'paid') {
      for (const { accepted_values: test } of value.data_tests)
        if (test) test.arguments.quote = false;
    }
    if (key === 'data_tests') return value.filter(isWanted);
    return typeof value === 'string' ? respelled(value) : value;
  });
}

import { beforeAll, describe, expect, it } from 'vitest';
import {
  edit,
  editedProject,
  reviewEdit,
  reviewPairs,
  source,
  type Edited,
  type Reviewed,
} from '../support/compare.ts';

const ORDERS = `select
  order_id,
  amount,
  weight,
  status
from ${source('orders')}`;

const STAGED = `with kept as (
  select * from ${source('orders')}
  where status <> 'void'
)
select
  order_id,
  amount,
  status
from kept`;

const RANKED = `select order_id,
  row_number() over (partition by customer_id order by status) as place,
  amount
from ${source('orders')}`;

const INCREMENTAL = `{{ config(materialized='incremental') }}
select order_id, amount from ${source('orders')}
{% if is_incremental() %}
where order_id > (select max(order_id) from {{ this }})
{% endif %}`;

const reversed = `(select * from ${source('orders')} order by order_id desc)`;

describe('many edits in one pull request', () => {
  let review: Reviewed & Edited;
  beforeAll(async () => {
    review = await reviewPairs(
      {
        several: edit(
          ORDERS,
          ['  amount,', '  amount * 2 as amount,'],
          ['  weight,', '  abs(weight) as weight,'],
          ['}}', '}}\nwhere order_id > 10'],
        ),
        together: edit(
          ORDERS,
          [
            'select\n',
            `with large as (\n  select order_id as large_id from ${source('orders')} where amount > 30\n)\nselect\n`,
          ],
          [
            `status\nfrom ${source('orders')}`,
            `status\nfrom ${source('orders')}\nwhere order_id in (select large_id from large)`,
          ],
        ),
        moved_filter: edit(
          STAGED,
          ["\n  where status <> 'void'", ''],
          ['from kept', "from kept\nwhere status <> 'void'"],
          ['  amount,', '  amount + 1 as amount,'],
        ),
        keyless: edit(`select status, weight from ${source('orders')}`, [
          'weight from',
          "if(status = 'open', 0, weight) as weight from",
        ]),
        wide_sum: edit(
          `select customer_id, sum(0) as total, 1 as one from ${source('orders')}\ngroup by 1`,
          ['sum(0)', 'sum(0) - 1'],
          ['by 1', 'by 1 having true'],
        ),
        retyped: edit(ORDERS, ['  amount,', '  cast(amount as varchar) as amount,']),
        stamped: edit(ORDERS.replace('weight', '1 as _loaded_at'), ['1 as', '2 as']),
        commented: edit(ORDERS, ['select', '-- All orders.\nSELECT']),
        float_order: edit(`select status, sum(weight) as w from ${source('orders')} group by 1`, [
          source('orders'),
          reversed,
        ]),
        listed: edit(
          `select customer_id, string_agg(status, ',') as s, list(amount) as l from ${source('orders')} group by 1`,
          [source('orders'), reversed],
        ),
        drawn: edit(ORDERS.replace('weight', 'random() as r, now() as t'), [
          '  amount,',
          '  amount + 0 as amount,',
        ]),
        tied: edit(RANKED, [source('orders'), reversed]),
        tied_and_changed: edit(
          RANKED,
          [source('orders'), reversed],
          ['  amount\n', '  -amount as amount\n'],
        ),
        empty: edit(`select order_id, amount from ${source('nothing')}`, [
          'amount',
          '-amount as amount',
        ]),
        counted_nothing: edit(`select count(*) as n from ${source('nothing')}`, [
          'count(*)',
          'count(amount)',
        ]),
        branch: edit(INCREMENTAL, ['order_id >', 'order_id >=']),
        reshaped: edit(ORDERS, ['  weight,', '  1 as one,']),
        below_same: edit(ORDERS, ['  amount,', '  amount * 1 as amount,']),
      },
      {
        config: { compare: { ignore_columns: ['_LOADED_*'] } },
        models: { never_reached: "select * from {{ ref('below_same') }}" },
      },
    );
  });

  it('counts rows and columns on the key', () => {
    expect(review.of('several')).toMatchObject({
      key: ['order_id'],
      ...{ rows_before: 100, rows_after: 90, rows_added: 0, rows_removed: 10, rows_modified: 90 },
      columns: [{ name: 'amount', status: 'changed', rows: 90, nulls_before: 0, nulls_after: 0 }],
      totals: [{ column: 'amount', change_percent: 97.8, before: null, after: null }],
    });
  });

  it('ties each difference to its line, and says which edit has no effect', () => {
    expect(review.of('several').causes.map(({ what, location }) => [location?.line, what])).toEqual(
      [
        [3, 'The SQL for `amount` changed, which changes `amount`.'],
        [7, 'The filter `order_id > 10` was added, which removes 10 rows.'],
        [4, 'The SQL for `weight` changed, with no effect on today’s data.'],
      ],
    );
  });

  it('leaves a removed column to the comparison, where nothing reads it', () => {
    expect(review.stdout).toContain(
      '`reshaped` gains the column `one` and loses the column `weight`',
    );
    expect(review.stdout).not.toContain('no longer has `weight`');
  });

  it('names edits that work only together as one cause', () => {
    expect(review.of('together').causes).toMatchObject([
      { location: { line: 10 }, together_with: [{ line: 1 }, { line: 2 }] },
    ]);
  });

  it('does not blame a filter that only moved', () => {
    const blamed = review.of('moved_filter').causes.filter(({ has_effect }) => has_effect);
    expect(blamed.map(({ location }) => location?.text)).toEqual(['  amount + 1 as amount,']);
  });

  it('compares bags of rows where there is no key', () => {
    expect(review.of('keyless')).toMatchObject({
      ...{ key: [], rows_added: 25, rows_removed: 25, rows_modified: null },
      columns: [{ name: 'weight', rows: null }],
    });
  });

  it('tells 0 from -1 in an integer sum', () => {
    expect(review.of('wide_sum').rows_modified).toBe(20);
    expect(review.of('wide_sum').causes.map(({ has_effect }) => has_effect)).toEqual([true, false]);
  });

  it('names added, removed and retyped columns', () => {
    expect(review.of('retyped').columns).toMatchObject([
      { name: 'amount', status: 'retyped', rows: 0 },
    ]);
    expect(review.of('reshaped').columns).toMatchObject([
      { name: 'one', status: 'added' },
      { name: 'weight', status: 'removed' },
    ]);
  });

  it.each([
    ['stamped', []],
    ['commented', []],
    ['float_order', []],
    ['listed', []],
    ['drawn', ['r']],
    ['tied', ['place']],
  ])('finds %s identical', (model, unstable) => {
    const columns = unstable.map((name) => ({ name, status: 'unstable' }));
    expect(review.of(model)).toMatchObject({ status: 'identical', columns, causes: [] });
  });

  it('still sees a change beside an unstable column', () => {
    expect(review.of('tied_and_changed').columns).toMatchObject([
      { name: 'amount', rows: 100 },
      { name: 'place', status: 'unstable' },
    ]);
  });

  it.each([
    ['empty', /no rows/],
    ['counted_nothing', /`nothing` has no rows/],
    ['branch', /incremental runs/],
  ])('does not claim to have compared %s', (model, why) => {
    expect(review.of(model)).toMatchObject({
      status: 'not-compared',
      why: expect.stringMatching(why),
    });
  });

  it('stops below an identical model, and says that nothing changed', () => {
    expect(review.of('never_reached')).toBeUndefined();
    expect(review.stdout).toMatch(
      /^### SignalForge: .*[Dd]ata changes in 8 models; 3 models not compared/,
    );
    expect(review.stdout).toContain('`tied`: the same 100 rows. Set aside: `place`');
  });

  it.each(['several', 'keyless'])(
    'offers a query for the rows of %s that differ',
    async (model) => {
      const { query, query_path } = review.of(model);
      expect(review.project.read(query_path!)).toBe(query);
      const rows = await review.project.query(query!);
      expect(rows.length).toBe({ several: 100, keyless: 26 }[model]);
    },
  );
});

describe('downstream', () => {
  const exposure = `exposures:
  - {name: revenue, type: dashboard, owner: {name: Finance}, depends_on: ["ref('daily')"]}
  - {name: archive, type: dashboard, owner: {name: Legal}, depends_on: ["ref('further')"]}`;
  let edited: Edited;
  let review: Reviewed;
  beforeAll(async () => {
    edited = await editedProject(
      {
        config: { compare: { max_downstream: 3 } },
        models: {
          stg: ORDERS,
          inlined: {
            sql: "select order_id, status, amount from {{ ref('stg') }}",
            materialized: 'ephemeral',
          },
          statuses: "select distinct status from {{ ref('stg') }}",
          daily: {
            sql: "select status, sum(amount) as amount from {{ ref('inlined') }} group by 1",
            built: false,
          },
          far: { sql: "select * from {{ ref('daily') }}", built: false },
          further: { sql: "select * from {{ ref('far') }}", built: false },
          old_name: `select order_id, amount as total from ${source('orders')}`,
          reader: {
            sql: "select order_id, total as spent from {{ ref('old_name') }}",
            materialized: 'ephemeral',
          },
          doubled: "select order_id, spent * 2 as twice from {{ ref('reader') }}",
        },
        files: { 'models/exposures.yml': exposure },
      },
      {
        models: {
          stg: `${ORDERS}\nwhere order_id <= 50`,
          old_name: `select order_id, amount as gross from ${source('orders')}`,
          reader: {
            sql: "select order_id, gross as spent from {{ ref('old_name') }}",
            materialized: 'ephemeral',
          },
          doubled: "select order_id, spent + spent as twice from {{ ref('reader') }}",
          fresh: "select * from {{ ref('stg') }}",
        },
      },
    );
    review = await reviewEdit(edited);
  });

  it('follows the change through ephemeral and unbuilt models, up to the limit', () => {
    const states = review.report.data_changes.map(({ model_name, status }) => [model_name, status]);
    expect(Object.fromEntries(states)).toEqual({
      ...{
        stg: 'changed',
        inlined: 'changed',
        statuses: 'identical',
        daily: 'changed',
        fresh: 'new',
      },
      ...{ old_name: 'changed', reader: 'identical', doubled: 'identical' },
    });
    expect(review.report.notes.join()).toMatch(/stopped at 3 downstream models, before `far`/);
  });

  it('is in the JSON line of the model that it starts from', async () => {
    const { stdout, report, of } = await reviewEdit(edited, ['--format', 'json']);
    const lines = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toMatchObject(report.models);
    const [own, ...below] = lines.find(({ model_name }) => model_name === 'stg').data_changes;
    expect(own).toEqual(of('stg'));
    expect(new Set(below)).toEqual(new Set(['inlined', 'statuses', 'daily', 'fresh'].map(of)));
  });

  it('reaches exposures and their owners, and draws the way', () => {
    expect(review.stdout).toContain(
      'It reaches exposure `revenue` (Finance). It may reach exposure `archive` (Legal).',
    );
    expect(review.stdout).toMatch(
      /```mermaid[^`]*"statuses: identical"[^`]*"revenue"|```mermaid[^`]*"revenue"[^`]*"statuses: identical"/,
    );
  });
});

describe('a pull request that changes only a seed', () => {
  const rates = (open: number) => ({
    seeds: { rates: `select * from (values ('open', ${open}), ('closed', 2)) as t (status, rate)` },
    files: { 'seeds/rates.csv': `\uFEFFstatus,rate\r\n"open",${open}\r\nclosed,2\r\n` },
  });
  const priced = `select order_id, rate from ${source('orders')} join {{ ref('rates') }} using (status)`;
  const edited = () => editedProject({ ...rates(1), models: { priced } }, rates(5));

  it('is followed downstream, and keeps the seed’s values out of the review', async () => {
    const review = await reviewEdit(await edited());
    expect(review.of('rates')).toMatchObject({ key: ['status'], rows_modified: 1, query: null });
    expect(review.of('priced')).toMatchObject({
      rows_modified: 25,
      query: null,
      causes: [{ location: { path: 'seeds/rates.csv', line: 2 } }],
    });
    expect(review.stdout).toMatch(/^### SignalForge: Data changes in 2 models/);
  });

  it('stays tier 0 with no profile', async () => {
    const review = await reviewEdit(await edited(), ['--target', 'absent']);
    expect(review.code).toBe(0);
    expect(review.of('rates').why).toMatch(/there is no target `absent`/);
  });
});

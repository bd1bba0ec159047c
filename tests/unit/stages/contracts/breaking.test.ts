import { describe, expect, test } from 'vitest';
import type { ModelContext } from '../../../../src/core/types/model.ts';
import type { Manifest } from '../../../../src/core/types/project.ts';
import { describeImpact } from '../../../../src/sql/impact/text.ts';
import { createLineage } from '../../../../src/sql/lineage.ts';
import { loadSqlParser } from '../../../../src/sql/parser.ts';
import { findBreakingChanges } from '../../../../src/stages/contracts/index.ts';
import { dialectFor } from '../../../../src/warehouse/list.ts';
import { loadedProject, type ProjectSpec } from '../../../support/project.ts';

const parser = await loadSqlParser();
const dialect = dialectFor('duckdb');
const lineageOf = (manifest: Manifest) =>
  createLineage({ manifest, parser, dialect: dialectFor('duckdb'), columnsOf: () => null });

const sources = { orders: "select 1 as id, 5 as cents, 'a' as note" };
const from = (columns: string, parent = 'orders') =>
  `select ${columns} from {{ ref('${parent}') }}`;
const raw = (columns: string) => `select ${columns} from {{ source('raw', 'orders') }}`;
const schema = (body: string) => ({
  'models/schema.yml': `models:\n  - name: orders\n    ${body}\n`,
});

/** Reviews `orders`, with the head's columns as the warehouse has them. */
async function compare(base: ProjectSpec, head: ProjectSpec, changedPaths: string[] | null = null) {
  const state = (await loadedProject({ sources, ...base })).manifest;
  const project = await loadedProject({
    sources,
    ...head,
    models: { ...base.models, ...head.models },
    catalog: true,
  });
  const { manifest } = project;
  const lineage = lineageOf(manifest);
  const models = manifest
    .models()
    .filter(({ name }) => name === 'orders')
    .map((node) => {
      const columns = node.catalogColumns!.map(({ name, type }) => dialect.column(name, type));
      const shape = lineage.shapeOf(node.uniqueId);
      return {
        node,
        columns,
        columnsFrom: 'warehouse',
        dialect,
        lineage,
        shape,
      } as unknown as ModelContext;
    });
  const { breaking } = findBreakingChanges({ state, manifest, models, lineageOf, changedPaths });
  return breaking.map(({ severity, what, impact }) => [severity, what, impact].join(' | '));
}

describe('columns', () => {
  const orders = raw('id, cents as amount');

  test('an added column breaks nothing', async () => {
    expect(
      await compare(
        { models: { orders } },
        { models: { orders: raw('id, cents as amount, note') } },
      ),
    ).toEqual([]);
  });

  test.each(['build', 'parse'] as const)(
    'a removal breaks its readers, with a base from dbt %s',
    async (lastCommand) => {
      const models = {
        orders: `{{ config(tags=['a']) }} ${orders}`,
        wide: from('*'),
        ids: from('id'),
      };
      expect(
        await compare({ models, lastCommand }, { models: { orders: raw('id, note') } }),
      ).toEqual(['breaking | `orders` no longer has `amount`. | Model `wide`.']);
    },
  );

  test('a hook in the config of a base from dbt parse hides no removal', async () => {
    const config = `{{ config(post_hook="grant select on t to {{ var('role', 'bi') }}") }}`;
    const editManifest = ({ nodes }: any) => {
      nodes['model.shop.orders'].raw_code = `${config} ${orders}`;
    };
    const base = { models: { orders }, lastCommand: 'parse', editManifest } as const;
    expect(await compare(base, { models: { orders: raw('id') } })).toEqual([
      'warning | `orders` no longer has `amount`. | ',
    ]);
  });

  test.each([
    ['description: x', 'warning | `orders` no longer has `amount`. | '],
    ['access: public', 'breaking | `orders` no longer has `amount`. It is a public model. | '],
    [
      'config: {contract: {enforced: true}}',
      'breaking | `orders` no longer has `amount`. Its contract is enforced. | ',
    ],
  ])('with no known reader and %s', async (body, expected) => {
    const base = { models: { orders }, files: schema(body) };
    expect(await compare(base, { models: { orders: raw('id') } })).toEqual([expected]);
  });

  test('a contract’s column whose name is in quotes has not gone', async () => {
    const columns = `columns: [{name: '"id"', data_type: int}, {name: '"note"', data_type: int}]`;
    const files = schema(`config: {contract: {enforced: true}}\n    ${columns}`);
    expect(await compare({ models: { orders: raw('*') }, files }, {})).toEqual([
      'breaking | `orders` changes `note` from `int` to `VARCHAR`. Its contract is enforced. | ',
    ]);
  });

  test.each(['total', 'total as amount'])(
    'a reader that now selects %s is not affected',
    async (columns) => {
      const head = { models: { orders: raw('id, cents as total'), report: from(columns) } };
      expect(await compare({ models: { orders, report: from('amount') } }, head)).toEqual([
        'warning | `orders` renames `amount` to `total`. | ',
      ]);
    },
  );

  test('a new type is claimed only where the base has a catalog', async () => {
    const head = { models: { orders: raw('id::bigint as id, cents::varchar as amount') } };
    expect(await compare({ models: { orders } }, head)).toEqual([]);
    expect(await compare({ models: { orders }, catalog: true }, head)).toEqual([
      'warning | `orders` changes `amount` from `INTEGER` to `VARCHAR`. | ',
    ]);
  });

  test('where the base’s SQL cannot be read, a column that was only ever in the YAML is not missed', async () => {
    const files = schema('columns: [{name: amount}, {name: never_built}]');
    const base = {
      models: { orders: `{% if true %}${orders}{% endif %}` },
      files,
      lastCommand: 'parse',
    } as const;
    expect(await compare(base, { models: { orders: raw('id') }, files })).toEqual([
      'warning | `orders` no longer has `amount`. | ',
    ]);
  });
});

describe('models', () => {
  const files = {
    'models/e.yml':
      'exposures: [{name: board, type: dashboard, owner: {email: a@example.com}, depends_on: ["ref(\'old\')"]}]',
  };
  const base = { models: { old: raw('id') }, files };
  const head = { models: { old: { sql: raw('id'), enabled: false } } };

  test('a removed model names the exposure that read it', async () => {
    expect(await compare(base, head, ['models/old.sql'])).toEqual([
      'breaking | The model `old` is removed or disabled, so its table is no longer built. | Exposure `board` (owner: a@example.com).',
    ]);
  });

  test('a model that the base gained after the branch was made is not blamed on it', async () => {
    expect(await compare(base, head, ['models/other.sql'])).toEqual([]);
  });

  test('a new name for the same table breaks nothing', async () => {
    expect(
      await compare(base, {
        models: { ...head.models, renamed: { sql: raw('id'), alias: 'old' } },
      }),
    ).toEqual([]);
  });
});

test.each([
  ['unique', '', 'is removed or disabled'],
  ['unique', 'unique: {config: {enabled: false}}', 'is removed or disabled'],
  ['unique', 'unique: {config: {severity: warn}}', 'it now only warns'],
  ['unique', 'unique: {config: {where: id > 1}}', 'it now runs only where `id > 1`'],
  ['unique', "unique: {config: {error_if: '> 10'}}", 'it now fails only at `> 10`'],
  [
    'accepted_values: {values: [1]}',
    'accepted_values: {values: [1, 2]}',
    'it accepts 1 more value',
  ],
  ['accepted_values: {values: [1, 2]}', 'accepted_values: {arguments: {values: [2]}}', null],
  ['unique: {config: {severity: warn}}', 'unique', null],
])('the test %j becoming %j: %s', async (before, after, expected) => {
  const spec = (test: string) => ({
    models: { orders: raw('id') },
    files: schema(`columns: [{name: id, data_tests: [${test}]}]`),
  });
  expect(await compare(spec(before), spec(after))).toEqual(
    expected ? [expect.stringContaining(expected)] : [],
  );
});

test('impact follows the column, and says "may" where lineage ends', async () => {
  const { manifest } = await loadedProject({
    sources,
    models: {
      orders: raw('id, cents as amount'),
      totals: from('id, amount * 2 as doubled'),
      ids: from('id', 'totals'),
      report: from('sum(doubled) as revenue', 'totals'),
      forecast: { sql: from('id'), python: 'def model(dbt, session): pass' },
      chart: from('id', 'forecast'),
    },
    editManifest(raw) {
      const on = (id: string) => ({ depends_on: { nodes: [id] } });
      const measures = [
        { name: 'sales', expr: 'doubled' },
        { name: 'orders', expr: 'id' },
      ];
      raw.semantic_models = {
        'semantic_model.shop.s': { name: 's', measures, ...on('model.shop.totals') },
      };
      raw.metrics = Object.fromEntries(
        measures.map(({ name }) => [
          `metric.shop.${name}`,
          { name, type_params: { measure: { name } }, ...on('semantic_model.shop.s') },
        ]),
      );
    },
  });
  const impact = (name: string, column: string | null) =>
    describeImpact({
      manifest,
      lineage: lineageOf(manifest),
      nodeId: `model.shop.${name}`,
      column,
    });

  expect(impact('orders', 'amount')).toBe(
    'Models `totals` and `report`; semantic model `s`; metric `sales`. It may also reach models `forecast` and `chart`.',
  );
  expect(impact('totals', null)).toBe(
    'Models `ids` and `report`; semantic model `s`; metrics `sales` and `orders`.',
  );
  expect(impact('report', 'revenue')).toBeNull();
});

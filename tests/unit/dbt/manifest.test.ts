import { rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../src/core/limits.ts';
import { loadProject, loadState } from '../../../src/dbt/project.ts';
import { loadedProject, makeProject, type ProjectSpec } from '../../support/project.ts';
import { folderWith, refusal, SAVED_FORMS } from './support.ts';

const ORDERS = 'model.shop.orders';
const manifestOf = async (spec: ProjectSpec) => (await loadedProject(spec)).manifest;
const small = (spec: ProjectSpec = {}) =>
  makeProject({ build: false, models: { orders: "select 'é' as id" }, ...spec });

describe('the file', () => {
  it.each(['1.5.0', '1.6.0', '1.7.0', '1.8.0', '1.12.0', '2.0.0'])(
    'loads from dbt %s',
    async (dbtVersion) => {
      const models = { a: { sql: 'select 1', package: 'audit' }, orders: 'select 1' };
      expect(await manifestOf({ dbtVersion, models })).toMatchObject({
        projectName: 'shop',
        dbtVersion,
      });
    },
  );

  it.each([
    ['manifest/v20', undefined],
    ['manifest/v8', 'manifest-unsupported'],
    ['manifest/v13', 'manifest-unsupported'],
    ['catalog/v1', 'manifest-invalid'],
  ])('answers the schema %s with %s', async (schema, code) => {
    const project = await small({
      editManifest: (m) =>
        (m.metadata.dbt_schema_version = `https://schemas.getdbt.com/dbt/${schema}.json`),
    });
    expect(
      await project.load().then(
        () => undefined,
        (error) => error.code,
      ),
    ).toBe(code);
  });

  it.each(SAVED_FORMS)('may be saved with %s', async (_name, save) => {
    const project = await small();
    project.write('target/manifest.json', save(project.read('target/manifest.json')));
    expect((await project.load()).manifest.node(ORDERS)?.rawCode).toBe("select 'é' as id");
  });

  it('is refused in a legacy code page, which would garble its SQL', async () => {
    const project = await small();
    project.write(
      'target/manifest.json',
      Buffer.from(project.read('target/manifest.json'), 'latin1'),
    );
    expect((await refusal(project.load)).message).toContain('is not UTF-8');
  });

  it('may hold the NaN and Infinity that Python writes', async () => {
    const meta = { max: 'INF', note: 'a: NaN, "b": Infinity,' };
    const project = await small({ models: { orders: { sql: 'select 1', meta } } });
    const text = project.read('target/manifest.json');
    project.write('target/manifest.json', text.replaceAll('"INF"', '-Infinity'));
    expect((await project.load()).manifest.node(ORDERS)?.meta).toEqual({ ...meta, max: null });
  });

  it.each([
    ['manifest', ''],
    ['manifest', '{"metadata": {"dbt_'],
    ['manifest', 'null'],
    ['manifest', '{"nodes": {}}'],
    ['catalog', '{"nodes'],
    ['run_results', '[]'],
  ])('refuses a %s.json of %j by name', async (name, text) => {
    const project = await small();
    project.write(`target/${name}.json`, text);
    expect(await refusal(project.load)).toMatchObject({
      code: 'manifest-invalid',
      where: join(project.dir, 'target', `${name}.json`),
    });
  });

  it('is refused unread past the size limit, and reported when missing', async () => {
    const project = await small();
    truncateSync(project.manifestPath, LIMITS.artifactBytes + 1);
    expect((await refusal(project.load)).code).toBe('input-too-large');
    rmSync(project.manifestPath);
    expect((await refusal(project.load)).code).toBe('manifest-missing');
    expect((await refusal(() => loadState(folderWith({})))).fix).toContain('--state');
  });

  it('may be named by its folder', async () => {
    const project = await small();
    const manifestPath = project.saveState();
    rmSync(project.manifestPath);
    const { manifest } = await loadProject({ dir: project.dir, manifestPath, env: {} });
    expect(manifest.models()).toHaveLength(1);
  });

  it('checks a node only when it is used', async () => {
    const manifest = await manifestOf({
      models: { orders: 'select 1', broken: 'select 1' },
      editManifest: (m) => (m.nodes['model.shop.broken'].raw_code = 5),
    });
    expect(manifest.ref('orders')?.uniqueId).toBe(ORDERS);
    const error = await refusal(() => manifest.ref('broken'));
    expect(error.violations).toEqual([expect.stringContaining('raw_code')]);
  });
});

describe('nodes', () => {
  it('cover every kind of model, and leave out disabled ones', async () => {
    const manifest = await manifestOf({
      sources: { events: 'select 1' },
      models: {
        base: { sql: "select * from {{ source('raw', 'events') }}", materialized: 'ephemeral' },
        orders: {
          sql: "{{ config(materialized='incremental', unique_key='id') }} select * from {{ ref('base') }}",
          alias: 'Order Facts',
        },
        scores: { sql: 'select 1', python: 'def model(dbt, session): pass' },
        off: { sql: 'select 1', enabled: false },
      },
    });
    expect(manifest.models()).toMatchObject([
      { name: 'base', relationName: null, parentIds: ['source.shop.raw.events'] },
      { name: 'orders', identifier: 'Order Facts', materialized: 'incremental', uniqueKey: ['id'] },
      { name: 'scores', language: 'python', path: 'models/scores.py' },
    ]);
    expect(manifest.children('model.shop.base').map((node) => node.name)).toEqual(['orders']);
    expect(manifest.source('raw', 'events')?.relationName).toBe('"shop"."raw"."events"');
    expect([manifest.ref('off'), manifest.ref('events'), manifest.node('constructor')]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  it('resolve as ref() does: the latest version, and the root project first', async () => {
    const manifest = await manifestOf({
      packages: ['dbt_utils'],
      models: {
        people_v1: { sql: 'select 1', name: 'people', version: 1 },
        people_v2: { sql: 'select 1', name: 'people', version: 2 },
        theirs: { sql: 'select 1', name: 'orders', package: 'audit' },
        orders: 'select 1',
      },
      files: { 'models/schema.yml': 'models: [{name: people, latest_version: 1}]' },
    });
    expect(
      [
        manifest.ref('people'),
        manifest.ref('people', { version: '2' }),
        manifest.ref('people', { version: '3' }),
        manifest.ref('orders'),
        manifest.ref('orders', { package: 'audit' }),
      ].map((node) => node?.uniqueId),
    ).toEqual([
      'model.shop.people.v1',
      'model.shop.people.v2',
      undefined,
      ORDERS,
      'model.audit.orders',
    ]);
    expect(['dbt_utils', 'dbt_expectations'].map(manifest.hasPackage)).toEqual([true, false]);
  });

  it.each(['shop://models\\marts\\s.yml', 'models/marts/s.yml'])(
    'read the patch path %s',
    async (patch_path) => {
      const manifest = await manifestOf({
        models: { orders: 'select 1' },
        editManifest: (m) =>
          Object.assign(m.nodes[ORDERS], {
            patch_path,
            original_file_path: 'models\\marts\\orders.sql',
          }),
      });
      expect(manifest.node(ORDERS)).toMatchObject({
        path: 'models/marts/orders.sql',
        patchPath: 'models/marts/s.yml',
      });
    },
  );

  it('merge a column’s tags and meta with its config, and gather constraints', async () => {
    const yaml = `models:
  - name: orders
    config: {contract: {enforced: true}}
    constraints: [{type: primary_key, columns: [id, Order]}]
    columns:
      - name: Order
        quote: true
        data_type: int
        tags: [a]
        meta: {signalforge: {sample: false}}
        config: {tags: pii, meta: {owner: x, signalforge: {ignore: [z]}}}
        constraints: [{type: check, expression: "1 > 0"}]`;
    const manifest = await manifestOf({
      models: { orders: 'select 1' },
      files: { 'models/s.yml': yaml },
    });
    expect(manifest.node(ORDERS)).toMatchObject({
      contractEnforced: true,
      declaredColumns: [
        {
          name: 'Order',
          quote: true,
          dataType: 'int',
          tags: ['a', 'pii'],
          meta: { owner: 'x', signalforge: { sample: false, ignore: ['z'] } },
        },
      ],
      constraints: [
        { type: 'check', columns: ['Order'], expression: '1 > 0' },
        { type: 'primary_key', columns: ['id', 'Order'], expression: null },
      ],
    });
  });

  it.each(['1.7.0', '1.11.0'])(
    'recover a description’s doc() call from dbt %s',
    async (dbtVersion) => {
      const manifest = await manifestOf({
        dbtVersion,
        models: { orders: 'select 1' },
        files: {
          'models/docs.md': '{% docs state %}\nWhere it is.\n{% enddocs %}',
          'models/s.yml': `models:
  - name: orders
    columns:
      - {name: a, description: '{{ doc("state") }}'}
      - {name: b, description: 'Before. {{ doc("state") }}'}
      - {name: c}`,
        },
      });
      const calls = manifest.node(ORDERS)?.declaredColumns.map((column) => column.docCall);
      expect(calls).toEqual(["{{ doc('state') }}", "Before. {{ doc('state') }}", null]);
    },
  );

  it('take catalog columns in the warehouse’s order', async () => {
    const project = await small();
    const columns = {
      B: { name: 'B', type: 'INT', index: 2 },
      7: { name: '7', type: 'INT', index: 3 },
      a: { name: 'a', type: 'TEXT', index: 1 },
    };
    project.write('target/catalog.json', JSON.stringify({ nodes: { [ORDERS]: { columns } } }));
    const names = (await project.load()).manifest.node(ORDERS)?.catalogColumns?.map((c) => c.name);
    expect(names).toEqual(['a', 'B', '7']);
  });

  it.each([
    ['build', 'success', 'built'],
    ['run', 'error', 'failed'],
    ['build', 'skipped', 'failed'],
    ['compile', 'success', 'compiled'],
    ['generate', 'success', 'unknown'],
  ])('after `%s` with status %s count as %s', async (which, status, lastRun) => {
    const project = await small();
    const results = [{ unique_id: ORDERS, status }];
    project.write('target/run_results.json', JSON.stringify({ args: { which }, results }));
    expect((await project.load()).manifest.node(ORDERS)?.lastRun).toBe(lastRun);
  });

  it.each([
    ['both were parsed before it was written', -60, -60, 'select 2'],
    ['the model was parsed again since', 60, -60, null],
    ['an ephemeral parent was parsed again since', -60, 60, null],
  ])(
    'take SQL that the manifest lacks from compiled/ or not, where %s',
    async (_case, own, parent, sql) => {
      const now = Date.now() / 1000;
      const manifest = await manifestOf({
        lastCommand: 'parse',
        models: {
          base: { sql: 'select 1', materialized: 'ephemeral' },
          orders: "select * from {{ ref('base') }}",
        },
        files: { 'target/compiled/shop/models/orders.sql': 'select 2' },
        editManifest(m) {
          Object.assign(m.nodes[ORDERS], { created_at: now + own, path: 'orders.sql' });
          m.nodes['model.shop.base'].created_at = now + parent;
        },
      });
      expect(manifest.models().map((model) => model.compiledCode)).toEqual([null, sql]);
    },
  );
});

it('lists exposures, semantic models and metrics with what they read', async () => {
  const manifest = await manifestOf({
    models: { orders: 'select 1' },
    files: {
      'models/s.yml': `exposures: [{name: board, owner: {email: a@example.com}, depends_on: ["ref('orders')"]}]
semantic_models:
  - {name: sales, model: "ref('orders')", entities: [{name: id}], measures: [{name: total, expr: amount}]}`,
    },
    editManifest: (m) =>
      (m.metrics['metric.shop.revenue'] = {
        name: 'revenue',
        type_params: { measure: { name: 'total' } },
        depends_on: { nodes: ['semantic_model.shop.sales'] },
      }),
  });
  expect(manifest.consumers()).toMatchObject([
    { kind: 'exposure', owner: 'a@example.com', dependsOn: [ORDERS], expressions: null },
    { kind: 'semantic_model', dependsOn: [ORDERS], expressions: ['id', 'amount'] },
    { kind: 'metric', name: 'revenue', expressions: ['amount'] },
  ]);
});

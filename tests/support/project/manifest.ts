import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { parseYaml } from '../../../src/core/yaml.ts';
import { injectCtes, inlineConfig, macrosCalled, render, renderNode } from './compile.ts';
import { genericTestSql, readGenericTest } from './generic-tests.ts';
import { modelsOf, textFiles, type FullSpec } from './spec.ts';

const digest = (kind: string, text: string) => createHash(kind).update(text).digest('hex');

const TEST_CONFIG = {
  materialized: 'test',
  severity: 'ERROR',
  where: null,
  fail_calc: 'count(*)',
  warn_if: '!= 0',
  error_if: '!= 0',
};

/** A manifest in dbt's shape, and the SQL that gives each model's rows. */
export function buildManifest(spec: FullSpec) {
  const [major, minor] = spec.dbtVersion.split('.').map(Number) as [number, number];
  const release = major * 100 + minor;
  const manifest: any = {
    metadata: {
      dbt_schema_version: `https://schemas.getdbt.com/dbt/manifest/v${Math.min(12, release - 96)}.json`,
      dbt_version: spec.dbtVersion,
      project_name: release > 105 ? spec.name : undefined,
      project_id: digest('md5', spec.name),
      adapter_type: spec.adapter,
    },
    nodes: {},
    sources: {},
    macros: {},
    docs: {},
    exposures: {},
    metrics: {},
    semantic_models: {},
    disabled: {},
  };
  const templates = new Map<any, string>();
  const yamlFiles = textFiles(spec, /^(?!\.).*\/.*\.ya?ml$/).map(([path, text]) => ({
    path,
    value: readYaml(text),
  }));
  const listed = (section: string) =>
    yamlFiles.flatMap(({ path, value }) =>
      [value?.[section] ?? []].flat().map((entry: any) => ({ ...entry, file: path })),
    );
  const mark = { bigquery: '`', databricks: '`', snowflake: '' }[spec.adapter] ?? '"';
  const quote = (name: string) => mark + name + mark;
  const relation = (schema: string, name: string) =>
    [spec.database, schema, name].map(quote).join('.');

  function add(section: string, type: string, name: string, path: string, more: any = {}) {
    const node = {
      unique_id: `${type}.${more.package_name ?? spec.name}.${name}`,
      resource_type: type,
      name,
      package_name: spec.name,
      original_file_path: path,
      depends_on: { nodes: [], macros: [] },
      ...more,
      config: { enabled: true, tags: [], meta: {}, ...more.config },
    };
    if (node.config.enabled) manifest[section][node.unique_id] = node;
    else manifest.disabled[node.unique_id] = [node];
    return node;
  }

  /** From 1.12, dbt hashes a file with its runs of white space collapsed. */
  function source(text: string) {
    const hashed = release >= 112 ? text.trim().replace(/\s+/g, ' ') : text.trim();
    return {
      raw_code: text.trim(),
      checksum: { name: 'sha256', checksum: digest('sha256', hashed) },
    };
  }

  function describe(text: unknown) {
    const blocks: string[] = [];
    const doc = (...args: string[]) => {
      blocks.push(`doc.${spec.name}.${args.at(-1)}`);
      return manifest.docs[blocks.at(-1)!]?.block_contents ?? '';
    };
    const description = render(String(text ?? ''), { doc });
    return { description, ...(release >= 110 && { doc_blocks: blocks }) };
  }

  function applyYaml(node: any, entry: any, ref: string) {
    Object.assign(node, describe(entry?.description), { columns: {} });
    node.meta = { ...entry?.meta, ...node.config.meta };
    node.tags = [entry?.tags ?? [], node.config.tags].flat();
    node.constraints = entry?.constraints ?? [];
    node.patch_path = entry && !node.source_name ? `${node.package_name}://${entry.file}` : null;
    if (!entry) return;
    const addTests = (holder: any, column?: string) => {
      for (const item of node.config.enabled ? (holder.data_tests ?? holder.tests ?? []) : []) {
        addGenericTest(readGenericTest(item, column), node, ref, entry.file, column);
      }
    };
    for (const { tests, data_tests, ...column } of entry.columns ?? []) {
      if (column.name === undefined) continue;
      const name = String(column.name);
      node.columns[name] = { meta: {}, tags: [], ...column, name, ...describe(column.description) };
      const quoted = spec.adapter === 'bigquery' ? `\`${name}\`` : `"${name}"`;
      addTests({ tests, data_tests }, column.quote ? quoted : name);
    }
    addTests(entry);
  }

  function addGenericTest(test: any, node: any, ref: string, file: string, column?: string) {
    const { name, namespace, kwargs, config } = test;
    const { column_name: tested, ...rest } = kwargs;
    const values = Object.keys(rest)
      .sort()
      .flatMap((key) => rest[key]);
    const slug = [tested ?? [], values].flat().map((part) => String(part).replace(/\W+/g, '_'));
    const label =
      test.customName ?? [namespace ?? [], name, node.name, slug.join('__')].flat().join('_');
    const hash = digest('md5', JSON.stringify([node.unique_id, test])).slice(-10);
    const added = add('nodes', 'test', label, file, {
      unique_id: `test.${spec.name}.${label}.${hash}`,
      config: { ...TEST_CONFIG, ...config },
      raw_code: `{{ ${namespace ? `${namespace}.` : ''}test_${name}(**_dbt_generic_test_kwargs) }}`,
      checksum: { name: 'none', checksum: '' },
      column_name: column ?? null,
      attached_node: node.source_name ? null : node.unique_id,
      test_metadata: {
        name,
        namespace,
        kwargs: { ...kwargs, model: `{{ get_where_subquery(${ref}) }}` },
      },
    });
    added.depends_on.macros.push(`macro.${namespace ?? 'dbt'}.test_${name}`);
    const sql = genericTestSql(test, ref);
    if (sql === null) added.depends_on.nodes.push(node.unique_id);
    else if (added.config.enabled) templates.set(added, sql);
  }

  for (const name of ['dbt', ...spec.packages]) {
    add('macros', 'macro', 'placeholder', 'macros/placeholder.sql', { package_name: name });
  }
  for (const [path, text] of textFiles(spec, /^macros\/.*\.sql$/)) {
    for (const [sql, name] of text.matchAll(/\{%-?\s*macro\s+(\w+).*?endmacro\s*-?%\}/gs)) {
      add('macros', 'macro', name!, path, { macro_sql: sql });
    }
  }
  const macros = Object.values<any>(manifest.macros);
  for (const macro of macros) {
    macro.depends_on.macros = macrosCalled(macro.macro_sql ?? '', macros).map((m) => m.unique_id);
  }
  for (const [path, text] of textFiles(spec, /\.md$/)) {
    for (const [, name, body] of text.matchAll(/\{%\s*docs\s+(\w+)\s*%\}(.*?)\{%\s*enddocs/gs)) {
      add('docs', 'doc', name!, path, { block_contents: body!.trim() });
    }
  }

  const rows = new Map<any, string>();
  for (const [key, sql] of Object.entries(spec.sources)) {
    const [name, sourceName = 'raw'] = key.split('.').reverse() as [string, string?];
    const parent = listed('sources').find((entry) => entry.name === sourceName);
    const entry = parent?.tables?.find((table: any) => table.name === name);
    const node = add('sources', 'source', name, parent?.file ?? 'models/sources.yml', {
      unique_id: `source.${spec.name}.${sourceName}.${name}`,
      source_name: sourceName,
      source_meta: parent?.meta ?? {},
      identifier: name,
      database: spec.database,
      schema: sourceName,
      relation_name: relation(sourceName, name),
      config: entry?.config,
    });
    applyYaml(node, entry && { ...entry, file: parent.file }, `source('${sourceName}', '${name}')`);
    rows.set(node, sql);
  }
  for (const [name, sql] of Object.entries(spec.seeds)) {
    const entry = listed('seeds').find((entry) => entry.name === name);
    const node = add('nodes', 'seed', name, `seeds/${name}.csv`, {
      alias: name,
      database: spec.database,
      schema: spec.schema,
      relation_name: relation(spec.schema, name),
      config: { materialized: 'seed', ...entry?.config },
    });
    applyYaml(node, entry, `ref('${name}')`);
    rows.set(node, sql);
  }

  const models = modelsOf(spec);
  const unbuilt = new Set<any>();
  for (const model of models) {
    const { name, version, materialized, enabled, tags, meta } = model;
    const shared = listed('models').find((entry) => entry.name === name);
    const entry = shared && forVersion(shared, version);
    const given = JSON.parse(JSON.stringify({ materialized, enabled, tags, meta }));
    const inline = inlineConfig(model.sql);
    const config = {
      materialized: 'table',
      ...entry?.config,
      ...inline,
      ...model.config,
      ...given,
    };
    const alias = model.alias ?? config.alias ?? (version ? `${name}_v${version}` : name);
    const schema = model.schema ?? spec.schema;
    const versions = models.filter((other) => other.name === name).map((m) => Number(m.version));
    const owner = model.package ?? spec.name;
    const node = add('nodes', 'model', name, model.path, {
      unique_id: `model.${owner}.${name}${version ? `.v${version}` : ''}`,
      package_name: owner,
      alias,
      database: spec.database,
      schema,
      relation_name: config.materialized === 'ephemeral' ? null : relation(schema, alias),
      language: model.python ? 'python' : 'sql',
      version: version ?? null,
      latest_version: version ? (entry?.latest_version ?? Math.max(...versions)) : null,
      access: entry?.access ?? config.access ?? 'protected',
      contract: { enforced: config.contract?.enforced ?? false },
      config,
      ...source(model.text),
    });
    applyYaml(node, entry, `ref('${name}'${version ? `, version='${version}'` : ''})`);
    if (node.config.enabled) templates.set(node, model.sql.trim());
    if (model.built === false) unbuilt.add(node);
  }

  const testPaths = (spec.projectFile?.['test-paths'] as string[] | undefined) ?? ['tests'];
  for (const [path, text] of textFiles(
    spec,
    RegExp(`^(${testPaths.join('|')})/(?!generic/).*\\.sql$`),
  )) {
    const config = { ...TEST_CONFIG, ...inlineConfig(text) };
    const node = add('nodes', 'test', basename(path, '.sql'), path, { config, ...source(text) });
    if (node.config.enabled) templates.set(node, text.trim());
  }
  for (const [section, type] of [
    ['exposures', 'exposure'],
    ['semantic_models', 'semantic_model'],
  ] as const) {
    for (const { file, depends_on: refs, ...entry } of listed(section)) {
      const node = add(section, type, entry.name, file, entry);
      for (const ref of refs ?? [entry.model]) renderNode(node, `{{ ${ref} }}`, manifest);
    }
  }

  const rendered = new Map([...templates].map(([n, text]) => [n, renderNode(n, text, manifest)]));
  for (const node of rendered.keys()) {
    const sql = injectCtes(node, rendered, manifest);
    if (spec.lastCommand !== 'parse')
      node.compiled_code = node.language === 'python' ? node.raw_code : sql;
    if (node.resource_type === 'model' && node.relation_name && !unbuilt.has(node))
      rows.set(node, sql);
  }
  return { manifest, rows };
}

/** A file that a test broke on purpose describes nothing. */
function readYaml(text: string): any {
  try {
    return parseYaml(text, { file: 'schema.yml', code: 'schema-file-invalid' }).value;
  } catch {
    return null;
  }
}

function forVersion(entry: any, version: unknown) {
  const own = entry.versions?.find((item: any) => String(item.v) === String(version));
  if (!own) return entry;
  const { include = 'all', exclude = [] } = own.columns?.find((c: any) => c.include) ?? {};
  const named = own.columns?.filter((column: any) => column.name) ?? [];
  const inherited = (entry.columns ?? []).filter(
    ({ name }: any) =>
      (!Array.isArray(include) || include.includes(name)) &&
      !exclude.includes(name) &&
      !named.some((column: any) => column.name === name),
  );
  const config = { ...entry.config, ...own.config };
  return { ...entry, ...own, config, columns: [...inherited, ...named] };
}

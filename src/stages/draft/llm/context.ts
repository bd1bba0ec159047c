import { columnOf, findColumn, referenceTo } from '../../../checks/index.ts';
import { clip, sqlForPrompt } from '../../../core/prompt.ts';
import type { Briefing } from '../../../core/types/llm.ts';
import type { ModelContext, Table } from '../../../core/types/model.ts';
import type { DbtNode, ExistingTest, Manifest } from '../../../core/types/project.ts';
import type { Draft, TestSpec } from '../../../core/types/tests.ts';
import { sameName } from '../../../core/words.ts';
import { declaredColumn, nameKey } from '../declared.ts';
import { relevantSql } from './neighbour-sql.ts';

const MAX_CHILDREN = 8;
const MAX_TERMS = 40;
const MAX_KEYS = 20;
const MAX_NEIGHBOUR_COLUMNS = 60;
const MAX_NEIGHBOUR_TESTS = 30;
const MAX_DOC_CHARS = 500;
const MAX_TEST_CHARS = 600;

const docOf = (text: string | undefined): string | undefined =>
  text?.trim() ? clip(text.trim(), MAX_DOC_CHARS) : undefined;

const declaredDoc = (node: DbtNode, column: string): string | undefined =>
  docOf(declaredColumn(node, column)?.description);

/** A test in as few tokens as still say what it asserts. */
export function specLine(spec: TestSpec, manifest: Manifest): string {
  switch (spec.type) {
    case 'accepted_values':
      return `accepted_values(${spec.column}: ${spec.values.join(', ')})`;
    case 'relationships': {
      const parent = manifest.node(spec.to);
      const to = parent ? referenceTo(parent, manifest) : spec.to;
      return `relationships(${spec.column} -> ${to}.${spec.field})`;
    }
    case 'unique_combination':
      return `unique_combination(${spec.columns.join(', ')})`;
    case 'row_count_between':
      return `row_count_between(${spec.min}, ${spec.max})`;
    case 'row_count_anomaly_by_period':
      return `${spec.type}(${spec.date_column}, ${spec.period})`;
    case 'custom_sql':
      return spec.sql;
    default:
      return `${spec.type}(${spec.column})`;
  }
}

function argumentText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(argumentText).join(', ')}]`;
  return Object.entries(value)
    .map(([key, item]) => `${key}=${argumentText(item)}`)
    .join(', ');
}

function testLine(test: ExistingTest, manifest: Manifest): string {
  const asWritten =
    test.macro === null ? test.rawCode : `${test.macro}(${argumentText(test.args)})`;
  const line = test.spec ? specLine(test.spec, manifest) : asWritten;
  return clip(test.where ? `${line} where ${test.where}` : line, MAX_TEST_CHARS);
}

function visibleTests(node: DbtNode, manifest: Manifest, briefing: Briefing): ExistingTest[] {
  const tests = manifest.testsOf(node.uniqueId);
  return tests.filter(({ column }) => !briefing.isSkipped(node.uniqueId, column ?? undefined));
}

function neighbour(
  node: DbtNode,
  { columns, sql }: { columns: readonly object[]; sql: string | undefined },
  manifest: Manifest,
  briefing: Briefing,
): object {
  const tests = visibleTests(node, manifest, briefing).filter(({ macro }) => macro !== null);
  return {
    ref: referenceTo(node, manifest),
    description: docOf(node.description),
    sql,
    columns: columns.slice(0, MAX_NEIGHBOUR_COLUMNS),
    tests: tests.slice(0, MAX_NEIGHBOUR_TESTS).map((test) => testLine(test, manifest)),
  };
}

/** The columns that the model reads come first, in case the parent is too wide to show whole. */
function parentOf({ node, columns }: Table, model: ModelContext, briefing: Briefing): object {
  const { manifest } = model.project;
  if (briefing.isSkipped(node.uniqueId)) return { ref: referenceTo(node, manifest) };
  const reads = model.shape?.reads.filter(({ nodeId }) => nodeId === node.uniqueId) ?? [];
  const read = new Set(reads.map(({ column }) => column.toLowerCase()));
  const rank = (name: string): number => (read.has(name.toLowerCase()) ? 0 : 1);
  const shown = columns
    .filter(({ name }) => !briefing.isSkipped(node.uniqueId, name))
    .sort((a, b) => rank(a.name) - rank(b.name))
    .slice(0, MAX_NEIGHBOUR_COLUMNS)
    .map(({ name, type }) => ({
      name,
      type: type || undefined,
      description: declaredDoc(node, name),
    }));
  const sql = relevantSql(node, manifest, read, model.parents.length);
  return neighbour(node, { columns: shown, sql }, manifest, briefing);
}

function documentedColumns(
  node: DbtNode,
  briefing: Briefing,
): { name: string; description?: string }[] {
  return node.declaredColumns
    .filter(
      // One rendered from this run's settings would be copied into what the LLM writes.
      ({ name, description, descriptionVaries }) =>
        description.trim() && !descriptionVaries && !briefing.isSkipped(node.uniqueId, name),
    )
    .map(({ name, description }) => ({ name, description: docOf(description) }));
}

/** What the rest of the project says of columns named like the model's, and whose key each is. */
function terminology(model: ModelContext, others: readonly DbtNode[], briefing: Briefing): object {
  const { manifest } = model.project;
  const ours = new Set(model.columns.map(({ name }) => name.toLowerCase()));
  const terms = new Map<string, object>();
  const keys: object[] = [];
  for (const node of others) {
    if (!node.declaredColumns.some(({ name }) => ours.has(nameKey(name)))) continue;
    const ref = referenceTo(node, manifest);
    for (const { name, description } of documentedColumns(node, briefing)) {
      const term = nameKey(name);
      if (ours.has(term) && !terms.has(term)) terms.set(term, { name, in: ref, description });
    }
    for (const { spec } of manifest.testsOf(node.uniqueId)) {
      const isOurs = spec?.type === 'unique' && findColumn(model.columns, spec.column);
      if (isOurs) keys.push({ ref, key: spec.column });
    }
  }
  return {
    terms_elsewhere: [...terms.values()].slice(0, MAX_TERMS),
    keys_elsewhere: keys.slice(0, MAX_KEYS),
  };
}

/** All that the LLM is told of the model. It holds nothing read from the warehouse's rows. */
export function draftContext(
  model: ModelContext,
  rules: Draft,
  briefing: Briefing,
): Record<string, unknown> {
  const { node, project } = model;
  const { manifest } = project;
  const visible = (nodes: readonly DbtNode[]): DbtNode[] =>
    nodes
      .filter(({ uniqueId }) => !briefing.isSkipped(uniqueId))
      .sort((a, b) => (a.uniqueId < b.uniqueId ? -1 : 1));
  const children = visible(manifest.children(node.uniqueId)).slice(0, MAX_CHILDREN);
  const shown = new Set([node.uniqueId, ...node.parentIds, ...children.map((c) => c.uniqueId)]);
  const others = visible(manifest.nodes()).filter(({ uniqueId }) => !shown.has(uniqueId));
  const ours = new Set(model.columns.map(({ name }) => name.toLowerCase()));
  const inherited = new Map(rules.docs.map(({ column, text }) => [column, docOf(text)]));

  return {
    model: node.name,
    dialect: model.dialect.adapter,
    materialized: node.materialized,
    description: docOf(node.description),
    sql: sqlForPrompt(node, manifest),
    columns: model.columns
      .filter(({ name }) => !briefing.isSkipped(node.uniqueId, name))
      .map(({ name, sql, type }) => ({
        name,
        sql: sameName(sql, name) ? undefined : sql,
        type: type || undefined,
        description: declaredDoc(node, name) ?? inherited.get(name),
      })),
    tests: visibleTests(node, manifest, briefing).map((test) => testLine(test, manifest)),
    tests_drafted: rules.tests
      .filter(({ spec }) => !briefing.isSkipped(node.uniqueId, columnOf(spec) ?? undefined))
      .map(({ spec, asserts }) => asserts ?? clip(specLine(spec, manifest), MAX_TEST_CHARS)),
    parents: model.parents.map((parent) => parentOf(parent, model, briefing)),
    children: children.map((child) =>
      neighbour(
        child,
        {
          columns: documentedColumns(child, briefing),
          sql: relevantSql(child, manifest, ours, children.length),
        },
        manifest,
        briefing,
      ),
    ),
    ...terminology(model, others, briefing),
  };
}

import { findColumn } from '../../../checks/index.ts';
import { replaceReferences } from '../../../checks/references.ts';
import { problemWithVolume, volumeSpec } from '../../../checks/volume/settings.ts';
import { clip } from '../../../core/prompt.ts';
import type { Briefing } from '../../../core/types/llm.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { Rejected, TestSpec, TestType } from '../../../core/types/tests.ts';
import { NUMERIC_KINDS, type Column, type Dialect } from '../../../core/types/warehouse.ts';
import { code, sameName } from '../../../core/words.ts';
import { uniquenessOf } from '../key-columns.ts';
import type { Evidence } from './evidence.ts';
import type { TestItem } from './reply.ts';

const MAX_SLUG_CHARS = 48;
const MAX_NAME_CHARS = 80;
const NUMBER = /^-?\d+(\.\d+)?$/;

export type Guard = (
  sql: string,
) => { ok: true } | { ok: false; why: string; missingNode?: string };

/** What a reply's items are checked against. */
export interface Scope {
  readonly model: ModelContext;
  readonly briefing: Briefing;
  readonly evidence: Evidence;
  readonly guard: Guard;
  readonly excludedTypes: readonly TestType[];
}

/** Why one item of a reply cannot be used. */
export class Unusable extends Error {
  readonly reason: Rejected['reason'];

  constructor(why: string, reason: Rejected['reason'] = 'invalid') {
    super(why);
    this.reason = reason;
  }
}

const named = (name: string): string => code(clip(name, MAX_NAME_CHARS));

function noSuchColumn(name: string, table: string): Unusable {
  const problem = name.trim() === '' ? 'it names no' : `${named(name)} is not a`;
  return new Unusable(`${problem} column of ${code(table)}`);
}

export function realColumn(name: string, { model, briefing }: Scope): Column {
  const column = findColumn(model.columns, name.trim());
  if (!column) throw noSuchColumn(name, model.node.name);
  if (briefing.isSkipped(model.node.uniqueId, column.name)) {
    throw new Unusable(`${code(column.name)} is left out by ${code('skip_draft')}`);
  }
  return column;
}

/** Checks a drafted test against the project. Throws `Unusable`. SQL is not yet guarded. */
export function specOf(item: TestItem, scope: Scope): TestSpec {
  if (scope.excludedTypes.includes(item.type)) {
    throw new Unusable(`${code(item.type)} is in ${code('llm.exclude_tests')}`);
  }
  switch (item.type) {
    case 'not_null':
    case 'unique':
      return { type: item.type, column: realColumn(item.column, scope).name };
    case 'accepted_values':
      return acceptedValues(realColumn(item.column, scope), item.values, scope);
    case 'relationships':
      return relationships(item, scope);
    case 'unique_combination':
      return keySpec(item.columns, scope);
    case 'row_count_between':
      return rowCount(item.min, item.max);
    case 'row_count_anomaly_by_period':
      return volume(item, scope);
    case 'custom_sql':
      return customSql(item, scope);
  }
}

export function keySpec(names: readonly string[], scope: Scope): TestSpec {
  const columns = [...new Set(names.map((name) => realColumn(name, scope).name))];
  if (columns.length === 0) throw new Unusable('it names no column');
  return uniquenessOf(columns);
}

/** dbt puts each value in quotes and escapes nothing. */
function preEscaped(value: string, { traits }: Dialect): string {
  const text = traits.hasBackslashEscapes ? value.replaceAll('\\', '\\\\') : value;
  return text.replaceAll("'", traits.escapedApostrophe);
}

function acceptedValues(column: Column, drafted: readonly string[], scope: Scope): TestSpec {
  const values = [...new Set(drafted)];
  const spec = { type: 'accepted_values', column: column.name } as const;
  if (values.length === 0) throw new Unusable('it lists no value');
  if (column.kind === 'boolean') throw new Unusable('a boolean can hold no other value');
  // The reason names no value: one that is in no input may have come from a sampled row.
  if (!values.every((value) => scope.evidence.supports(value))) {
    throw new Unusable('it lists a value that is not in the SQL, the docs or a business rule');
  }
  if (!NUMERIC_KINDS.includes(column.kind)) {
    const escaped = values.map((value) => preEscaped(value, scope.model.dialect));
    return { ...spec, values: escaped, quote: true };
  }
  if (!values.every((value) => NUMBER.test(value) && Number.isSafeInteger(parseInt(value)))) {
    throw new Unusable(`${code(column.name)} holds numbers, and it lists other values`);
  }
  return { ...spec, values: values.map(Number), quote: false };
}

function referencedNode(
  to: string,
  { node, project: { manifest } }: ModelContext,
): DbtNode | undefined {
  const call = to.replace(/^\s*\{\{|\}\}\s*$/g, '').trim();
  const [sourceName = '', table = ''] = call.split('.');
  let found = manifest.ref(call) ?? manifest.source(sourceName, table);
  replaceReferences(`{{ ${call} }}`, node, manifest, (referenced) => {
    found = referenced;
    return '';
  });
  return found;
}

function relationships(item: Extract<TestItem, { type: 'relationships' }>, scope: Scope): TestSpec {
  const { model } = scope;
  const column = realColumn(item.column, scope).name;
  const target = referencedNode(item.to, model);
  if (!target) {
    throw new Unusable(
      `it refers to ${named(item.to)}, which the manifest lacks`,
      'requires-future-data',
    );
  }
  const table = [model, ...model.parents].find(({ node }) => node.uniqueId === target.uniqueId);
  const allColumns = table?.columnsFrom === 'warehouse' ? table.columns : target.catalogColumns;
  const known = [...(table?.columns ?? []), ...(allColumns ?? []), ...target.declaredColumns];
  const field = known.find(({ name }) => sameName(name, item.field))?.name;
  // The field is pasted into SQL, so one that nothing confirms must at least be a plain name.
  if (field === undefined && (allColumns || !/^[a-z_]\w*$/i.test(item.field))) {
    throw noSuchColumn(item.field, target.name);
  }
  if (target.uniqueId === model.node.uniqueId && sameName(item.field, column)) {
    throw new Unusable('it compares a column with itself');
  }
  return { type: 'relationships', column, to: target.uniqueId, field: field ?? item.field };
}

function rowCount(min: number | null, max: number | null): TestSpec {
  if ((min ?? 0) < 0 || (max ?? Infinity) < (min ?? 0))
    throw new Unusable('no count is within its bounds');
  if (!min && max === null) throw new Unusable('every count is within its bounds');
  return { type: 'row_count_between', min, max };
}

function volume(item: Extract<TestItem, { date_column: string }>, scope: Scope): TestSpec {
  const column = realColumn(item.date_column, scope);
  const spec = volumeSpec(column, scope.model.dialect, item);
  const problem = problemWithVolume(spec, column);
  if (problem !== null) throw new Unusable(problem);
  const where = item.where?.trim();
  if (!where) return spec;
  // The filter must be one whole condition, with or without parentheses around it.
  for (const condition of [where, `(${where}\n)`]) {
    const verdict = scope.guard(`select 1 from {{ this }} where ${condition}`);
    if (!verdict.ok) throw new Unusable(`its filter was refused, because ${verdict.why}`);
  }
  if (/\{[{%#]|\bselect\b/i.test(where)) throw new Unusable('its filter reads another table');
  return { ...spec, where };
}

function customSql(item: Extract<TestItem, { type: 'custom_sql' }>, scope: Scope): TestSpec {
  const sql = item.sql.trim().replace(/\s*;$/, '');
  const words = new Set(sql.toLowerCase().match(/[\p{L}\p{N}_]+/gu));
  // Throws for a column that `skip_draft` leaves out.
  for (const { name } of scope.model.columns)
    if (words.has(name.toLowerCase())) realColumn(name, scope);
  const slug = item.name
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '_')
    .slice(0, MAX_SLUG_CHARS)
    .replace(/^_|_$/g, '');
  const column = findColumn(scope.model.columns, item.column ?? '')?.name ?? null;
  return { type: 'custom_sql', slug: slug || 'invariant', sql, column };
}

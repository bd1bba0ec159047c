import type { DbtNode, Project } from '../core/types/project.ts';
import type { TestSpec, TestType } from '../core/types/tests.ts';
import type { Column } from '../core/types/warehouse.ts';
import { sameName, unquoted } from '../core/words.ts';
import type { DbtForm, TestTypeDefinition } from './test-type.ts';
import { acceptedValues } from './types/accepted-values.ts';
import { customSql } from './types/custom-sql.ts';
import { notNull } from './types/not-null.ts';
import { relationships } from './types/relationships.ts';
import { rowCountAnomaly } from './types/row-count-anomaly.ts';
import { rowCountBetween } from './types/row-count-between.ts';
import { uniqueCombination } from './types/unique-combination.ts';
import { unique } from './types/unique.ts';

const DEFINITIONS: { readonly [T in TestType]: TestTypeDefinition<T> } = {
  not_null: notNull,
  unique,
  accepted_values: acceptedValues,
  relationships,
  unique_combination: uniqueCombination,
  row_count_between: rowCountBetween,
  row_count_anomaly_by_period: rowCountAnomaly,
  custom_sql: customSql,
};

export function definitionOf(spec: TestSpec): TestTypeDefinition<TestType> {
  return DEFINITIONS[spec.type] as TestTypeDefinition<TestType>;
}

export function findColumn(columns: readonly Column[], name: string): Column | undefined {
  const bare = unquoted(name);
  return (
    columns.find((column) => column.name === bare) ??
    columns.find((column) => sameName(column.name, bare))
  );
}

/** The one column that a test is filed under, if any. */
export function columnOf(spec: TestSpec): string | null {
  return 'column' in spec ? spec.column : null;
}

export function columnsOf(spec: TestSpec): readonly string[] | null {
  return definitionOf(spec).columns(spec);
}

/** Equal for two tests that a person would not want side by side. */
export function specKey(spec: TestSpec): string {
  const identity = definitionOf(spec).identity(spec);
  const folded = identity.map((part) =>
    typeof part === 'string' && spec.type !== 'custom_sql' ? unquoted(part).toLowerCase() : part,
  );
  return JSON.stringify([spec.type, ...folded]);
}

export function testLabel(spec: TestSpec, asserts?: string): string {
  return asserts ?? definitionOf(spec).label(spec);
}

export function baseArtifactId(spec: TestSpec): string {
  const column = columnOf(spec);
  return column === null ? `test.model.${spec.type}` : `test.column.${column}.${spec.type}`;
}

/** `columns` are the model's, so that names are quoted where they must be. */
export function dbtForm(
  spec: TestSpec,
  project: Project,
  node: DbtNode,
  columns: readonly Column[] = [],
): DbtForm {
  const column = (name: string): string => findColumn(columns, name)?.sql ?? name;
  return definitionOf(spec).dbtForm(spec, { project, node, column });
}

export function testsAKey(spec: TestSpec | null): boolean {
  return spec?.type === 'unique' || spec?.type === 'unique_combination';
}

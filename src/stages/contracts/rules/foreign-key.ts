import { findColumn } from '../../../checks/index.ts';
import type { Plan } from '../../../core/types/checks.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import { code, sameName, unquoted } from '../../../core/words.ts';
import { nodesNamed } from '../match.ts';
import type { TableName } from './rule.ts';

function quotedInYaml({ declaredColumns }: DbtNode): string[] {
  return declaredColumns.flatMap(({ name, quote }) =>
    quote || unquoted(name) !== name ? unquoted(name) : [],
  );
}

function fieldSql(field: string, parent: DbtNode, model: ModelContext): string {
  const { dialect } = model;
  const described = [model, ...model.parents].find(({ node }) => node.uniqueId === parent.uniqueId);
  const known = described && findColumn(described.columns, field);
  if (known) return known.sql;
  const stored =
    /^["`](.*)["`]$/.exec(field)?.[1] ??
    parent.catalogColumns?.find(({ name }) => sameName(name, field))?.name ??
    quotedInYaml(parent).find((name) => sameName(name, field));
  const parts =
    stored === undefined ? field.split('.').map((part) => dialect.fold(part)) : [stored];
  return parts.map((part) => dialect.column(part, '').sql).join('.');
}

function parentOf({ table, schema }: TableName, { project }: ModelContext): DbtNode | string {
  const [parent, another] = nodesNamed(project.manifest, table, schema);
  if (!parent) return `The project has no model, seed, snapshot or source called ${code(table)}.`;
  return another ? `Several tables of the project are called ${code(table)}.` : parent;
}

/**
 * Counts the rows whose `keys` match no row of the parent. As in SQL's own foreign keys, a row with
 * a null in its key is let through. Gives a sentence where the key cannot be checked.
 */
export function orphansPlan(
  model: ModelContext,
  keys: readonly string[],
  to: TableName | DbtNode,
  fields: readonly string[],
): Plan | string {
  const parent = 'uniqueId' in to ? to : parentOf(to, model);
  if (typeof parent === 'string') return parent;
  if (keys.length !== fields.length) return 'Its two sides do not have the same number of columns.';
  const numbered = (columns: readonly string[]): string =>
    columns.map((column, index) => `${column} as key_${index}`).join(', ');
  const parentKeys = fields.map((field) => fieldSql(field, parent, model));
  const present = keys.map((key) => `${key} is not null`).join(' and ');
  const equal = keys.map((_, index) => `sf_child.key_${index} = sf_parent.key_${index}`);
  return {
    shape: 'query',
    nodeIds: [parent.uniqueId],
    rowWise: true,
    sql: (sources) => `select sf_child.key_0
from (select ${numbered(keys)} from ${sources.self} sf_rows where ${present}) sf_child
left join (select ${numbered(parentKeys)} from ${sources.node(parent.uniqueId)} sf_rows) sf_parent
  on ${equal.join(' and ')}
where sf_parent.key_0 is null`,
  };
}

import { posix } from 'node:path';
import { findColumn } from '../../checks/index.ts';
import { referencedIds } from '../../checks/references.ts';
import type { Check, Measurements, Plan } from '../../core/types/checks.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Constraint, DbtNode } from '../../core/types/project.ts';
import type { ContractRuleResult, Drift } from '../../core/types/report.ts';
import { code, count, joinWords } from '../../core/words.ts';
import { orphansPlan } from './rules/foreign-key.ts';
import { tableIn, type TableName } from './rules/rule.ts';

interface ConstraintCheck {
  readonly check: Check;
  readonly constraint: Constraint;
  readonly failure: (failures: number) => string;
}

/** dbt leaves `to` as a `ref()` until it compiles the model, and then it is a relation's name. */
function tableOf(
  written: string,
  { node, project: { manifest } }: ModelContext,
): DbtNode | TableName {
  const call = written.replace(/^\{\{|\}\}$/g, '');
  const [id = ''] = referencedIds(`{{ ${call} }}`, { ...node, uniqueId: '' }, manifest);
  return (
    manifest.node(id) ??
    manifest.nodes().find(({ relationName }) => relationName === written) ??
    tableIn(written)
  );
}

/** Before dbt 1.9 the other side is an expression, such as `marts.customers (id)`. */
function referenced({
  to,
  toColumns = [],
  expression,
}: Constraint): { table: string; fields: readonly string[] } | null {
  if (to && toColumns.length > 0) return { table: to, fields: toColumns };
  const [, table, fields] = /^\s*(\{\{.*\}\}|[^()]+?)\s*\(([^()]+)\)/s.exec(expression ?? '') ?? [];
  return table && fields ? { table, fields: fields.split(',').map((field) => field.trim()) } : null;
}

/** Gives a sentence in place of checks where the constraint cannot be checked. */
function checksOf(
  model: ModelContext,
  constraint: Constraint,
  index: number,
): ConstraintCheck[] | string {
  const { type, expression } = constraint;
  const keys = constraint.columns.flatMap((name) => findColumn(model.columns, name)?.sql ?? []);
  // A missing column is drift of its own.
  if (keys.length < constraint.columns.length) return [];
  const make = (plan: Plan, failure: ConstraintCheck['failure']): ConstraintCheck => {
    const columns = type === 'check' ? null : keys;
    const check = { id: `constraint.${index}.${plan.shape}`, plan, where: null, columns };
    return { check, constraint, failure };
  };

  if (type === 'check' && expression !== null) {
    const plan = { shape: 'rows', predicate: `not (${expression}\n)` } as const;
    return [make(plan, (rows) => `${code(expression)} is false on ${count(rows, 'row')}`)];
  }
  if (type === 'custom') return 'SignalForge cannot check this kind of constraint.';
  if (keys.length === 0) return 'It names no column.';
  if (type === 'foreign_key') {
    const other = referenced(constraint);
    if (!other) return 'It does not name both a table and its columns.';
    const parent = tableOf(other.table, model);
    const plan = orphansPlan(model, keys, parent, other.fields);
    const name = code('uniqueId' in parent ? parent.name : parent.table);
    if (typeof plan === 'string') return plan;
    return [make(plan, (rows) => `${count(rows, 'row has', 'rows have')} no match in ${name}`)];
  }
  const predicate = keys.map((key) => `${key} is null`).join(' or ');
  const notNull = make(
    { shape: 'rows', predicate },
    (rows) => `it is null on ${count(rows, 'row')}`,
  );
  const unique = make({ shape: 'keys', keys, skipNulls: true }, (values) =>
    count(values, 'value repeats', 'values repeat'),
  );
  if (type === 'primary_key') return [notNull, unique];
  if (type === 'not_null') return [notNull];
  return type === 'unique' ? [unique] : 'It has nothing to run.';
}

function allChecks(model: ModelContext): ConstraintCheck[] {
  return model.node.constraints.flatMap((constraint, index) => {
    const checks = checksOf(model, constraint, index);
    return typeof checks === 'string' ? [] : checks;
  });
}

function constraintText({ type, columns }: Constraint): string {
  return `${code(type)} constraint${columns.length > 0 ? ` on ${joinWords(columns.map(code))}` : ''}`;
}

/** Most warehouses record a constraint and never enforce it, so it is measured like a test. */
export function constraintChecks(model: ModelContext): Check[] {
  return allChecks(model).map(({ check }) => check);
}

export function brokenConstraints(model: ModelContext, measurements: Measurements): Drift[] {
  return allChecks(model).flatMap(({ check, constraint, failure }): Drift[] => {
    const measured = measurements.get(check.id);
    if (measured?.status !== 'measured' || !measured.value) return [];
    const { columns } = constraint;
    const sample = measured.sampled ? ' in the sample' : '';
    const what = `The ${constraintText(constraint)} does not hold: ${failure(measured.value)}${sample}.`;
    return [{ severity: 'warning', column: columns.join(', '), what }];
  });
}

/** Where the model has no rows to read, the review already says that nothing was tested. */
export function uncheckedConstraints(
  model: ModelContext,
  measurements: Measurements,
  projectPath: string,
): ContractRuleResult[] {
  if (model.columnsFrom !== 'warehouse') return [];
  const whyUnmeasured = ({ check }: ConstraintCheck): string[] => {
    const measured = measurements.get(check.id);
    const failed = measured?.status === 'unmeasured' && measured.cause !== 'empty';
    return failed ? [`It could not be measured: ${measured.why}.`] : [];
  };
  return model.node.constraints.flatMap((constraint, index) => {
    const checks = checksOf(model, constraint, index);
    const [why] = typeof checks === 'string' ? [checks] : checks.flatMap(whyUnmeasured);
    if (why === undefined) return [];
    return {
      file: posix.join(projectPath, model.node.patchPath ?? model.node.path),
      line: null,
      column: constraint.columns.length === 1 ? constraint.columns.join() : null,
      rule: `the ${constraintText(constraint)}`,
      status: 'unchecked' as const,
      why,
      owner: null,
      advisory: false,
    };
  });
}

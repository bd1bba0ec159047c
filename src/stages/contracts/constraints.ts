import { findColumn } from '../../checks/index.ts';
import type { Check, Measurements, Plan } from '../../core/types/checks.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Constraint } from '../../core/types/project.ts';
import type { Drift } from '../../core/types/report.ts';
import { code, count, joinWords } from '../../core/words.ts';

interface ConstraintCheck {
  readonly check: Check;
  readonly constraint: Constraint;
  readonly failure: (failures: number) => string;
}

function checksOf(model: ModelContext, constraint: Constraint, index: number): ConstraintCheck[] {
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
  if (keys.length === 0) return [];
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
  return type === 'unique' ? [unique] : [];
}

function allChecks(model: ModelContext): ConstraintCheck[] {
  return model.node.constraints.flatMap((constraint, index) => checksOf(model, constraint, index));
}

/** Most warehouses record a constraint and never enforce it, so it is measured like a test. */
export function constraintChecks(model: ModelContext): Check[] {
  return allChecks(model).map(({ check }) => check);
}

export function brokenConstraints(model: ModelContext, measurements: Measurements): Drift[] {
  return allChecks(model).flatMap(({ check, constraint, failure }): Drift[] => {
    const measured = measurements.get(check.id);
    if (measured?.status !== 'measured' || !measured.value) return [];
    const { type, columns } = constraint;
    const on = columns.length > 0 ? ` on ${joinWords(columns.map(code))}` : '';
    const sample = measured.sampled ? ' in the sample' : '';
    const what = `The ${code(type)} constraint${on} does not hold: ${failure(measured.value)}${sample}.`;
    return [{ severity: 'warning', column: columns.join(', '), what }];
  });
}

import type { DbtNode } from '../../../../core/types/project.ts';
import type { Rows, TableRows, Value, ValueOf } from '../../../../core/types/query.ts';
import { isCall, isConstant, isLiteral, membership, required } from '../../../../sql/values.ts';

/** The values that are meant to tell rows apart. With none, there is one row. */
export interface Key {
  readonly values: readonly Value[];
  /** A clause on why this is the key. */
  readonly reason: string;
  /** It rests on a name alone. */
  readonly guessed?: boolean;
  /** It is the list of a GROUP BY or DISTINCT, which may hold more than the key. */
  readonly grouped?: boolean;
  /** A join on the way could repeat it. */
  readonly atRisk?: boolean;
  /** The model might as well be meant to repeat it. */
  readonly doubted?: boolean;
}

/** What reading the keys of one model's SQL needs to know of the project. */
export interface KeyContext {
  readonly node: DbtNode;
  readonly nodeOf: (table: TableRows) => DbtNode | null;
  /** The keys of a parent, the main one first. */
  readonly tableKeys: (table: TableRows) => readonly Key[];
  /** The output columns that stand for a value. */
  readonly outputsFor: (value: Value) => readonly string[];
  /** The output columns whose names say that they identify the model's rows. */
  readonly namedKeys: readonly string[];
  readonly keyOf: (rows: Rows, conditions: readonly Value[]) => Key | null;
}

/** The `row_number()` of a condition that keeps only the first row of each partition. */
export function dedupeWindow(condition: Value): ValueOf<'window'> | null {
  const [a, b] = condition.args.map(required);
  if (!a) return null;
  const isTrue = isCall(condition, 'is_true') || (isCall(condition, 'eq') && isLiteral(b, true));
  if (isTrue || condition.kind === 'optional') return dedupeWindow(a);
  if (condition.kind === 'case') {
    const isFlag = condition.args.length === 3 && isLiteral(b, true);
    return isFlag ? dedupeWindow(a) : null;
  }
  if (a.kind === 'case' && isCall(condition, 'eq') && a.args.length === 3 && a.args[1] === b) {
    return a.args[0] ? dedupeWindow(a.args[0]) : null;
  }
  const [numbered, limit] = isCall(condition, 'eq') && a.kind === 'literal' ? [b, a] : [a, b];
  const keepsFirst =
    (isCall(condition, 'eq', 'lte') && isLiteral(limit, 1)) ||
    (isCall(condition, 'lt') && isLiteral(limit, 2));
  return keepsFirst && numbered?.kind === 'window' && numbered.name === 'row_number'
    ? numbered
    : null;
}

/** Leaves out what the conditions fix to one value. */
export function varying(values: readonly Value[], conditions: readonly Value[]): readonly Value[] {
  const fixed = new Set(
    conditions.flatMap((condition) => {
      const options = membership(condition);
      if (options) return options.values.length === 1 ? [required(options.tested)] : [];
      return (isCall(condition, 'is_null', 'not') ? condition.args : [condition]).map(required);
    }),
  );
  return [...new Set(values)].filter((value) => !fixed.has(required(value)) && !isConstant(value));
}

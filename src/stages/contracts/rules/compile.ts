import { checkOf, findColumn, fusedExpression } from '../../../checks/index.ts';
import type { Check, Measurement, Measurements } from '../../../core/types/checks.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { Column } from '../../../core/types/warehouse.ts';
import { code, count } from '../../../core/words.ts';
import { guardSql } from '../../../sql/guard/index.ts';
import type { SqlParser } from '../../../sql/parser.ts';
import { fitsContractType } from '../column-types.ts';
import { isRowCount, withReferences } from './contract-sql.ts';
import { duplicatesSql } from './expressions.ts';
import { orphansPlan } from './foreign-key.ts';
import {
  failures,
  quantitiesOf,
  unchecked,
  holdsIf,
  type Quantity,
  type RuleResult,
} from './quantities.ts';
import type { Rule } from './rule.ts';

export interface RuleOptions {
  readonly parser: SqlParser;
  /** The rows were just built for a pull request, so their age says nothing of production. */
  readonly ciBuild: boolean;
}

export interface CompiledRule {
  readonly checks: readonly Check[];
  evaluate(measurements: Measurements): RuleResult;
}

const settled = (result: RuleResult): CompiledRule => ({ checks: [], evaluate: () => result });

/** For rules on the whole table. */
const NO_COLUMN: Column = { name: '', sql: '', quoted: false, type: '', kind: 'unknown' };
const RESULT = 'sf_result';
/** A query's measurement cannot be null, and no quantity is negative. */
const NO_VALUE = -1;

/** From the best sign of when a row was written to the weakest. */
const WRITE_TIMES = [/load|ingest|sync|insert|refresh/i, /update|modif/i, /created/i];

export function compileRule(
  rule: Rule,
  id: string,
  model: ModelContext,
  options: RuleOptions,
): CompiledRule {
  const { assertion } = rule;
  if (assertion.kind === 'unsupported') return settled(unchecked(assertion.why));
  if (assertion.kind === 'freshness' && options.ciBuild) {
    return settled(unchecked('Freshness is not judged on a CI build.'));
  }
  if (assertion.kind === 'sql') return onQuery(rule, assertion.sql, id, model, options);
  if (assertion.kind === 'expression') {
    const query = `select (\n${assertion.sql.replace(/;\s*$/, '')}\n) as ${RESULT} from {object}`;
    return onQuery(rule, query, id, model, options);
  }
  if (rule.over !== undefined) return onQuery(rule, rule.over, id, model, options);
  if (model.columnsFrom !== 'warehouse') {
    return settled(
      unchecked(`The model cannot be read: ${model.unreadable ?? 'it is not built'}.`),
    );
  }
  return onModel(rule, id, model);
}

function columnsNamed({ assertion, column }: Rule): string[] {
  const holder = assertion.kind === 'count' ? assertion.count : assertion;
  return [...(column === null ? [] : [column]), ...('columns' in holder ? holder.columns : [])];
}

function onModel(rule: Rule, id: string, model: ModelContext): CompiledRule {
  const { assertion } = rule;
  const { columns, dialect } = model;
  const missing = columnsNamed(rule).find((name) => !findColumn(columns, name));
  if (missing !== undefined) return settled(withoutColumn(rule, missing, columns));

  const column = rule.column === null ? undefined : findColumn(columns, rule.column);
  if (assertion.kind === 'exists') return settled(holdsIf(true, 'The model builds it.'));
  if (assertion.kind === 'type') {
    const type = column?.type ?? '';
    const fits = assertion.names.map((name) => fitsContractType(name, type, dialect));
    const why = `The model builds it as ${code(type)}`;
    if (fits.some((fit) => fit !== null)) return settled(holdsIf(fits.includes(true), `${why}.`));
    return settled(unchecked(`${why}, and the two types cannot be compared.`));
  }
  const target = assertion.kind === 'freshness' ? (column ?? writeTimeOf(columns)) : column;
  if (assertion.kind === 'freshness' && !target) {
    return settled(
      unchecked(`No column such as ${code('loaded_at')} says when a row was written.`),
    );
  }

  const sqlOf = (name: string): string => findColumn(columns, name)?.sql ?? name;
  const read = [...new Set([...(target ? [target.sql] : []), ...columnsNamed(rule).map(sqlOf)])];
  if (assertion.kind === 'references') {
    const plan = orphansPlan(model, assertion.columns.map(sqlOf), assertion.to, assertion.fields);
    if (typeof plan === 'string') return settled(unchecked(plan));
    return measured([failures(plan, 'It has no match')], id, () => ({ plan, columns: read }));
  }
  const quantities = quantitiesOf(assertion, { column: target ?? NO_COLUMN, dialect, sqlOf });
  return measured(quantities, id, ({ plan }) => ({ plan, columns: read }));
}

/** One missing column is one violation, however many rules are on it. */
function withoutColumn({ assertion }: Rule, name: string, columns: readonly Column[]): RuleResult {
  const parent = name.includes('.') ? name.slice(0, name.lastIndexOf('.') + 1).toLowerCase() : '';
  if (!columns.some((column) => column.name.toLowerCase().startsWith(parent))) {
    return unchecked(`The warehouse lists no fields of ${code(parent.slice(0, -1))}.`);
  }
  const why = `The model has no column ${code(name)}.`;
  return assertion.kind === 'exists' ? holdsIf(false, why) : unchecked(why);
}

function writeTimeOf(columns: readonly Column[]): Column | undefined {
  const times = columns.filter(({ kind }) => kind === 'timestamp');
  return WRITE_TIMES.flatMap((pattern) => times.filter(({ name }) => pattern.test(name)))[0];
}

function onQuery(
  rule: Rule,
  written: string,
  id: string,
  model: ModelContext,
  { parser }: RuleOptions,
): CompiledRule {
  const { dialect, node, project } = model;
  const named = (name: string): Column => dialect.column(dialect.fold(name), '');
  const column = rule.column === null ? undefined : findColumn(model.columns, rule.column);
  const query = withReferences(written, { model, parser, column: column?.sql ?? null });
  const guarded = guardSql(query, { parser, dialect, manifest: project.manifest });
  if (!guarded.ok) return settled(unchecked(`Its SQL was not run, because ${guarded.why}.`));

  const isScalar = rule.assertion.kind === 'sql';
  const sql = isScalar ? `select (\n${query}\n) as ${RESULT}` : query;
  const spec = { type: 'custom_sql', slug: id, sql, column: null } as const;
  const { plan: base } = checkOf(id, spec, { columns: model.columns, project, node });
  const target = named(isScalar ? RESULT : (rule.column ?? RESULT));
  const sqlOf = (name: string): string => named(name).sql;
  const countsRows = isRowCount(query, dialect, parser);
  const quantities = quantitiesOf(
    rule.assertion,
    { column: target, dialect, sqlOf },
    countsRows,
  ).map(({ plan, read }): Quantity => ({
    plan,
    read: (value) => read(value === NO_VALUE ? null : value, 'the rows of its query'),
  }));
  return measured(quantities, id, ({ plan }) => {
    const expression =
      plan.shape === 'keys'
        ? duplicatesSql(plan.keys, dialect)
        : fusedExpression({ id, plan, where: null, columns: null });
    const calc = `coalesce(${expression}, ${NO_VALUE})`;
    return { plan: base.shape === 'query' ? { ...base, calc } : base, columns: null };
  });
}

function measured(
  quantities: readonly Quantity[],
  id: string,
  checkFor: (quantity: Quantity) => Pick<Check, 'plan' | 'columns'>,
): CompiledRule {
  const idOf = (index: number): string => `${id}.${index}`;
  return {
    checks: quantities.map((quantity, index) => ({
      id: idOf(index),
      where: null,
      ...checkFor(quantity),
    })),
    evaluate(measurements) {
      const results = quantities.map((quantity, index) =>
        read(quantity, measurements.get(idOf(index))),
      );
      const worstFirst = (['violated', 'unchecked', 'holds'] as const).flatMap((status) =>
        results.filter((one) => one.status === status),
      );
      return worstFirst[0] ?? unchecked('It asserts nothing.');
    },
  };
}

function read(quantity: Quantity, measurement: Measurement | undefined): RuleResult {
  if (measurement?.status !== 'measured') {
    return unchecked(`It could not be measured: ${measurement?.why ?? 'it was not run'}.`);
  }
  const { value, rows, sampled } = measurement;
  return quantity.read(value, count(rows, sampled ? 'sampled row' : 'row'));
}

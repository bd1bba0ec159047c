import { isSourceLabel } from '../../../../core/source-labels.ts';
import type { DbtNode } from '../../../../core/types/project.ts';
import type { Query, Rows, Value } from '../../../../core/types/query.ts';
import { sameName } from '../../../../core/words.ts';
import { inputsOf, stepsIn } from '../../../../sql/rows.ts';
import { isConstant, isNullableByJoin, partsOf } from '../../../../sql/values.ts';
import {
  calendarKey,
  isBareKey,
  isNamedAfter,
  keepsVersions,
  lineKey,
  linkKey,
  looksLikeKey,
  ownKeysByName,
  withoutSourceLabels,
} from '../names.ts';
import { covers, isHash } from './carriers.ts';
import type { Key, KeyContext } from './key.ts';

export interface Grain {
  readonly columns: readonly string[];
  /** A clause on why this is the key. */
  readonly reason: string;
  /** It rests on a name alone. */
  readonly guessed?: boolean;
  /** The model might as well be meant to repeat it, so it is tested as a guess. */
  readonly doubted?: boolean;
  /** Only a `unique` test speaks for it, and that allows nulls. */
  readonly mayBeNull?: boolean;
}

const BY_NAME = 'its name says that it identifies a row';
/** A longer GROUP BY carries attributes along, and does not say what a row is. */
const MOST_KEY_COLUMNS = 6;
const PERIOD = /date|day|week|month|quarter|year|hour|period|time|_at$|_on$/i;
const SCOPE = /source|tenant|shop|store|org|platform|system|channel|version|currency|language/i;

/** The grain that names alone suggest. */
export function grainByName(node: DbtNode, columns: readonly string[]): Grain | null {
  if (node.resourceType === 'snapshot') {
    return { columns: ['dbt_scd_id'], reason: 'dbt gives it to each row of a snapshot' };
  }
  const key = keyByName(node.name, columns);
  const labels = columns.filter(isSourceLabel);
  return key && { columns: [...key, ...labels], reason: BY_NAME, guessed: true };
}

function keyByName(modelName: string, columns: readonly string[]): readonly string[] | null {
  const day = calendarKey(modelName, columns);
  if (day) return [day];
  if (keepsVersions(modelName, columns)) return linkKey(modelName, columns);
  const [own] = ownKeysByName(modelName, columns);
  // A line's own id may be counted afresh under each header.
  return lineKey(modelName, columns) ?? (own ? [own] : linkKey(modelName, columns));
}

/**
 * A model that says which source each row is from needs that in its key, even where today's
 * settings give it one source and make the label a constant.
 */
export function withSourceLabel(grain: Grain, query: Query, columns: readonly string[]): Grain {
  const hashed = partsOf(grain.columns.flatMap((name) => query.column(name) ?? []).filter(isHash));
  const missing = columns.filter((name) => {
    const value = isSourceLabel(name) && !grain.columns.includes(name) && query.column(name);
    return value && !hashed.includes(value);
  });
  return { ...grain, columns: [...grain.columns, ...missing] };
}

/** Whether the rows come from several tables with nothing to say which, so that ids can collide. */
export function mixesSources(query: Query): boolean {
  return drivingSteps(query.rows).some((step) => step.kind === 'union');
}

function drivingSteps(rows: Rows): readonly Rows[] {
  const [first] = rows.kind === 'group' ? [] : inputsOf(rows);
  return [rows, ...(first ? drivingSteps(first) : [])];
}

/** The grain that the model's SQL and names together suggest. */
export function grainFromSql(
  query: Query,
  columns: readonly string[],
  context: KeyContext,
): Grain | null {
  const key = context.keyOf(query.rows, []);
  if (key?.values.length === 0) return null;
  const keyNames = [...columns.filter(isBareKey), ...context.namedKeys];
  const built = keyNames.find((name) => isMadeAsKey(query.column(name), key));
  if (built) {
    const isPlain = isBareKey(built) || isNamedAfter(context.node.name, built);
    const doubted = !isPlain || keepsVersions(context.node.name, columns);
    if (!doubted || !key)
      return { columns: [built], reason: 'the SQL builds it as the key', doubted };
  }

  const exposed = key && exposedColumns(key, query, context);
  if (!key || !exposed) {
    return fallback(query, columns, context) ?? (key && selectedPart(key, query, context));
  }
  const named = exposed.find((name) => isNamedAfter(context.node.name, name));
  const others = exposed.filter((name) => name !== named);
  if (key.grouped && named && others.length > 0 && others.every(isAttribute)) {
    return { columns: [named], reason: BY_NAME, guessed: true };
  }
  if (key.grouped && exposed.length > MOST_KEY_COLUMNS) return null;
  return {
    columns: withoutCoarserPeriods(exposed),
    reason: key.reason,
    guessed: key.guessed,
    doubted: key.doubted,
  };
}

/** A row number over the whole table, or a hash that leaves out none of the key. */
function isMadeAsKey(value: Value | null, key: Key | null): boolean {
  if (!value || isConstant(value)) return false;
  // Numbering the rows makes them unique whatever has happened to them, so a real key is better.
  if (value.kind === 'window')
    return !key && value.name === 'row_number' && value.partition.length === 0;
  return isHash(value) && !(key?.grouped && key.values.length > 1 && !covers([value], key.values));
}

/** `date_day` settles `date_week` and `date_month`, though a parent has computed them. */
function withoutCoarserPeriods(key: readonly string[]): readonly string[] {
  return key.filter((name) => {
    const day = name.replace(/(?<=_)(week|month|quarter|year)$/i, 'day');
    return day === name || !key.some((other) => sameName(other, day));
  });
}

/** Describes a thing, as its name does, and does not set its rows apart. */
function isAttribute(column: string): boolean {
  return !looksLikeKey(column) && !PERIOD.test(column) && !SCOPE.test(column);
}

function exposedColumns(key: Key, query: Query, context: KeyContext): readonly string[] | null {
  const isUsable = (name: string): boolean => {
    const value = query.column(name);
    return value !== null && (!isHash(value) || looksLikeKey(name) || key.values.includes(value));
  };
  const options = key.values.map((value) => context.outputsFor(value).filter(isUsable));
  const [first = []] = options;
  const forAll = first.find((name) => options.every((names) => names.includes(name)));
  if (forAll !== undefined) return [forAll];
  // One column may stand for two of the values, as a COALESCE over a full join does.
  const reach = (name: string): number => options.filter((names) => names.includes(name)).length;
  const chosen = options.map((names) => names.toSorted((a, b) => reach(b) - reach(a))[0]);
  return chosen.every((name) => name !== undefined) ? [...new Set(chosen)] : null;
}

/** Grouping by an attribute that is not selected gives rows that nothing tells apart: a slip. */
function selectedPart(key: Key, query: Query, context: KeyContext): Grain | null {
  const isHidden = (value: Value): boolean => context.outputsFor(value).length === 0;
  const isStray = (value: Value): boolean => value.kind === 'column' && isAttribute(value.name);
  if (!key.grouped || !key.values.filter(isHidden).every(isStray)) return null;
  const values = key.values.filter((value) => !isHidden(value));
  const columns = exposedColumns({ ...key, values }, query, context);
  return columns?.some(looksLikeKey) ? { columns, reason: key.reason } : null;
}

function fallback(query: Query, columns: readonly string[], context: KeyContext): Grain | null {
  const varied = columns.filter((name) => {
    const value = query.column(name);
    return !value || !isConstant(value);
  });
  const grain = grainByName(context.node, varied);
  const [name = ''] = grain?.columns ?? [];
  const value = query.column(name);
  if (!grain || (value && isNullableByJoin(value))) return null;
  if (sameName(name, calendarKey(context.node.name, columns) ?? '')) return grain;
  const addsRows = stepsIn(query.rows).some(
    (step) => step.kind === 'generated' || (step.kind === 'join' && step.pairs.length === 0),
  );
  // A bare `id` names no subject, so it says nothing where the SQL could not show it to be a key.
  if (addsRows || isBareKey(name)) return null;
  const isPair = withoutSourceLabels(grain.columns).length > 1;
  const doubted = !isPair && !isNamedAfter(context.node.name, name);
  if (!mixesSources(query)) return { ...grain, doubted };
  const label = columns.find(
    (column) => isSourceLabel(column) || labelsBranches(query.column(column)),
  );
  return label ? { ...grain, columns: [...new Set([...grain.columns, label])], doubted } : null;
}

function labelsBranches(value: Value | null): boolean {
  return value?.kind === 'union' && value.args.every(isConstant) && new Set(value.args).size > 1;
}

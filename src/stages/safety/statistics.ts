import type { Config } from '../../core/config/schema.ts';
import { QueryError, SignalForgeError } from '../../core/errors.ts';
import { CATEGORY_LIMITS } from '../../core/limits.ts';
import { inChunks } from '../../core/lists.ts';
import type { ColumnFacts, DataStatistics } from '../../core/types/llm.ts';
import type { ModelContext } from '../../core/types/model.ts';
import {
  NUMERIC_KINDS,
  type Column,
  type Row,
  type TypeKind,
  type Warehouse,
} from '../../core/types/warehouse.ts';
import { code, count, sameName } from '../../core/words.ts';
import { scrubWarehouseError } from './scrub.ts';

const { mostValues, leastRows, mostChars } = CATEGORY_LIMITS;
/** Four aggregates a column, and Postgres allows 1,664 in a select list. */
const COLUMNS_A_QUERY = 200;

const RANGED: readonly TypeKind[] = [...NUMERIC_KINDS, 'date', 'timestamp'];
const CATEGORICAL: readonly TypeKind[] = ['string', 'integer', 'boolean'];
/** JSON, structs and arrays can hold anything under any key, so they are never read. */
const PLAIN: readonly TypeKind[] = [...RANGED, 'string', 'boolean', 'time', 'uuid'];

interface StatisticsRequest {
  readonly model: ModelContext;
  /** The `Column.name`s that must not be read. */
  readonly withheld: ReadonlySet<string>;
  readonly config: Config;
  readonly warehouse: Warehouse;
}

interface Reader {
  readonly model: ModelContext;
  readonly from: string;
  readonly query: (sql: string) => Promise<readonly Row[]>;
}

export function readableColumns(model: ModelContext, withheld: ReadonlySet<string>): Column[] {
  return model.columns.filter(({ name, kind }) => PLAIN.includes(kind) && !withheld.has(name));
}

/** Without the data a draft is poorer, not wrong, so a failure here is only a warning. */
export async function statisticsForDraft(
  request: StatisticsRequest,
  warn: (message: string) => void,
): Promise<DataStatistics | null> {
  const { model, config } = request;
  try {
    const statistics = await readStatistics(request);
    if (statistics && config.safety.mode === 'sample') {
      const rows = count(config.safety.sample_size, 'row');
      warn(
        `${code('safety.mode')} is ${code('sample')}: up to ${rows} of each model go to the LLM.`,
      );
    }
    return statistics;
  } catch (thrown) {
    if (!(thrown instanceof QueryError || thrown instanceof SignalForgeError)) throw thrown;
    const why = scrubWarehouseError(thrown.message, model.from ?? '');
    warn(
      `${code(model.node.name)} was drafted from its schema alone; its data could not be read: ${why}`,
    );
    return null;
  }
}

/** Reads what the safety mode allows. Null in `schema-only` mode, which allows nothing. */
async function readStatistics(request: StatisticsRequest): Promise<DataStatistics | null> {
  const { model, config, warehouse } = request;
  const columns = readableColumns(model, request.withheld);
  if (config.safety.mode === 'schema-only' || model.from === null || columns.length === 0) {
    return null;
  }
  const options = {
    timeoutSeconds: config.prune.test_timeout_seconds,
    purpose: 'profile',
  } as const;
  const reader: Reader = {
    model,
    from: `${model.from} sf_rows${partitionFilter(model, config)}`,
    query: (sql) => warehouse.query(sql, options),
  };
  const batches = inChunks(columns, COLUMNS_A_QUERY);
  const [summaries, sample] = await Promise.all([
    Promise.all(batches.map((batch) => summarise(batch, reader))),
    config.safety.mode === 'sample'
      ? sampleRows(columns, config.safety.sample_size, reader)
      : new Map<string, never>(),
  ]);
  return {
    rows: summaries[0]?.rows ?? 0,
    columns: summaries.flatMap(({ facts }) => facts),
    sample,
  };
}

function partitionFilter({ columns, dialect }: ModelContext, config: Config): string {
  const filter = config.prune.partition_filter;
  const column = filter && columns.find(({ name }) => sameName(name, filter.column));
  return column ? ` where ${column.sql} ${filter.op} ${dialect.literal(filter.value)}` : '';
}

async function summarise(
  columns: readonly Column[],
  reader: Reader,
): Promise<{ rows: number; facts: ColumnFacts[] }> {
  const aggregates = columns.flatMap(({ sql, kind }, index) => [
    `count(${sql}) as n${index}`,
    `count(distinct ${sql}) as d${index}`,
    ...(RANGED.includes(kind) ? [`min(${sql}) as lo${index}`, `max(${sql}) as hi${index}`] : []),
  ]);
  const [row = {}] = await reader.query(
    `select count(*) as total, ${aggregates.join(', ')} from ${reader.from}`,
  );
  const rows = Number(row.total);
  const distinctOf = (index: number): number => Number(row[`d${index}`]);
  const categories = await commonValues(
    columns.filter(
      ({ kind }, index) => CATEGORICAL.includes(kind) && distinctOf(index) <= mostValues,
    ),
    reader,
  );
  const facts = columns.map(({ name }, index) => {
    const values = categories.get(name);
    return {
      name,
      nulls: rows - Number(row[`n${index}`]),
      distinct: distinctOf(index),
      min: bound(row[`lo${index}`]),
      max: bound(row[`hi${index}`]),
      categories: values,
      categories_complete: values && values.length === distinctOf(index),
    };
  });
  return { rows, facts };
}

function bound(value: Row[string] | undefined): string | number | undefined {
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

async function commonValues(
  columns: readonly Column[],
  reader: Reader,
): Promise<Map<string, string[]>> {
  if (columns.length === 0) return new Map();
  const selects = columns.map(({ sql }, index) => {
    const text = reader.model.dialect.toText(sql);
    return `select ${index} as sf_column, sf_value from (select ${text} as sf_value from ${reader.from}) sf_values
where length(sf_value) <= ${mostChars} group by sf_value having count(*) >= ${leastRows}`;
  });
  const rows = await reader.query(selects.join('\nunion all\n'));
  const valuesOf = (index: number): string[] =>
    rows.filter((row) => Number(row.sf_column) === index).map((row) => String(row.sf_value));
  return new Map(columns.map(({ name }, index) => [name, valuesOf(index).sort()]));
}

/** Ordered by a hash, so that unchanged data gives the same rows and the cached reply. */
async function sampleRows(
  columns: readonly Column[],
  size: number,
  { model: { dialect }, from, query }: Reader,
): Promise<DataStatistics['sample']> {
  const values = columns.map(
    ({ sql }, index) => `substr(${dialect.toText(sql)}, 1, ${mostChars}) as sf_${index}`,
  );
  const order = dialect.hash(columns.map(({ sql }) => sql));
  const rows = await query(
    `select ${values.join(', ')} from ${from} order by ${order} limit ${size}`,
  );
  const valueAt = (row: Row, index: number): string | null =>
    row[`sf_${index}`]?.toString() ?? null;
  return new Map(columns.map(({ name }, index) => [name, rows.map((row) => valueAt(row, index))]));
}

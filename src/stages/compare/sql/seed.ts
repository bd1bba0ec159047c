import { parse } from 'csv-parse/sync';
import { messageOf } from '../../../core/errors.ts';
import type { EditedFile } from '../../../core/types/change.ts';
import type { Table } from '../../../core/types/model.ts';
import type { Dialect, TypeKind } from '../../../core/types/warehouse.ts';
import { formatNumber, sameName } from '../../../core/words.ts';
import { Uncomparable } from '../queries.ts';

const MOST_SEED_ROWS = 1000;

interface Csv {
  readonly names: readonly string[];
  readonly rows: readonly (readonly (string | null)[])[];
}

/** In the order in which dbt tries them. */
const KINDS: readonly (readonly [TypeKind, RegExp])[] = [
  ['integer', /^\s*[+-]?\d+\s*$/],
  ['float', /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i],
  ['date', /^\d{4}-\d\d-\d\d$/],
  ['timestamp', /^\d{4}-\d\d-\d\d([ T]\d\d:\d\d(:\d\d(\.\d+)?)?)?$/],
  ['boolean', /^(true|false)$/i],
];

function readCsv(text: string, delimiter: string): Csv {
  let records: string[][];
  try {
    const options = { delimiter, bom: true, skip_empty_lines: true, relax_quotes: true };
    const record_delimiter = ['\r\n', '\n', '\r'];
    records = parse(text, { ...options, record_delimiter, relax_column_count_less: true });
  } catch (error) {
    const line = /line \d+/.exec(messageOf(error))?.[0];
    throw new Uncomparable(
      `One version of its file is not valid CSV${line ? `, at ${line}` : ''}.`,
    );
  }
  const [names = [], ...rows] = records;
  if (rows.length > MOST_SEED_ROWS) {
    throw new Uncomparable(
      `It has ${formatNumber(rows.length)} rows, and seeds of up to ${formatNumber(MOST_SEED_ROWS)} are compared.`,
    );
  }
  const cell = (value = ''): string | null => (/^(null)?$/i.test(value.trim()) ? null : value);
  return {
    names: names.map((name) => name.trim()),
    rows: rows.map((row) => names.map((_, at) => cell(row[at]))),
  };
}

/** Null for a column that is missing or holds only nulls. */
function kindIn({ names, rows }: Csv, name: string): TypeKind | null {
  const at = names.findIndex((each) => sameName(each, name));
  const values = rows.flatMap((row) => row[at] ?? []);
  if (values.length === 0) return null;
  return KINDS.find(([, pattern]) => values.every((value) => pattern.test(value)))?.[0] ?? 'string';
}

function selectRows(csv: Csv, head: Csv, table: Table, dialect: Dialect): string {
  const { textType, floatType } = dialect.traits;
  const usual = { integer: 'bigint', float: floatType, string: textType };
  const selected = csv.names.map((name, at) => {
    const built = table.columns.find((column) => sameName(column.name, name));
    const [kind, headKind] = [kindIn(csv, name), kindIn(head, name)];
    // The table's type is the one that dbt inferred from the head's file, or that the YAML sets.
    const isSet = headKind !== null && built?.kind !== headKind;
    const fits = kind === null || kind === headKind || isSet;
    const inferred = usual[(kind ?? 'integer') as keyof typeof usual] ?? kind;
    const type = built?.type && fits ? built.type : inferred;
    const column = built ?? dialect.column(/^\w+$/.test(name) ? dialect.fold(name) : name, '');
    return `cast(sf_${at} as ${type}) as ${column.sql}`;
  });
  const cell = (value: string | null): string =>
    value === null ? `cast(null as ${textType})` : dialect.literal(value);
  const rows = csv.rows.length > 0 ? csv.rows : [csv.names.map(() => null)];
  const values = dialect.inlineRows(
    csv.names.map((_, at) => `sf_${at}`),
    rows.map((row) => row.map(cell)),
  );
  return `select ${selected.join(', ')}\nfrom ${values}${csv.rows.length > 0 ? '' : ' where 1 = 0'}`;
}

/** Both versions of a seed as queries, since only one of them can have been loaded. */
export function seedSql(
  file: Pick<EditedFile, 'before' | 'after'>,
  table: Table,
  dialect: Dialect,
): { before: string; after: string } {
  const [before, after] = [file.before, file.after].map((text) =>
    readCsv(text, table.node.delimiter),
  ) as [Csv, Csv];
  return {
    before: selectRows(before, after, table, dialect),
    after: selectRows(after, after, table, dialect),
  };
}

import type { FieldDef } from 'pg';

/** Built-in types have the same ids on every server. */
const PLAIN: Readonly<Record<number, string>> = {
  16: 'boolean',
  20: 'bigint',
  21: 'smallint',
  23: 'integer',
  25: 'text',
  700: 'real',
  701: 'double precision',
  1043: 'character varying',
  1082: 'date',
  1114: 'timestamp without time zone',
  1184: 'timestamp with time zone',
  1700: 'numeric',
  2950: 'uuid',
  3802: 'jsonb',
};
const VARCHAR = 1043;
const NUMERIC = 1700;
const NO_MODIFIER = -1;
const MODIFIER_HEADER = 4;
/** A negative scale is stored as a number above this. */
const MOST_SCALE = 1000;

/** What `format_type` says of a common type, with no round trip. Null for any other. */
export function commonTypeName({ dataTypeID: id, dataTypeModifier }: FieldDef): string | null {
  if (dataTypeModifier === NO_MODIFIER) return PLAIN[id] ?? null;
  const size = dataTypeModifier - MODIFIER_HEADER;
  if (id === VARCHAR) return `character varying(${size})`;
  const [precision, scale] = [size >> 16, size & 0xffff];
  return id === NUMERIC && scale <= MOST_SCALE ? `numeric(${precision},${scale})` : null;
}

import type { Adapter } from '../../../src/warehouse/list.ts';

const DUCKDB = {
  text: 'varchar',
  integer: 'integer',
  bigint: 'bigint',
  money: 'decimal(12, 2)',
  float: 'double',
  now: 'current_timestamp',
  random: 'random()',
  uuid: 'cast(gen_random_uuid() as varchar)',
  quote: (name: string) => `"${name}"`,
  nextDay: (date: string) => `${date} + 1`,
  joined: (value: string, order = '') => `string_agg(${value}, ','${order && ` ${order}`})`,
  array: (items: string) => `[${items}]`,
  object: (pairs: string) => `json_object(${pairs})`,
  struct: (fields: Record<string, string>) =>
    `struct_pack(${list(fields, (name, value) => `${name} := ${value}`)})`,
};

const list = (fields: Record<string, string>, write: (name: string, value: string) => string) =>
  Object.entries(fields)
    .map(([name, value]) => write(name, value))
    .join(', ');

export type Words = typeof DUCKDB;

/** What the cases must spell differently for each warehouse. */
export const WORDS = {
  duckdb: DUCKDB,
  postgres: {
    ...DUCKDB,
    text: 'text',
    float: 'double precision',
    array: (items) => `array[${items}]`,
    // `json`, unlike `jsonb`, has no equality operator.
    object: (pairs) => `json_build_object(${pairs})`,
    // A table cannot hold an anonymous record.
    struct: (fields) =>
      `jsonb_build_object(${list(fields, (name, value) => `'${name}', ${value}`)})`,
  },
  bigquery: {
    ...DUCKDB,
    text: 'string',
    integer: 'int64',
    bigint: 'int64',
    money: 'numeric',
    float: 'float64',
    now: 'current_timestamp()',
    random: 'rand()',
    uuid: 'generate_uuid()',
    quote: (name) => `\`${name}\``,
    nextDay: (date) => `date_add(${date}, interval 1 day)`,
    struct: (fields) => `struct(${list(fields, (name, value) => `${value} as ${name}`)})`,
  },
  databricks: {
    ...DUCKDB,
    text: 'string',
    random: 'rand()',
    uuid: 'uuid()',
    quote: (name) => `\`${name}\``,
    joined: (value, order = '') =>
      order
        ? `listagg(${value}, ',') within group (${order})`
        : `concat_ws(',', collect_list(${value}))`,
    array: (items) => `array(${items})`,
    object: (pairs) => `parse_json(to_json(named_struct(${pairs})))`,
    struct: (fields) => `struct(${list(fields, (name, value) => `${value} as ${name}`)})`,
  },
  snowflake: {
    ...DUCKDB,
    uuid: 'uuid_string()',
    nextDay: (date) => `dateadd(day, 1, ${date})`,
    joined: (value, order = '') => `listagg(${value}, ',')${order && ` within group (${order})`}`,
    // The emulator cannot return an array that is not cast.
    array: (items) => `array_construct(${items})::array`,
    object: (pairs) => `object_construct(${pairs})`,
    struct: (fields) => `object_construct(${list(fields, (name, value) => `'${name}', ${value}`)})`,
  },
} satisfies Partial<Record<Adapter, Words>>;

export type Warehouse = keyof typeof WORDS;

import { stringify } from 'yaml';
import type { Adapter } from '../../src/warehouse/list.ts';

type Row = [
  id: string,
  code: string,
  amount: number,
  active: boolean,
  day: string,
  hoursOld: number,
  tags: string,
];

const GOOD: Row[] = [
  ['1', "'NO'", 0.3, true, '2024-01-01', 1, '1'],
  ['2', "'01'", 10, true, '2024-06-01', 200, '1, 2'],
];
const BAD: Row[] = [
  ['1', "'n/a'", -7654.25, false, '2019-01-01', 72, '1, 2, 3'],
  ['1', "'n/a'", 0, false, '2024-06-01', 200, '1'],
  ['null', 'null', 987.5, true, '2024-06-01', 200, '1'],
];

/** Every rule below holds on `good` and is violated on `bad`. */
export function contractModels(adapter: Adapter): Record<'good' | 'bad', string> {
  const isBigQuery = adapter === 'bigquery';
  const text = isBigQuery || adapter === 'databricks' ? 'string' : 'varchar';
  const decimal = isBigQuery ? 'numeric' : 'numeric(10, 2)';
  const ago = (hours: number) =>
    isBigQuery
      ? `timestamp_sub(current_timestamp(), interval ${hours} hour)`
      : `current_timestamp - interval '${hours} hours'`;
  const list = (items: string) =>
    ({
      snowflake: `parse_json('[${items}]')`,
      databricks: `array(${items})`,
      postgres: `array[${items}]`,
    })[adapter as string] ?? `[${items}]`;
  const select = (rows: Row[], more: string) =>
    rows
      .map(
        ([id, code, amount, active, day, hoursOld, tags]) => `select ${id} as id,
          cast(${code} as ${text}) as code, cast(${amount} as ${decimal}) as amount,
          ${active} as active, cast('${day}' as date) as day, ${ago(hoursOld)} as loaded_at,
          ${list(tags)} as tags, ${more}`,
      )
      .join('\nunion all ');
  return {
    good: select(GOOD, '1 as extra, 1 as typed'),
    bad: select(BAD, `cast('x' as ${text}) as typed`),
  };
}

/** Values of `bad`, or statistics of them, that no review may show. */
export const HIDDEN_VALUES = /7,?654|987\.5|6,?666|2,?222|2019/;

const odcs = (table: string) => `apiVersion: v3.1.0
kind: DataContract
id: ${table}
version: 1.0.0
status: active
team: {name: Payments}
slaProperties:
  - {property: latency, value: 1, unit: d, element: payments.loaded_at}
  - {property: retention, value: 3, unit: y}
schema:
  - name: payments
    physicalName: marts.${table}
    quality:
      - {metric: rowCount, mustBeBetween: [1, 2]}
      - {metric: rowCount, mustNotBe: 3}
      - {metric: duplicateValues, arguments: {properties: [id, code]}, mustBe: 0}
      - {type: sql, query: "select count(*) from prod.marts.${table} where ${table}.amount < 0;", mustBe: 0}
      - type: sql
        query: with own as (select * from {object}) select min(amount) from own
        mustBeGreaterThan: 0
    relationships:
      - {from: [payments.id, payments.code], to: [good.id, good.code]}
    properties:
      - {name: extra}
      - {name: typed, logicalType: integer, physicalType: INT64}
      - name: id
        primaryKey: true
        required: true
        unique: true
        quality:
          - {metric: nullValues, mustBeLessThan: 10, unit: percent}
          - {rule: duplicateCount, mustBeLessOrEqualTo: 0}
      - name: code
        logicalTypeOptions: {pattern: '^[A-Z\\d]+$', maxLength: 2}
        quality:
          - {metric: invalidValues, arguments: {validValues: [NO, 01]}, mustBe: 0}
          - {metric: missingValues, arguments: {missingValues: [null, n/a]}, mustNotBeBetween: [1, 9]}
      - name: amount
        logicalTypeOptions: {exclusiveMinimum: 0, maximum: 10, multipleOf: 0.1}
        quality:
          - {type: sql, query: "select sum(\${property}) from \${object}", mustBeGreaterOrEqualTo: 10}
      - name: day
        logicalTypeOptions: {minimum: 2020-01-01}
        relationships: [{to: good.day}]
      - name: tags
        logicalTypeOptions: {maxItems: 2}
`;

const foundational = (table: string) => `status: Active
data_owner: {name: Finance, email: finance@example.com}
tables:
  - data_source: {database: prod, schema: marts, table_name: ${table.toUpperCase()}}
    timeliness: {max_latency: 2 days}
    fields:
      - {name: typed, type: bigint}
      - name: id
        nullable: false
        quality_thresholds: {completeness: 100, uniqueness: 99.5}
      - name: code
        constraints: {pattern: '^..$', allowed_values: [NO, 01]}
        quality_thresholds:
          rate_metrics: {null_rate: {max: 5}, distinct_values_rate: {min: 100}}
      - name: day
        constraints: {value_range: {min: 2020-01-01}}
        quality_thresholds: {validity: 90}
      - name: active
        constraints: {allowed_values: [true]}
        quality_thresholds: {rate_metrics: {true_rate: {min: 50, max: 100}}}
      - name: amount
        constraints: {value_range: {min: 0, max: 10}, allowed_values: [0.3, 10]}
        quality_thresholds:
          rate_metrics: {zero_rate: {max: 0}}
          value_metrics: {min: {min: 0}, max: {max: 10}, count: {max: 2}, sum: {min: 1}, avg: {min: 1, max: 9}}
    custom_monitors:
      - name: daily totals
        sql_statement: select id, amount * 2 as doubled from ${table}
        fields:
          - {name: doubled, quality_thresholds: {value_metrics: {min: {min: 0}}}}
          - {name: id, nullable: false}
`;

const fluid = (table: string) =>
  stringify({
    fluidVersion: '0.5.7',
    metadata: { owner: { team: 'Platform' } },
    exposes: [
      { exposeId: 'api', binding: { location: { baseUrl: 'http://127.0.0.1' } }, contract: {} },
      {
        exposeId: table,
        binding: { location: { dataset: 'marts', table } },
        contract: {
          schema: [
            { name: 'typed', type: 'NUMBER' },
            { name: 'id', required: true },
            {
              name: 'amount',
              validationRules: [
                { type: 'range', constraint: 'between 0 and 10' },
                { type: 'custom', constraint: 'references good.amount' },
              ],
            },
            {
              name: 'code',
              validationRules: [
                { type: 'regex', constraint: '^..$' },
                { type: 'enum', constraint: 'NO, 01' },
              ],
            },
          ],
          dq: {
            rules: [
              { type: 'completeness', selector: 'id', threshold: 0.9 },
              { type: 'uniqueness', selector: 'id' },
              { type: 'valid_values', selector: 'code', validValues: ['NO', '01'] },
              { type: 'valid_values', selector: 'code', description: 'code valid values: NO, 01.' },
              { type: 'accuracy', selector: 'amount', threshold: 0 },
              { type: 'accuracy', selector: 'amount', threshold: 11, operator: '<' },
              { type: 'accuracy', selector: 'amount', threshold: 0, operator: '!=' },
              { type: 'freshness', selector: 'loaded_at', window: 'P1DT6H' },
              { type: 'anomaly_detection', selector: '*', threshold: 2, operator: '==' },
            ].map((rule, index) => ({ id: `rule_${index}`, severity: 'error', ...rule })),
          },
          quality: [
            { rule: 'positive', expression: 'amount > 0', severity: 'error' },
            { rule: 'few', expression: 'count(*) < 3', severity: 'error' },
          ],
        },
      },
    ],
  });

const witboost = (table: string) => `apiVersion: backstage.io/v1alpha1
kind: Component
spec:
  owner: group:sales
  mesh:
    specific: {schema: marts, tableName: ${table}}
    dataContract:
      SLA: {intervalOfChange: 1 day, timeliness: 2 hours, upTime: 99.9%}
      schema:
        - {name: typed, dataType: INT}
        - {name: id, constraint: PRIMARY_KEY}
        - {name: code, constraint: NOT_NULL}
        - {name: active, constraint: NULL}
`;

export const CONTRACT_FILES = Object.fromEntries(
  ['good', 'bad'].flatMap((table) => [
    [`contracts/${table}.odcs.yaml`, odcs(table)],
    [`contracts/${table}.fd.yml`, foundational(table)],
    [`contracts/${table}.fluid.yaml`, fluid(table)],
    [`ports/${table}/catalog-info.yaml`, witboost(table)],
  ]),
);

export const RULES_A_MODEL = 91;

/** The rules whose status is not the one that the model's name promises. */
export function surprises(report: any): unknown[] {
  return report.contract_rules.filter(({ rule, column, status }: any) => {
    const exists = rule.endsWith('must exist') && column !== 'extra';
    return status !== (report.model_name === 'good' || exists ? 'holds' : 'violated');
  });
}

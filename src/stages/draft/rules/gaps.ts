import { isSourceLabel } from '../../../core/source-labels.ts';
import type { Rows, Value, ValueOf } from '../../../core/types/query.ts';
import type { DraftedTest } from '../../../core/types/tests.ts';
import type { Column } from '../../../core/types/warehouse.ts';
import { code } from '../../../core/words.ts';
import { isNullableByJoin, partsOf } from '../../../sql/values.ts';
import { isHash } from './grain/carriers.ts';
import { sidesOf } from './grain/joins.ts';
import { tentative } from './guesses.ts';
import { isSpine, periodKey, wordsOf } from './names.ts';
import { realConditions } from './reconcile/parent.ts';
import type { Output, StudiedModel } from './studied-model.ts';
import { keyWords, slugOf } from './wording.ts';

type SpineDay = ValueOf<'column'>;

/** The one column of a date spine that the value is made of. */
function spineDayOf(value: Value, { model }: StudiedModel): SpineDay | null {
  const parts = partsOf([value]);
  const [day, second] = parts.filter((part) => part.kind === 'column');
  const parent = model.parents.find(({ node }) => node.uniqueId === day?.table.nodeId);
  const isPlain = parts.every(({ kind }) => /^(column|literal|call)$/.test(kind));
  return day && !second && isPlain && parent && isSpine(parent.node.name) ? day : null;
}

/** Whether the spine's days reach these rows unbroken: a range may be cut off, and nothing picked out. */
function keepsRuns(rows: Rows, day: SpineDay): boolean {
  const readsDay = (value: Value): boolean => partsOf([value]).includes(day);
  switch (rows.kind) {
    case 'table':
      return rows === day.table;
    case 'group':
      return rows.keys.some(readsDay) && keepsRuns(rows.input, day);
    case 'filter':
      return (
        realConditions(rows.conditions).every(
          (each) => readsDay(each) && !isNullableByJoin(each),
        ) && keepsRuns(rows.input, day)
      );
    case 'join':
      if (rows.type === 'left' || rows.type === 'right') return keepsRuns(sidesOf(rows).main, day);
      return (
        (rows.type === 'inner' || rows.type === 'cross') &&
        !rows.pairs.some(({ left, right }) => readsDay(left) || readsDay(right)) &&
        [rows.left, rows.right].some((side) => keepsRuns(side, day))
      );
    default:
      return false;
  }
}

/** The grain's columns, with those of a surrogate key in its place. */
function keyOutputs({ grain, outputs, model }: StudiedModel): readonly Output[] {
  const all = outputs.map(({ column }) => column.name);
  const names = grain?.columns ?? periodKey(model.node.name, all);
  const key = outputs.filter(({ column }) => names.includes(column.name));
  const hashes = key.flatMap(({ value }) => (value && isHash(value) ? value : []));
  const hashed = partsOf(hashes);
  return outputs.filter((output) => {
    const { column, value } = output;
    if (value && hashes.includes(value)) return false;
    return key.includes(output) || isSourceLabel(column.name) || (value && hashed.includes(value));
  });
}

/** SQL that rises by one from each period to the next, the same on every warehouse. */
function periodOf({ name, sql, kind }: Column): { unit: string; sql: string } | null {
  const words = wordsOf(name);
  if (kind !== 'date' && kind !== 'timestamp') return null;
  if (words.includes('month'))
    return { unit: 'month', sql: `extract(year from ${sql}) * 12 + extract(month from ${sql})` };
  if (words.some((word) => /^(week|quarter|year|hour)$/.test(word))) return null;
  return { unit: 'day', sql: kind === 'date' ? sql : `cast(${sql} as date)` };
}

/** A model that is built on a date spine skips no period. A join made inner would drop the quiet ones. */
export function draftGaps(studied: StudiedModel): readonly DraftedTest[] {
  const { query } = studied;
  const key = keyOutputs(studied);
  const dates = key.filter(({ value }) => {
    const day = value && spineDayOf(value, studied);
    return query && day && keepsRuns(query.rows, day);
  });
  const [date] = dates;
  const period = date && periodOf(date.column);
  if (!period) return [];
  const things = key.filter((output) => !dates.includes(output)).map(({ column }) => column);
  const thingsSql = things.map(({ sql }) => sql);
  const partition = things.length > 0 ? `partition by ${thingsSql.join(', ')} ` : '';
  const sql = `with periods as (
    select
        ${[...thingsSql, date.column.sql].join(',\n        ')},
        ${period.sql} as this_period,
        lead(${period.sql}) over (${partition}order by ${date.column.sql}) as next_period
    from {{ this }}
)

select *
from periods
where next_period > this_period + 1`;
  const names = things.map(({ name }) => name).filter((name) => !isSourceLabel(name));
  const slug = slugOf('no_gaps_in', date.column.name);
  return [
    {
      ...tentative({ type: 'custom_sql', slug, sql, column: null }, 'it is built on a date spine'),
      asserts: `${code(date.column.name)} skips no ${period.unit}${names.length > 0 ? ` for any ${keyWords(names)}` : ''}`,
    },
  ];
}

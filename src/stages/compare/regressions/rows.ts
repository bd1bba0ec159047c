import { referenceTo } from '../../../checks/index.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';
import { code, count, formatNumber, sameName } from '../../../core/words.ts';
import type { Explained } from '../causes/index.ts';
import { holds, isUnique } from '../count/keys.ts';
import { orElse } from '../queries.ts';
import {
  blaming,
  testThatHeld,
  reconciliations,
  type Evidence,
  type FoundRegression,
} from './evidence.ts';
import { dropsRows, filtersOptionalSide, isOrdinary } from './structure.ts';

const adding = ({ effect }: Explained): boolean => (effect?.moreRows ?? 0) > 0;
const removing = ({ effect }: Explained): boolean => (effect?.moreRows ?? 0) < 0;

export function emptied({ counted, steps, name }: Evidence): FoundRegression | null {
  const { before, after } = counted.tally.rows;
  if (after > 0 || before === 0 || counted.sample) return null;
  return {
    regression: {
      kind: 'emptied',
      what: `${name} is emptied: it had ${count(before, 'row')}.`,
      held: null,
      ...blaming(steps.findLast(removing)),
      columns: [],
    },
    tests: [testThatHeld({ type: 'row_count_between', min: 1, max: null })],
  };
}

/** The head's key takes in a new column, or its rows are multiplied outright. */
function asksForNewGrain({ comparer, models, counted, steps }: Evidence): boolean {
  const grain = comparer.insight.grain(models.after) ?? [];
  const isNew = (name: string): boolean =>
    counted.columns.added.some((column) => sameName(column.name, name));
  const multiplies = steps.some((step) =>
    step.joins.some(({ before, after }) => before === null && after === 'cross'),
  );
  return grain.some(isNew) || (multiplies && counted.columns.added.length > 0);
}

export function keyRepeats(evidence: Evidence): FoundRegression | null {
  const { counted, steps, name } = evidence;
  const was = counted.keys.find(({ before }) => isUnique(before) && before.distinct > 0);
  if (!was || isUnique(was.after) || asksForNewGrain(evidence)) return null;
  // One row is unique on anything, and so are the few that a filter lets through.
  if (was !== counted.keys[0] && (!holds(was.before) || counted.key.length > 0)) return null;
  const columns = was.key.map((column) => column.name);
  const [only = '', second] = columns;
  const spec: TestSpec = second
    ? { type: 'unique_combination', columns }
    : { type: 'unique', column: only };
  const key = second ? `(${columns.map(code).join(', ')})` : code(only);
  const { rows, nulls, distinct } = was.after;
  return {
    regression: {
      kind: 'key-repeats',
      what: `${key} now repeats in ${name}: ${count(rows - nulls, 'row')} for ${count(distinct, second ? 'combination' : 'value')}.`,
      held: 'It was unique.',
      ...blaming(steps.find(adding) ?? steps[0]),
      columns,
    },
    tests: [testThatHeld(spec)],
  };
}

/** The driving parent, where the base had one row for each of its rows. */
async function matchedDriver({ comparer, models, counted }: Evidence): Promise<DbtNode | null> {
  const { versions, queries } = comparer;
  const driver = models.before.parents.find(
    ({ node }) => node.uniqueId === models.before.shape?.drivingParentId,
  );
  if (!driver) return null;
  const rows = await versions
    .queryOf(driver.node.uniqueId, 'before', counted.variation)
    .then((sql) => queries.countRows(sql))
    .catch(orElse(null));
  return rows === counted.tally.rows.before ? driver.node : null;
}

function rowTests(evidence: Evidence, driver: DbtNode | null): DraftedTest[] {
  if (!driver) return reconciliations(evidence);
  const parent = `{{ ${referenceTo(driver, evidence.comparer.project.manifest)} }}`;
  const sql = `select actual.row_count as actual_rows, expected.row_count as expected_rows
from (select count(*) as row_count from {{ this }}) as actual
cross join (select count(*) as row_count from ${parent}) as expected
where actual.row_count <> expected.row_count`;
  const spec: TestSpec = {
    type: 'custom_sql',
    slug: `rows_match_${driver.name}`,
    sql,
    column: null,
  };
  return [
    ...reconciliations(evidence),
    testThatHeld(spec, `one row for each row of ${code(driver.name)}`),
  ];
}

const oneForEach = (driver: DbtNode | null): string | null =>
  driver && `It had one row for each row of ${code(driver.name)}.`;

export async function rowsLost(evidence: Evidence): Promise<FoundRegression | null> {
  const { counted, steps, name } = evidence;
  const { rows, removed } = counted.tally;
  // With as many keys as before, the rows that went were repeats: a mended fan-out.
  const [first] = counted.keys;
  const keepsKeys =
    counted.key.length === 0 &&
    first !== undefined &&
    first.after.distinct >= first.before.distinct &&
    first.after.nulls >= first.before.nulls;
  if (removed === 0 || keepsKeys) return null;
  const suspects = steps.filter(removing);
  const dropping = suspects.find(
    (step) => step.joins.some(dropsRows) || filtersOptionalSide(evidence, step),
  );
  const joining = suspects.find((step) => step.joins.some(isOrdinary));
  if (!dropping && !joining) return null;
  const driver = await matchedDriver(evidence);
  // A narrower condition may be the mending of false matches, unless every row had just one.
  const step = dropping ?? (driver ? joining : undefined);
  if (!step) return null;

  const lost = Math.min(rows.before, -(step.effect?.moreRows ?? 0));
  const blame = blaming(step);
  const why =
    step.joins.some(dropsRows) || !dropping
      ? ''
      : ' It drops the rows that an outer join left unmatched.';
  return {
    regression: {
      kind: 'rows-lost',
      what: `${name} loses ${formatNumber(lost)} of its ${count(rows.before, 'row')}.`,
      held: oneForEach(driver),
      ...blame,
      cause: `${blame.cause}${why}`,
      columns: [],
    },
    tests: rowTests(evidence, driver),
  };
}

/** For a model with no key to repeat. */
export async function rowsRepeat(evidence: Evidence): Promise<FoundRegression | null> {
  const { counted, steps, name } = evidence;
  const step = steps.filter(adding).find(({ joins }) => joins.some(isOrdinary));
  if (!step || counted.key.length > 0 || asksForNewGrain(evidence)) return null;
  const driver = await matchedDriver(evidence);
  // A new left or inner join can add rows only by repeating them.
  const isNew = step.joins.every(
    ({ before, after }) => before === null && (after === 'left' || after === 'inner'),
  );
  const widens = step.joins.some(({ after }) => after === 'full' || after === 'right');
  if (widens || (!driver && !isNew)) return null;
  const more = step.effect?.moreRows ?? 0;
  return {
    regression: {
      kind: 'rows-repeat',
      what: `A join repeats rows of ${name}: ${formatNumber(more)} more than its ${count(counted.tally.rows.before, 'row')}.`,
      held: oneForEach(driver),
      ...blaming(step),
      columns: [],
    },
    tests: rowTests(evidence, driver),
  };
}

import { onceEach } from '../../../core/lazy.ts';
import type { Column, Row } from '../../../core/types/warehouse.ts';
import { sameName } from '../../../core/words.ts';
import {
  differenceBetween,
  fingerprintSql,
  MOST_FINGERPRINTED,
  withColumns,
} from '../../../rerun/fingerprint.ts';
import type { Counted } from '../count/index.ts';
import { orElse } from '../queries.ts';
import type { Sides } from '../sides.ts';
import { applyHunks } from '../sql/hunks.ts';
import { groupEdits, type Edit } from './edits.ts';

/** Edits that are applied as one. With none, it is the change in the model's parents. */
type Unit = readonly Edit[];
/** The units that have been applied to the base's SQL. */
type State = readonly Unit[];

/** What applying a step did to the output. */
export interface Effect {
  /** How many more rows there are; negative for fewer. */
  readonly moreRows: number;
  /** The columns whose values differ, and those of them with more nulls. */
  readonly columns: readonly string[];
  readonly moreNulls: readonly string[];
}

/** Edits that work only together. */
export interface Step {
  readonly edits: readonly Edit[];
  /** Edits that do nothing alone, and that these need. */
  readonly needs: readonly Edit[];
  readonly isUpstream: boolean;
  /** The model's SQL without the step, and with it. */
  readonly sql: { readonly before: string; readonly after: string };
  /** Null for none on today's data. */
  readonly effect: Effect | null;
}

/** Each costs a run of the model. More are taken clause by clause, or CTE by CTE. */
const MOST_UNITS = 12;

function conditionWords({ hunks }: Edit, side: 'added' | 'removed'): string[] {
  const words = hunks.flatMap((hunk) => hunk[side].map(({ text }) => text.toLowerCase()));
  // A column may gain or lose its table's name on the way.
  return words.filter(
    (word, at) => !/^(where|and|on|having|\.)$/.test(word) && words[at + 1] !== '.',
  );
}

/** Half of a move, such as that of a condition from ON to WHERE, has an effect that the whole lacks. */
function isMove(from: Edit, to: Edit): boolean {
  const [left, arrived] = [
    conditionWords(from, 'removed').join(' '),
    conditionWords(to, 'added').join(' '),
  ];
  const isPure = conditionWords(from, 'added').length + conditionWords(to, 'removed').length === 0;
  return isPure && left !== '' && left === arrived;
}

function unitsOf(edits: readonly Edit[]): Unit[] {
  const labels: ((edit: Edit) => string)[] = [
    (edit) =>
      String(
        edits.findIndex((other) => other === edit || isMove(edit, other) || isMove(other, edit)),
      ),
    ({ cte, part }) => `${cte} ${part}`,
    ({ cte }) => String(cte),
    (edit) => String(Math.floor((edits.indexOf(edit) * MOST_UNITS) / edits.length)),
  ];
  return (
    labels.map((label) => groupEdits(edits, label)).find(({ length }) => length <= MOST_UNITS) ?? []
  );
}

interface Variants {
  readonly runs: (state: State) => Promise<boolean>;
  readonly effect: (from: State, to: State) => Promise<Effect | null>;
  readonly sqlOf: (state: State) => string;
}

function createVariants({ comparer, pair }: Sides, counted: Counted, units: State): Variants {
  const { versions, queries, dialect } = comparer;
  const sqlOf = (state: State): string =>
    applyHunks(
      pair.before.sql,
      pair.after.sql,
      state.flat().flatMap(({ hunks }) => hunks),
    );
  const labelOf = (state: State): string =>
    units.map((unit) => Number(state.includes(unit))).join('');
  function queryOf(label: string): string {
    const state = units.filter((_, at) => label[at] === '1');
    const side = state.some(({ length }) => length === 0) ? 'after' : 'before';
    return versions.query(sqlOf(state), side, counted.variation);
  }

  const { shared, added, removed } = counted.columns;
  const isCompared = ({ name }: Column): boolean =>
    [...shared, ...added, ...removed].some((column) => sameName(column.name, name));
  const columnsIn = onceEach((label) =>
    Promise.resolve()
      .then(async () => (await queries.columnsOf(queryOf(label))).filter(isCompared))
      .then((columns) => columns.slice(0, MOST_FINGERPRINTED), orElse(null)),
  );
  // Hashing each value with its row's key shows values that only moved between rows.
  const steady = counted.tally.columns.filter(
    ({ differs, column }) => !differs && !column.tolerance,
  );
  const anchors =
    counted.key.length > 0 ? counted.key : steady.slice(0, 3).map(({ column }) => column);
  const fingerprintOf = onceEach(async (label): Promise<{ columns: Column[]; row: Row }> => {
    const columns = (await columnsIn(label)) ?? [];
    const key = columns.filter(({ name }) => anchors.some((anchor) => sameName(anchor.name, name)));
    const [row = {}] = await queries.rows(
      fingerprintSql(`(\n${queryOf(label)}\n)`, columns, dialect, key),
    );
    return { columns, row };
  });

  return {
    sqlOf,
    runs: async (state) => (await columnsIn(labelOf(state))) !== null,
    async effect(from, to) {
      const [old, now] = await Promise.all([
        fingerprintOf(labelOf(from)),
        fingerprintOf(labelOf(to)),
      ]);
      const common = now.columns.filter(({ name }) =>
        old.columns.some((each) => sameName(each.name, name)),
      );
      const [a, b] = [old, now].map(({ row, columns }) => withColumns(row, columns, common));
      const { rowsBefore, rowsAfter, columns } = differenceBetween(a ?? {}, b ?? {}, common);
      const reshapes = [old, now].some((each) => each.columns.length !== common.length);
      if (!reshapes && rowsBefore === rowsAfter && columns.length === 0) return null;
      return {
        moreRows: rowsAfter - rowsBefore,
        columns: columns.map(({ column }) => column.name),
        moreNulls: columns
          .filter(({ moreNulls }) => moreNulls > 0)
          .map(({ column }) => column.name),
      };
    },
  };
}

/** Orders the units into the smallest groups after each of which the SQL still runs. */
async function runnableGroups(units: State, { runs }: Variants): Promise<State[]> {
  const groups: State[] = [];
  for (let left = units; left.length > 0;) {
    const applied = groups.flat();
    let group: State | undefined;
    for (const unit of left) group ??= (await runs([...applied, unit])) ? [unit] : undefined;
    if (!group) {
      group = left;
      for (const unit of left.toReversed()) {
        const fewer: State = group.filter((other) => other !== unit);
        if (fewer.length > 1 && (await runs([...applied, ...fewer]))) group = fewer;
      }
    }
    groups.push(group);
    left = left.filter((unit) => !group.includes(unit));
  }
  return groups;
}

/** Where later edits undo an earlier one, they are one, with no effect. */
async function withoutDetours(groups: State[], { effect }: Variants): Promise<State[]> {
  const upTo = (end: number): State => groups.slice(0, end).flat();
  const joined: State[] = [];
  let start = 0;
  while (start < groups.length) {
    let end = start + 1;
    const isDetour = (await effect(upTo(start), upTo(end))) !== null;
    for (let last = start + 2; isDetour && last <= groups.length; last += 1) {
      if ((await effect(upTo(start), upTo(last))) === null) end = last;
    }
    joined.push(groups.slice(start, end).flat());
    start = end;
  }
  return joined;
}

/** Applies the edits one at a time, from the base to the head. Throws where a run is refused. */
export async function findSteps(
  sides: Sides,
  counted: Counted,
  edits: readonly Edit[],
  hasChangedParent: boolean,
): Promise<Step[]> {
  const units = [...(hasChangedParent ? [[]] : []), ...unitsOf(edits)];
  const variants = createVariants(sides, counted, units);
  const runnable = await runnableGroups(units, variants);
  // Every stage on the way is needed, and run side by side they cost one wait.
  await Promise.all(runnable.map((_, at) => variants.effect([], runnable.slice(0, at + 1).flat())));
  const groups = await withoutDetours(runnable, variants);
  const upTo = (end: number): State => groups.slice(0, end).flat();
  const effects = await Promise.all(groups.map((_, at) => variants.effect(upTo(at), upTo(at + 1))));

  async function mattersTo(end: number, group: State): Promise<boolean> {
    const lacking = upTo(end).filter((unit) => !group.includes(unit));
    return !(await variants.runs(lacking)) || (await variants.effect(lacking, upTo(end))) !== null;
  }
  /** For a group with no effect of its own: the first later one that has an effect through it. */
  async function neededBy(at: number, group: State): Promise<number> {
    if (effects[at] || !(await mattersTo(groups.length, group))) return -1;
    for (let later = at + 1; later < groups.length; later += 1) {
      if (effects[later] && (await mattersTo(later + 1, group))) return later;
    }
    return -1;
  }
  const users = await Promise.all(groups.map((group, at) => neededBy(at, group)));

  return groups.flatMap((group, at): Step[] => {
    if (users[at] !== -1) return [];
    const needed = groups.filter((_, other) => users[other] === at).flat();
    const earlier = upTo(at).filter((unit) => !needed.includes(unit));
    return [
      {
        edits: group.flat(),
        needs: needed.flat(),
        isUpstream: [...group, ...needed].some(({ length }) => length === 0),
        sql: { before: variants.sqlOf(earlier), after: variants.sqlOf(upTo(at + 1)) },
        effect: effects[at] ?? null,
      },
    ];
  });
}

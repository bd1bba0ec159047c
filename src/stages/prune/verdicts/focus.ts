import { columnOf, columnsOf, testsAKey } from '../../../checks/index.ts';
import type { EditedFile } from '../../../core/types/change.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { Decided } from '../../../core/types/outcome.ts';
import type { ProbedFault } from '../../../core/types/probe.ts';
import type { DraftedTest } from '../../../core/types/tests.ts';

/** What an edit touched, in lower case. */
export interface Touched {
  readonly columns: ReadonlySet<string>;
  /** It changed a join, a filter or a grouping. */
  readonly rows: boolean;
  /** The tables and columns that such a change names. */
  readonly names: ReadonlySet<string>;
}

const DECIDES_ROWS = /\b(join|on|using|where|and|or|group|having|qualify|union|distinct|from)\b/i;

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d_$]+/gu) ?? [];

function editedLines({ before, after }: EditedFile): string[] {
  const linesOf = (text: string): string[] =>
    text.split('\n').map((line) =>
      line
        .replace(/--.*/, '')
        .trim()
        .replace(/^,\s*|,$/g, ''),
    );
  const [old, now] = [linesOf(before), linesOf(after)];
  return [
    ...now.filter((line) => !old.includes(line)),
    ...old.filter((line) => !now.includes(line)),
  ];
}

/** By lineage where the comparison has it, else by the edited lines. Null where all of the model is new or none is edited. */
export function touchedIn({ change, columns, parents, shape }: ModelContext): Touched | null {
  if (!change || change.report.status === 'new' || change.files[0]?.before === '') return null;
  const edited = change.files.flatMap(editedLines).join('\n');
  if (!change.touched && edited === '') return null;
  const written = new Set(wordsIn(edited));
  const named = (names: readonly string[]): string[] =>
    names.map((name) => name.toLowerCase()).filter((name) => written.has(name));
  const rows = change.touched?.rows ?? DECIDES_ROWS.test(edited);
  const joins = shape?.joins.filter(({ name }) => written.has(name.toLowerCase())) ?? [];
  const tables = parents.filter(
    ({ node }) =>
      written.has(node.name.toLowerCase()) || joins.some(({ nodeId }) => nodeId === node.uniqueId),
  );
  const names = [
    ...named([columns, ...parents.map((parent) => parent.columns)].flat().map(({ name }) => name)),
    ...[...joins, ...tables.map(({ node }) => node)].map(({ name }) => name.toLowerCase()),
  ];
  // Where a column is added to a list, the comparison may take its neighbour for edited too.
  const shows = (name: string): boolean =>
    change.report.columns.some((column) => column.name === name) ||
    named([
      name,
      ...(shape?.columns
        .find((column) => column.name === name)
        ?.sources.map(({ column }) => column) ?? []),
    ]).length > 0;
  const changed = change.touched?.columns.filter(shows) ?? named(columns.map(({ name }) => name));
  return {
    columns: new Set(changed.map((name) => name.toLowerCase())),
    rows,
    names: new Set(rows ? names : []),
  };
}

export function faultConcerns({ condition }: ProbedFault, { columns, names }: Touched): boolean {
  const words = wordsIn(condition.match(/`[^`]*`/g)?.join(' ') ?? '');
  return words.some((word) => columns.has(word) || names.has(word));
}

function testConcerns(
  { spec, guardsRows }: DraftedTest,
  touched: Touched,
  { parents }: ModelContext,
): boolean {
  if (touched.rows && (guardsRows || testsAKey(spec))) return true;
  const words =
    spec.type === 'custom_sql'
      ? wordsIn(spec.sql)
      : (columnsOf(spec) ?? [columnOf(spec) ?? '']).map((name) => name.toLowerCase());
  const isTouchedParent = (word: string): boolean =>
    touched.names.has(word) && parents.some(({ node }) => node.name.toLowerCase() === word);
  const followsJoin =
    spec.type === 'relationships' && words.some((word) => touched.names.has(word));
  return followsJoin || words.some((word) => touched.columns.has(word) || isTouchedParent(word));
}

/** The ids of the proposals that concern the edit. One that fails today or that someone asked for always does. */
export function idsConcerning(
  decided: readonly Decided[],
  touched: Touched,
  model: ModelContext,
): string[] {
  return decided
    .filter(({ entry: { reason, column }, proposed }) => {
      if (!proposed) return false;
      if (reason === 'kept' || reason === 'declared') return true;
      return 'basis' in proposed
        ? testConcerns(proposed, touched, model)
        : touched.columns.has(column?.toLowerCase() ?? '');
    })
    .map(({ entry }) => entry.artifact_id);
}

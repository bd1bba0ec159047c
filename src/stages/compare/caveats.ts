import type { EditedNode } from '../../core/types/change.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { code, joinWords, namesOf } from '../../core/words.ts';
import type { Counted } from './count/index.ts';
import { orElse, Uncomparable } from './queries.ts';
import type { Sides } from './sides.ts';
import type { Pair } from './sql/versions.ts';

// What a comparison cannot show, in sentences for the reader.

const INCREMENTAL_TAG = /\bis_incremental\s*\(/;
const TAG = /(\{%[^]*?%\})/;
const SETTING =
  /\b(unique_key|incremental_strategy|incremental_predicates|merge_\w+_columns|event_time|batch_size|lookback)\s*=\s*(\[[^\]]*\]|[^,)\n]*)/g;

/** What only an incremental run reads: its branches of the Jinja, and how it merges. */
function incrementalText(source: string): string {
  const kept: string[] = [...(source.match(SETTING) ?? [])];
  /** For each open `if`: whether it asks `is_incremental()`, and whether we are in that branch. */
  const open: { asks: boolean; isIncremental: boolean }[] = [];
  for (const part of source.replace(/\{#[^]*?#\}|--.*/g, '').split(TAG)) {
    const word = /^\{%-?\s*(\w+)/.exec(part)?.[1];
    const last = open.at(-1);
    if (word === 'if') {
      const asks = INCREMENTAL_TAG.test(part);
      open.push({ asks, isIncremental: asks && !/\bnot\s+is_incremental/.test(part) });
    } else if (word === 'else' && last?.asks) last.isIncremental = !last.isIncremental;
    else if (word === 'endif') open.pop();
    else if (open.some(({ isIncremental }) => isIncremental)) kept.push(part);
  }
  return kept.join('').replace(/\s+/g, '');
}

const hooksOf = ({ build }: DbtNode): string =>
  build.hookWrites.map(({ sql }) => sql.replace(/\s+/g, '')).join();

/** What the edit changes that neither side's SELECT shows, as a sentence; null for nothing. */
export function uncomparedPart(
  { node, files }: EditedNode,
  { before, after }: Pair,
): string | null {
  if (before.node.sqlHeader !== after.node.sqlHeader)
    return `The edit to its ${code('sql_header')} was not compared: both sides run with the head’s.`;
  if (hooksOf(before.node) !== hooksOf(after.node))
    return 'The edit to a hook that writes to it was not compared: only its SELECT is run.';
  const isEdited = files.some(
    (file) => incrementalText(file.before) !== incrementalText(file.after),
  );
  return isEdited && node.build.incremental
    ? `The edit to its incremental runs was not compared: only a full build is. Try it with two ${code('dbt run')}s.`
    : null;
}

/** What chance or a budget kept out of the count. `rewritten` are the columns that were edited. */
export function uncountedParts(counted: Counted, rewritten: readonly string[]): string[] {
  const { unstable, columns, sample } = counted;
  const obscured = unstable.map(({ name }) => name).filter((name) => rewritten.includes(name));
  return [
    unstable.length > 0 &&
      columns.shared.length === 0 &&
      'So only its number of rows was compared.',
    sample,
    obscured.length > 0 &&
      `What the edit does to ${namesOf(obscured, 'column')} cannot be told from chance.`,
  ].filter((part) => typeof part === 'string');
}

/** Equal output from empty inputs, such as a count of zero, shows nothing of the edit. */
export async function emptyInputs({ comparer, pair }: Sides): Promise<string | null> {
  const { stored } = comparer.versions.inputsOf(pair.after.sql, 'after');
  if (stored.length === 0) return null;
  const probes = stored.map(
    ({ from }) => `(select count(*) from (select 1 as one from ${from} sf_input limit 1) sf_any)`,
  );
  const found = await comparer.queries
    .numbers(probes, '(select 1 as one) sf_once')
    .catch(orElse<(number | null)[]>([]));
  const names = stored.filter((_, at) => found[at] === 0).map(({ node }) => code(node.name));
  if (names.length === 0) return null;
  const are = `${joinWords(names)} ${names.length > 1 ? 'have' : 'has'} no rows`;
  if (names.length < stored.length)
    return `${are} here, so the part that reads ${names.length > 1 ? 'them' : 'it'} is untried.`;
  throw new Uncomparable(`${are}, which proves nothing. Build it on a target with data.`);
}

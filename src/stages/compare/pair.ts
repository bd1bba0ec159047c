import { jinjaOf } from '../../core/jinja-text.ts';
import type { Compiled, EditedNode, Unavailable } from '../../core/types/change.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import { Uncomparable } from './queries.ts';
import type { Comparer } from './sides.ts';
import { withRunValuesOf } from './sql/run-values.ts';
import { seedSql } from './sql/seed.ts';
import type { Template } from './sql/template.ts';
import type { Pair } from './sql/versions.ts';

function available(compiled: Compiled | Unavailable): Compiled {
  if ('why' in compiled) throw new Uncomparable(compiled.why);
  return compiled;
}

async function seedPair(
  { findTable, dialect }: Comparer,
  { node, files }: EditedNode,
): Promise<Pair> {
  const [table, file] = [await findTable(node.uniqueId), files[0]];
  if (!table || !file) throw new Uncomparable('Its file could not be read.');
  const { before, after } = seedSql(file, table, dialect);
  const template = (sql: string): Template => ({ node, sql, hiddenParents: [] });
  return { before: template(before), after: template(after) };
}

/** The node's SQL on both sides; null for one that the change adds. */
export async function readPair(
  comparer: Comparer,
  node: DbtNode,
  edit?: EditedNode,
): Promise<Pair | null> {
  const { base, versions } = comparer;
  if (node.resourceType === 'seed' && edit)
    return edit.basePath === null ? null : seedPair(comparer, edit);
  if (node.resourceType !== 'model') {
    throw new Uncomparable(`It is a ${node.resourceType}, whose rows depend on its earlier runs.`);
  }
  if (!edit) {
    const same = await versions.read(available(base.after(node.uniqueId)));
    return { before: same, after: same };
  }
  const found = base.before(node.uniqueId);
  if (found === null) return null;
  if (node.language !== 'sql') throw new Uncomparable('It is a Python model, and only SQL is run.');
  const [old, now] = [available(found), available(base.after(node.uniqueId))];
  const [before, after] = [await versions.read(old), await versions.read(now)];
  const sql = withRunValuesOf(
    { sql: after.sql, jinja: jinjaOf(now.node), invocation: now.manifest.invocation },
    { sql: before.sql, jinja: jinjaOf(old.node), invocation: old.manifest.invocation },
    edit.files.every(({ path }) => path.endsWith('.sql')),
    comparer,
  );
  return { before: { ...before, sql }, after };
}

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

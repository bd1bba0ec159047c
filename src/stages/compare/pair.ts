import { jinjaOf } from '../../core/jinja-text.ts';
import type { Compiled, EditedNode, Unavailable } from '../../core/types/change.ts';
import type { DbtNode } from '../../core/types/project.ts';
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

import { referenceTo } from '../../checks/index.ts';
import { referencedIds, relationPattern, replaceReferences } from '../../checks/references.ts';
import { ancestorsOf } from '../../core/ancestry.ts';
import { offsetsOf } from '../../core/patterns.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { DbtNode } from '../../core/types/project.ts';
import type { FullBuild } from '../../rerun/full-build.ts';
import { guardSql } from '../../sql/guard/index.ts';
import { splice } from '../../sql/tokens/pieces.ts';
import { narrowed, type LineEdit } from './place.ts';
import type { ConcernClients } from './request.ts';

// A fix is written against the model's source, but only its compiled SQL can be run. Both are
// brought to one form, plain SQL with `ref()` calls, which is also the form that the guard reads.

const TAG =
  /(\{\{(?!-?\s*(?:ref|source)\s*\([^(){}]*\)\s*-?\}\})[^]*?\}\}|\{%[^]*?%\}|\{#[^]*?#\})/;

const call = (node: DbtNode, { project }: ModelContext): string =>
  `{{ ${referenceTo(node, project.manifest)} }}`;

/** An ephemeral parent stays the CTE that dbt made of it, and the tables that it reads become calls. */
function compiledWithCalls({ model, outline, inputs }: FullBuild): string {
  const { manifest } = model.project;
  const edits = inputs
    .filter(({ table }) => table.node.materialized !== 'ephemeral')
    .flatMap(({ table, references }) =>
      references.map((at) => ({
        ...at,
        text: at.role === 'qualifier' ? at.shortName : call(table.node, model),
      })),
    );
  const further = new Map(
    [...ancestorsOf([model.node], manifest)]
      .flatMap((id) => manifest.node(id) ?? [])
      .flatMap((node) => (node.relationName ? [[node.relationName, node]] : [])),
  );
  const sql = splice(outline.sql, edits).replaceAll('\r\n', '\n');
  if (further.size === 0) return sql;
  return sql.replace(relationPattern([...further.keys()]), (relation) => {
    const node = further.get(relation);
    return node ? call(node, model) : relation;
  });
}

/** The source's plain SQL at even places, and its other Jinja at odd ones. */
function partsOf(lines: readonly string[], { model, inputs }: FullBuild): string[] {
  const written = (node: DbtNode): string | undefined =>
    node.materialized === 'ephemeral'
      ? inputs.find(({ table }) => table.node.uniqueId === node.uniqueId)?.written
      : undefined;
  const plain = (sql: string): string =>
    replaceReferences(
      sql,
      model.node,
      model.project.manifest,
      (node) => written(node) ?? call(node, model),
    );
  return lines
    .join('\n')
    .split(TAG)
    .map((part, at) => (at % 2 === 0 ? plain(part) : part));
}

/** Null where the edit touches Jinja, or its lines cannot be told from others in the compiled SQL. */
function editedCompiled(build: FullBuild, lines: readonly string[], edit: LineEdit): string | null {
  const before = partsOf(lines, build);
  const after = partsOf(lines.toSpliced(edit.start, edit.before.length, ...edit.after), build);
  const changed = [...before.keys()].filter((at) => before[at] !== after[at]);
  if (before.length !== after.length || changed.some((at) => at % 2 === 1)) return null;

  const compiled = compiledWithCalls(build);
  const plainUpTo = (end: number): string =>
    before
      .slice(0, end)
      .map((part, at) => (at % 2 === 0 ? part : '\0'))
      .join('');
  const source = plainUpTo(before.length);
  const edits = changed.map((at) => {
    const [was = [], now = []] = [before, after].map((parts) => parts[at]?.split('\n'));
    const piece = narrowed({ start: 0, before: was, after: now });
    const text = piece.before.join('\n').trim();
    if (text === '') return null;
    const from = plainUpTo(at).length + was.slice(0, piece.start).join('\n').length;
    const [inSource, inCompiled] = [offsetsOf(text, source), offsetsOf(text, compiled)];
    const start = inCompiled[inSource.findIndex((offset) => offset >= from)];
    if (start === undefined || inSource.length !== inCompiled.length) return null;
    return { start, end: start + text.length, text: piece.after.join('\n').trim() };
  });
  return edits.every((each) => each !== null) ? splice(compiled, edits) : null;
}

/** The model's SQL with the fix, ready to run. Null where it cannot be made, or the guard refuses it. */
export async function fixedSql(
  { parser, findTable }: ConcernClients,
  build: FullBuild,
  lines: readonly string[],
  edit: LineEdit,
): Promise<string | null> {
  const { node, dialect, project } = build.model;
  const { manifest } = project;
  const sql = editedCompiled(build, lines, edit)?.replace(/;\s*$/, '');
  if (sql === undefined || !guardSql(sql, { parser, dialect, manifest }).ok) return null;

  // Only what the model is built from already: anything else could make a cycle.
  const upstream = ancestorsOf([node], manifest);
  const relations = new Map(build.inputs.map(({ table, from }) => [table.node.uniqueId, from]));
  for (const id of referencedIds(sql, node, manifest).filter((each) => !relations.has(each))) {
    const from = upstream.has(id) ? (await findTable(id))?.from : null;
    if (from) relations.set(id, from);
  }
  let isWhole = true;
  const runnable = replaceReferences(sql, node, manifest, ({ uniqueId }) => {
    isWhole &&= relations.has(uniqueId);
    return relations.get(uniqueId) ?? '';
  });
  return isWhole ? runnable : null;
}

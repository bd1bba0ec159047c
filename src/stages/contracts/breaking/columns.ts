import { mentions } from '../../../core/patterns.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { ModelShape } from '../../../core/types/shape.ts';
import { code, sameName, unquoted } from '../../../core/words.ts';
import { displayName } from '../../../sql/impact/affected.ts';
import { typesAgree } from '../column-types.ts';
import { likelyRenames } from '../renames.ts';
import type { Change } from './change.ts';

interface Typed {
  readonly name: string;
  /** Empty where unknown. */
  readonly type: string;
}

export interface Base {
  readonly node: DbtNode;
  readonly shape: ModelShape | null;
}

const byName = (columns: readonly Typed[]): Map<string, Typed> =>
  new Map(columns.map((column) => [column.name.toLowerCase(), column]));

/** The columns that the base certainly has, which may not be all of them. */
function baseColumns({ node, shape }: Base, model: ModelContext): Typed[] {
  const catalog = node.catalogColumns?.map(({ name, type }) => model.dialect.column(name, type));
  const declared = node.declaredColumns.map(({ name, dataType }) => ({
    name: unquoted(name),
    type: dataType ?? '',
  }));
  const known = catalog?.length ? catalog : node.contractEnforced ? declared : null;
  const selected = shape?.columns.map(({ name }) => name) ?? [];
  // The SQL outranks a catalog, where an incremental table keeps columns that were dropped long ago.
  if (shape?.allColumnsKnown) {
    const types = byName(known ?? []);
    const fields = catalog?.filter(({ nested }) => nested) ?? [];
    return [
      ...selected.map((name) => types.get(name.toLowerCase()) ?? { name, type: '' }),
      ...fields,
    ];
  }
  if (known) return known;
  // YAML may list what was never built, so the name must also have left the SQL in this change.
  return [...byName([...declared, ...selected.map((name) => ({ name, type: '' }))]).values()]
    .filter(({ name }) => mentions(node.rawCode, name) && !mentions(model.node.rawCode, name))
    .map(({ name }) => ({ name, type: '' }));
}

/** All the columns of the head; null where they are not known. */
function headColumns({ columns, columnsFrom, shape, node }: ModelContext): readonly Typed[] | null {
  const selected = shape?.allColumnsKnown ? shape.columns : null;
  if (columnsFrom !== 'warehouse') return selected?.map(({ name }) => ({ name, type: '' })) ?? null;
  if (node.materialized !== 'incremental' || !selected) return columns;
  const built = byName(columns);
  return selected.map(({ name }) => built.get(name.toLowerCase()) ?? { name, type: '' });
}

/** What a column is computed from, as text that is equal for equal sources. */
function sourcesOf(shape: ModelShape | null, name: string): string | null {
  const column = shape?.columns.find((other) => sameName(other.name, name));
  if (!column?.traced || column.sources.length === 0) return null;
  const sources = column.sources.map((source) => `${source.nodeId} ${source.column}`.toLowerCase());
  return `${column.passthrough ? 'copy' : 'computed'} ${sources.sort().join()}`;
}

export function columnChanges(base: Base, model: ModelContext): Change[] {
  const head = headColumns(model);
  if (head === null) return [];
  const [before, after] = [byName(baseColumns(base, model)), byName(head)];
  const subject = code(displayName(model.node));
  // A struct's field counts only where the head lists that struct's fields.
  const isListed = (key: string): boolean =>
    !key.includes('.') ||
    [...after.keys()].some((other) => other.startsWith(key.replace(/[^.]*$/, '')));
  const gone = [...before]
    .filter(([key]) => !after.has(key) && isListed(key))
    .map(([, old]) => old);
  const isNew = (name: string): boolean =>
    !before.has(name.toLowerCase()) &&
    (base.shape?.allColumnsKnown === true || !mentions(base.node.rawCode, name));

  const renames = renamesOf(
    base,
    model,
    gone,
    head.filter(({ name }) => isNew(name)),
  );
  const removals = gone.map(({ name }): Change => {
    const rename = renames.get(name);
    if (rename?.certain) {
      const what = `${subject} renames ${code(name)} to ${code(rename.to)}.`;
      return { kind: 'column-renamed', column: name, what };
    }
    const guess = rename ? `; it was probably renamed to ${code(rename.to)}` : '';
    const what = `${subject} no longer has ${code(name)}${guess}.`;
    return { kind: rename ? 'column-renamed' : 'column-removed', column: name, what };
  });
  const retypes = [...before].flatMap(([key, { name, type }]): Change[] => {
    const now = after.get(key)?.type ?? '';
    if (typesAgree(type, now, model.dialect) !== false) return [];
    const what = `${subject} changes ${code(name)} from ${code(type)} to ${code(now)}.`;
    return [{ kind: 'column-retyped', column: name, what }];
  });
  return [...removals, ...retypes];
}

/** A rename is certain where the new column copies the very parent column that the old one did. */
function renamesOf(
  base: Base,
  model: ModelContext,
  gone: readonly Typed[],
  added: readonly Typed[],
): Map<string, { readonly to: string; readonly certain: boolean }> {
  const renames = new Map<string, { to: string; certain: boolean }>();
  const free = new Map(added.map(({ name }) => [name, sourcesOf(model.shape, name)]));
  for (const { name } of gone) {
    const sources = sourcesOf(base.shape, name);
    const [match, second] = [...free].filter(([, other]) => sources !== null && other === sources);
    if (!match || second) continue;
    renames.set(name, { to: match[0], certain: sources?.startsWith('copy') === true });
    free.delete(match[0]);
  }
  const types = byName([...gone, ...added]);
  const typeOf = (name: string): string => types.get(name.toLowerCase())?.type ?? '';
  const guesses = likelyRenames(
    gone.map(({ name }) => name).filter((name) => !renames.has(name)),
    [...free.keys()],
    (from, to) =>
      typesAgree(typeOf(from), typeOf(to), model.dialect) !== false &&
      mayShareSource(base.shape, from, model.shape, to),
  );
  for (const [from, to] of guesses) renames.set(from, { to, certain: false });
  return renames;
}

/** False where lineage shows that the two have nothing in common. */
function mayShareSource(
  before: ModelShape | null,
  from: string,
  after: ModelShape | null,
  to: string,
): boolean {
  const old = before?.columns.find(({ name }) => sameName(name, from));
  const now = after?.columns.find(({ name }) => sameName(name, to));
  if (!old?.traced || !now?.traced) return true;
  // Both pass through under their own names: the rename, if it is one, was made upstream.
  if (old.passthrough?.column === old.name && now.passthrough?.column === now.name) {
    return old.passthrough.nodeId === now.passthrough.nodeId;
  }
  if (old.sources.length === 0 && now.sources.length === 0) return true;
  return old.sources.some((a) => now.sources.some((b) => sameName(a.column, b.column)));
}

import { columnOf } from '../../../checks/index.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { Query, Value } from '../../../core/types/query.ts';
import type { ColumnShape } from '../../../core/types/shape.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import type { Column } from '../../../core/types/warehouse.ts';
import { passthroughOf, required } from '../../../sql/values.ts';
import { declaredColumn, testedSpecs } from '../declared.ts';
import { createGrains, type Grains } from './grain/index.ts';
import type { Grain } from './grain/infer.ts';

/** A column of an ancestor. */
export interface Origin {
  readonly node: DbtNode;
  readonly column: string;
}

export interface Output {
  readonly column: Column;
  /** Null where the SQL is not understood. */
  readonly value: Value | null;
  readonly categories: ColumnShape['categories'];
  /** The columns that it is an unchanged copy of, nearest first. */
  readonly origins: readonly Origin[];
  readonly isGrain: boolean;
  /** What the YAML says of it, here and in its origins, nearest first. */
  readonly descriptions: readonly string[];
}

/** What the rules know of the model under review. */
export interface StudiedModel {
  readonly model: ModelContext;
  readonly query: Query | null;
  readonly outputs: readonly Output[];
  readonly grain: Grain | null;
  readonly grains: Grains;
  /** What an ancestor's tests assert of one column. */
  readonly testsOn: (origin: Origin) => readonly TestSpec[];
}

const MAX_ORIGINS = 10;

export function studyModel(model: ModelContext): StudiedModel {
  const { manifest } = model.project;
  const query = model.lineage.queryOf(model.node.uniqueId);
  const grains = createGrains(model);
  const grain = onColumns(grains.of(model.node), model.columns);
  const shapes = new Map(model.shape?.columns.map((shape) => [shape.name.toLowerCase(), shape]));

  function originsOf(value: Value | null, room = MAX_ORIGINS): readonly Origin[] {
    const ref = value && room > 0 ? passthroughOf(value) : null;
    const node = ref && manifest.node(ref.nodeId);
    if (!ref || !node) return [];
    const earlier = model.lineage.queryOf(ref.nodeId)?.column(ref.column) ?? null;
    return [{ node, column: ref.column }, ...originsOf(earlier, room - 1)];
  }

  const outputs = model.columns
    .filter((column) => !column.nested)
    .map((column): Output => {
      const value = query?.column(column.name) ?? null;
      const origins = originsOf(value);
      return {
        column,
        value,
        categories: shapes.get(column.name.toLowerCase())?.categories ?? null,
        origins,
        isGrain: grain?.columns.includes(column.name) ?? false,
        descriptions: [{ node: model.node, column: column.name }, ...origins].flatMap(
          (origin) => declaredColumn(origin.node, origin.column)?.description || [],
        ),
      };
    });

  const specs = new Map<DbtNode, Map<string, TestSpec[]>>();
  function testsOn({ node, column }: Origin): readonly TestSpec[] {
    const byColumn = specs.get(node) ?? specsByColumn(testedSpecs(node, manifest));
    specs.set(node, byColumn);
    return byColumn.get(column.toLowerCase()) ?? [];
  }
  return { model, query, outputs, grain, grains, testsOn };
}

function specsByColumn(specs: readonly TestSpec[]): Map<string, TestSpec[]> {
  const byColumn = new Map<string, TestSpec[]>();
  for (const spec of specs) {
    const key = columnOf(spec)?.toLowerCase() ?? '';
    byColumn.set(key, [...(byColumn.get(key) ?? []), spec]);
  }
  return byColumn;
}

/** The column that is this very value, or is it wherever an outer join found a match. */
export function outputOf(value: Value, { outputs }: StudiedModel): Output | undefined {
  return outputs.find((output) => output.value && required(output.value) === required(value));
}

/** Spells the grain as the model's columns are spelled. Null if it lacks one of them. */
export function onColumns(grain: Grain | null, columns: readonly Column[]): Grain | null {
  const names = grain?.columns.map(
    (wanted) => columns.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())?.name,
  );
  return grain && names?.every((name) => name !== undefined) ? { ...grain, columns: names } : null;
}

import { parentsOf } from '../../core/ancestry.ts';
import type { Config } from '../../core/config/schema.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { DbtNode } from '../../core/types/project.ts';
import type { ColumnRef, ColumnShape } from '../../core/types/shape.ts';
import { sameName } from '../../core/words.ts';
import { derivedAliases, namesInSql } from './aliases.ts';
import { bareName, isMarked, isWithin, redactPatterns, type NameTest } from './signals.ts';

/** `doubtful` may hold sensitive values: they are withheld, and the name is not. */
type Level = 'clear' | 'doubtful' | 'sensitive';

export interface Sensitivity {
  levelOf(node: DbtNode, column: string): Level;
  /** Every column name known for the node, from any artifact. */
  columnsOf(node: DbtNode): readonly string[];
  readonly matchesPattern: NameTest;
}

function worst(levels: readonly Level[]): Level {
  if (levels.includes('sensitive')) return 'sensitive';
  return levels.includes('doubtful') ? 'doubtful' : 'clear';
}

/** `whileBusy` answers a question that leads back to itself, as in a manifest with a cycle. */
function perNode<T>(whileBusy: T, work: (node: DbtNode) => T): (node: DbtNode) => T {
  const known = new Map<string, T>();
  return (node) => {
    if (!known.has(node.uniqueId)) {
      known.set(node.uniqueId, whileBusy);
      known.set(node.uniqueId, work(node));
    }
    return known.get(node.uniqueId) ?? whileBusy;
  };
}

export const sqlOf = (node: DbtNode): string => node.compiledCode ?? node.rawCode;
export const lowerSet = (names: readonly string[]): Set<string> =>
  new Set(names.map((name) => name.toLowerCase()));

/** Follows columns through all their ancestors. `extra` marks further columns of the model. */
export function traceSensitivity(
  model: ModelContext,
  config: Config,
  extra: readonly string[],
): Sensitivity {
  const { manifest } = model.project;
  const matchesPattern = redactPatterns(config);
  const tables = new Map([model, ...model.parents].map((table) => [table.node.uniqueId, table]));

  const listedColumns = perNode<string[]>([], (node) => {
    const real = tables.get(node.uniqueId)?.columns ?? [];
    const typed = [...real, ...(node.catalogColumns ?? [])];
    // A field inside a list of structs shows only in its column's type.
    const fields = typed.flatMap(({ name, type }) =>
      /[(<]/.test(type)
        ? namesInSql(type)
            .filter(matchesPattern)
            .map((field) => `${name}.${field}`)
        : [],
    );
    return [...[...typed, ...node.declaredColumns].map(({ name }) => bareName(name)), ...fields];
  });

  /** The columns that a signal names directly. */
  const namedColumns = perNode<string[]>([], (node) => [
    ...node.declaredColumns.filter(isMarked).map(({ name }) => bareName(name)),
    ...listedColumns(node).filter(matchesPattern),
    ...(node.uniqueId === model.node.uniqueId ? extra : []),
  ]);

  const sqlMatchesPattern = perNode(true, (node) => namesInSql(sqlOf(node)).some(matchesPattern));

  /** Needs no parser, so that a project with nothing sensitive pays for none. */
  const hasSignalUpstream: (node: DbtNode) => boolean = perNode(
    true,
    (node) =>
      isMarked(node) ||
      namedColumns(node).length > 0 ||
      sqlMatchesPattern(node) ||
      parentsOf(node, manifest).some(hasSignalUpstream),
  );

  const shapesOf = perNode(new Map<string, ColumnShape>(), (node) => {
    const columns = model.lineage.shapeOf(node.uniqueId)?.columns ?? [];
    return new Map(columns.map((column) => [column.name.toLowerCase(), column]));
  });

  const columnsOf = perNode<string[]>([], (node) => {
    const selected = hasSignalUpstream(node) ? [...shapesOf(node).values()] : [];
    return [...new Set([...listedColumns(node), ...selected.map(({ name }) => name)])];
  });

  const readsSensitive: (node: DbtNode) => boolean = perNode(
    true,
    (node) => sqlMatchesPattern(node) || parentsOf(node, manifest).some(mayHoldSensitive),
  );

  function mayHoldSensitive(node: DbtNode): boolean {
    if (!hasSignalUpstream(node)) return false;
    if (isMarked(node) || columnsOf(node).some((name) => levelOf(node, name) !== 'clear')) {
      return true;
    }
    return !model.lineage.shapeOf(node.uniqueId)?.allColumnsKnown && readsSensitive(node);
  }

  const aliasesOfNamed = perNode(new Set<string>(), (node) => {
    const named = lowerSet(namedColumns(node).flatMap((name) => name.split('.').slice(-1)));
    const isNamed: NameTest = (name) => named.has(name.toLowerCase()) || matchesPattern(name);
    return lowerSet(derivedAliases(sqlOf(node), isNamed));
  });

  /** Without lineage: the parents' sensitive names, and whatever the SQL renames them to. */
  const inheritedNames = perNode(new Set<string>(), (node) => {
    const names = parentsOf(node, manifest).flatMap((parent) =>
      columnsOf(parent).filter((name) => levelOf(parent, name) === 'sensitive'),
    );
    const inherited = lowerSet(names);
    const aliases = derivedAliases(sqlOf(node), (name) => inherited.has(name.toLowerCase()));
    return lowerSet([...names, ...aliases]);
  });

  function levelOfSource({ nodeId, column }: ColumnRef): Level {
    const parent = manifest.node(nodeId);
    return parent ? levelOf(parent, column) : 'doubtful';
  }

  /** A column made from the same inputs as a marked one can hold the same values. */
  function mirrorsNamed(node: DbtNode, shape: ColumnShape): boolean {
    const isRead = (wanted: ColumnRef): boolean =>
      shape.sources.some(
        (ref) => ref.nodeId === wanted.nodeId && sameName(ref.column, wanted.column),
      );
    return namedColumns(node).some((name) => {
      const sources = shapesOf(node).get(name.toLowerCase())?.sources ?? [];
      return sources.length > 0 && sources.every(isRead);
    });
  }

  function classify(node: DbtNode, column: string): Level {
    const named = namedColumns(node);
    const outermost = column.split('.')[0] ?? column;
    if (isMarked(node)) return 'sensitive';
    if (named.some((name) => isWithin(column, name))) return 'sensitive';
    if (!hasSignalUpstream(node)) return 'clear';
    if (aliasesOfNamed(node).has(outermost)) return 'sensitive';

    const shape = shapesOf(node).get(column) ?? shapesOf(node).get(outermost);
    const levels = shape?.sources.map(levelOfSource) ?? [];
    if (named.some((name) => isWithin(name, column))) levels.push('doubtful');
    if (shape && mirrorsNamed(node, shape)) levels.push('doubtful');
    if (!shape?.traced && readsSensitive(node)) {
      levels.push(inheritedNames(node).has(outermost) ? 'sensitive' : 'doubtful');
    }
    return worst(levels);
  }

  const known = new Map<string, Level>();
  function levelOf(node: DbtNode, column: string): Level {
    if (matchesPattern(column)) return 'sensitive';
    const key = `${node.uniqueId}\0${column.toLowerCase()}`;
    if (!known.has(key)) {
      known.set(key, 'doubtful');
      known.set(key, classify(node, column.toLowerCase()));
    }
    return known.get(key) ?? 'doubtful';
  }

  return { levelOf, columnsOf, matchesPattern };
}

/** The `Column.name`s of the model whose values must stay in the warehouse. */
export function sensitiveColumns(
  model: ModelContext,
  config: Config,
  extra: readonly string[] = [],
): ReadonlySet<string> {
  const sensitivity = traceSensitivity(model, config, extra);
  const names = model.columns.map(({ name }) => name);
  return new Set(names.filter((name) => sensitivity.levelOf(model.node, name) !== 'clear'));
}

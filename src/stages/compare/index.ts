import { ancestorsOf } from '../../core/ancestry.ts';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import { STATE_DIR } from '../../core/state-dir.ts';
import type { EditedNode, ModelChange } from '../../core/types/change.ts';
import type { DataChange } from '../../core/types/data-change.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { code, count, namesOf } from '../../core/words.ts';
import { consumersOf } from './consumers.ts';
import { emptyItem } from './item.ts';
import { orphansElsewhere, pinningTests, provedGuards } from './regressions/index.ts';
import type { CompareRequest } from './request.ts';
import type { Comparer } from './sides.ts';
import { touchedBy, undoesEdit } from './touched.ts';
import { createComparer, walk, type Visited } from './walk.ts';

export { estimateCompareBytes } from './estimate.ts';
export type { CompareRequest } from './request.ts';

/** Under `.signalforge/`. */
export const QUERIES_FOLDER = 'compare';

export interface Comparison {
  readonly items: readonly DataChange[];
  /** By unique id, for the edited models. */
  readonly changes: ReadonlyMap<string, ModelChange>;
  /** The queries for the rows that differ, by their file's path under `.signalforge/`. */
  readonly queries: ReadonlyMap<string, string>;
  readonly notes: readonly string[];
}

/** For a run in which no comparison could start. */
export function nothingCompared(
  edited: readonly EditedNode[],
  projectPath: string,
  why: string,
): Comparison {
  const items = edited.map(({ node, basePath }) =>
    emptyItem(
      node,
      projectPath,
      basePath === null
        ? { edited: true, status: 'new' }
        : { edited: true, status: 'not-compared', why },
    ),
  );
  return { items, changes: new Map(), queries: new Map(), notes: [] };
}

/** What follows the walk only adds to it, so a failure there must not cost what was counted. */
function goingOnWith<T>(fallback: T, { warn }: Comparer): (thrown: unknown) => T {
  return (thrown) => {
    if (thrown instanceof SignalForgeError && thrown.code === 'cancelled') throw thrown;
    warn(`A model’s comparison was cut short: ${messageOf(thrown)}`);
    return fallback;
  };
}

/** Needs every model's head version, so it comes after the walk. */
async function withOrphansElsewhere(
  each: Visited,
  all: readonly Visited[],
  { project }: Comparer,
): Promise<Visited> {
  if (!each.evidence || each.evidence.steps.length === 0 || each.handsDown?.hasRegression)
    return each;
  const unknown = all
    .filter(({ item }) => item.status === 'not-compared')
    .map(({ node }) => node.uniqueId);
  const isKnown = (node: DbtNode): boolean =>
    ![node.uniqueId, ...ancestorsOf([node], project.manifest)].some((id) => unknown.includes(id));
  const found = await orphansElsewhere(each.evidence, isKnown);
  return found ? { ...each, found: [...each.found, found] } : each;
}

async function changeOf(
  each: Visited,
  report: DataChange,
  comparer: Comparer,
): Promise<ModelChange> {
  const { evidence, edits, found } = each;
  const baseSql = evidence?.models.before.node.compiledCode;
  const isUntouched = report.status === 'identical' && edits.length === 0;
  return {
    report,
    files: each.edit?.files ?? [],
    touched: evidence
      ? touchedBy(evidence, edits)
      : isUntouched
        ? { columns: [], rows: false }
        : null,
    baseFrom: evidence?.models.before.from ?? null,
    guards:
      evidence && found.length > 0
        ? await provedGuards(evidence, found).catch(goingOnWith([], comparer))
        : [],
    pinning: (specs) =>
      evidence ? pinningTests(evidence, report.regressions, specs) : Promise.resolve([]),
    isUndoneBy: (sql, variant) => Boolean(baseSql && undoesEdit(baseSql, sql, variant, comparer)),
  };
}

function limitNotes(beyond: readonly Visited[], { config }: Comparer): string[] {
  if (beyond.length === 0) return [];
  const names = namesOf(
    beyond.map(({ node }) => node.name),
    'model',
  );
  const limit = count(config.compare.max_downstream, 'downstream model');
  return [
    `The comparison stopped at ${limit}, before ${names} and what lies below. Raise ${code('compare.max_downstream')} to go on.`,
  ];
}

/** Runs the base's SQL and the head's over the same inputs, and says what differs and why. */
export async function compareModels(request: CompareRequest): Promise<Comparison> {
  const comparer = createComparer(request);
  const walked = await walk(comparer);
  const all = await Promise.all(
    walked.map((each) =>
      withOrphansElsewhere(each, walked, comparer).catch(goingOnWith(each, comparer)),
    ),
  );
  // A model that only may read a changed variable is no news unless its SQL did change.
  const isIdle = ({ edit, edits, item, changedParents }: Visited): boolean =>
    edit?.isUncertain === true &&
    item.status === 'identical' &&
    edits.length + changedParents.length === 0;

  const items: DataChange[] = [];
  const changes = new Map<string, ModelChange>();
  const queries = new Map<string, string>();
  for (const each of all.filter((one) => !one.isBeyond && !isIdle(one))) {
    const item = emptyItem(each.node, request.projectPath, {
      ...each.item,
      edited: each.edit !== undefined,
      regressions: each.found.map(({ regression }) => regression),
      changed_parents: [...each.changedParents],
      consumers: consumersOf(each, all, comparer),
    });
    const file = `${QUERIES_FOLDER}/${item.model_name.replace(/[^\p{L}\p{N}_.-]/gu, '_')}.sql`;
    if (each.query !== null) queries.set(file, each.query);
    const report = { ...item, query_path: each.query === null ? null : `${STATE_DIR}/${file}` };
    items.push(report);
    if (each.edit) changes.set(each.node.uniqueId, await changeOf(each, report, comparer));
  }
  return {
    items,
    changes,
    queries,
    notes: limitNotes(
      all.filter(({ isBeyond }) => isBeyond),
      comparer,
    ),
  };
}

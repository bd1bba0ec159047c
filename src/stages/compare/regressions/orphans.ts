import { specKey } from '../../../checks/index.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { SpecOf, TestSpec } from '../../../core/types/tests.ts';
import { code, count, sameName } from '../../../core/words.ts';
import type { Explained } from '../causes/index.ts';
import { orElse } from '../queries.ts';
import type { Side } from '../sql/versions.ts';
import {
  blaming,
  failuresOn,
  testThatHeld,
  type Evidence,
  type FoundRegression,
} from './evidence.ts';

type Link = SpecOf<'relationships'>;
type Readable = Pick<ModelContext, 'columns' | 'project' | 'node' | 'from'>;

const MOST_LINKS = 6;

const linksIn = (tests: readonly { readonly spec: TestSpec | null }[]): Link[] =>
  tests.flatMap(({ spec }) => (spec?.type === 'relationships' ? [spec] : []));

async function firstBroken(
  { comparer }: Evidence,
  models: Readonly<Record<Side, Readable>>,
  links: readonly Link[],
  step: (link: Link) => Explained | undefined,
): Promise<FoundRegression | null> {
  const now = await failuresOn(comparer, models.after, 'after', links);
  const failing = links.filter((_, at) => now[at]);
  const old = await failuresOn(comparer, models.before, 'before', failing);
  const link = failing.find((_, at) => old[at] === 0);
  if (!link) return null;
  const rows = now[links.indexOf(link)] ?? 0;
  const parent = comparer.project.manifest.node(link.to)?.name ?? link.to;
  return {
    regression: {
      kind: 'orphans',
      what: `${count(rows, 'row')} of ${code(models.after.node.name)} now ${rows === 1 ? 'has' : 'have'} a ${code(link.column)} that is not in ${code(parent)}.`,
      held: 'There were none.',
      ...blaming(step(link)),
      columns: [link.column],
    },
    tests: [testThatHeld(link)],
  };
}

/** Rows of the model that now point at nothing. */
export function ownOrphans(evidence: Evidence): Promise<FoundRegression | null> | null {
  const { comparer, models, counted, steps } = evidence;
  const { rows, added, columns } = counted.tally;
  const rewritten = columns
    .filter(
      ({ differs, rows: matched }) => differs && (matched !== null || rows.before === rows.after),
    )
    .map(({ column }) => column.name);
  if (counted.sample || (added === 0 && rewritten.length === 0)) return null;
  const isRewritten = ({ column }: Link): boolean =>
    rewritten.some((name) => sameName(name, column));
  const own = models.after.existingTests.filter(
    ({ attachedTo }) => attachedTo === models.after.node.uniqueId,
  );
  // New rows are held only to the links that the project declares.
  const links = [
    ...linksIn(own).filter((link) => added > 0 || isRewritten(link)),
    ...(rewritten.length > 0
      ? linksIn(comparer.insight.tests(models.before)).filter(isRewritten)
      : []),
  ];
  const distinct = [...new Map(links.map((link) => [specKey(link), link])).values()];
  const stepFor = ({ column }: Link): Explained | undefined =>
    steps.find(({ effect }) => effect?.columns.some((name) => sameName(name, column))) ?? steps[0];
  return firstBroken(evidence, models, distinct.slice(0, MOST_LINKS), stepFor);
}

/**
 * Rows elsewhere that a `relationships` test ties to rows which the model no longer has. Asked
 * once every model is compared; `isKnown` is false for one whose head version is not.
 */
export async function orphansElsewhere(
  evidence: Evidence,
  isKnown: (node: DbtNode) => boolean,
): Promise<FoundRegression | null> {
  const { comparer, models, counted, steps } = evidence;
  const { project, versions, queries } = comparer;
  if (counted.tally.removed === 0 || counted.sample) return null;
  const { uniqueId } = models.after.node;
  const referrers = project.manifest.nodes().flatMap((node) => {
    const own = project.manifest
      .testsOf(node.uniqueId)
      .filter(({ attachedTo }) => attachedTo === node.uniqueId);
    const links = linksIn(own).filter(({ to }) => to === uniqueId);
    return links.length > 0 && isKnown(node) ? [{ node, links }] : [];
  });

  for (const { node, links } of referrers.slice(0, MOST_LINKS)) {
    async function on(side: Side): Promise<Readable> {
      const sql = await versions.queryOf(node.uniqueId, side);
      return { node, project, from: `(\n${sql}\n)`, columns: await queries.columnsOf(sql) };
    }
    const step = steps.find(({ effect }) => (effect?.moreRows ?? 0) < 0) ?? steps[0];
    const found = await Promise.all([on('before'), on('after')])
      .then(([before, after]) => firstBroken(evidence, { before, after }, links, () => step))
      .catch(orElse(null));
    // The project already has the test, and it is another model's.
    if (found) return { regression: { ...found.regression, columns: [] }, tests: [] };
  }
  return null;
}

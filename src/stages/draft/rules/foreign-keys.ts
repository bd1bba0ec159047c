import type { DbtNode, Manifest } from '../../../core/types/project.ts';
import type { Value } from '../../../core/types/query.ts';
import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';
import { code, sameName } from '../../../core/words.ts';
import { passesRowsThrough, stepsIn } from '../../../sql/rows.ts';
import { isConstant, refOf, required } from '../../../sql/values.ts';
import { sidesOf } from './grain/joins.ts';
import { guess, tentative } from './guesses.ts';
import {
  endsWith,
  entityOf,
  FOREIGN_KEY,
  isBareKey,
  isScratch,
  subjectOf,
  thingOf,
  withoutSourceLabels,
  wordsOf,
} from './names.ts';
import type { Origin, Output, StudiedModel } from './studied-model.ts';

/** `relationships` from a parent's own test, from a join to another table's key, or by name. */
export function draftForeignKeys(studied: StudiedModel): readonly DraftedTest[] {
  const joined = joinedKeys(studied);
  const isOwnKey = (output: Output): boolean =>
    output.isGrain && withoutSourceLabels(studied.grain?.columns ?? []).length === 1;
  return studied.outputs.flatMap((output) => {
    if (output.value && isConstant(output.value)) return [];
    const byName = (): DraftedTest | null => (isOwnKey(output) ? null : fromName(output, studied));
    return fromParent(output, studied) ?? fromJoin(output, joined, studied) ?? byName() ?? [];
  });
}

function specFor({ column }: Output, target: Origin): TestSpec {
  return {
    type: 'relationships',
    column: column.name,
    to: target.node.uniqueId,
    field: target.column,
  };
}

function fromParent({ column, origins }: Output, studied: StudiedModel): DraftedTest | null {
  for (const origin of origins) {
    const spec = studied.testsOn(origin).find(({ type }) => type === 'relationships');
    if (spec?.type !== 'relationships' || spec.to === studied.model.node.uniqueId) continue;
    return guess({ ...spec, column: column.name }, `${code(origin.node.name)} tests the same key`);
  }
  return null;
}

function isKeyOf({ node, column }: Origin, studied: StudiedModel): boolean {
  const [only, second] = studied.grains.of(node)?.columns ?? [];
  return only !== undefined && second === undefined && sameName(only, column);
}

/** For each value that a join looks up, the parent's key that it is looked up in. */
function joinedKeys(studied: StudiedModel): ReadonlyMap<Value, Origin> {
  const targets = new Map<Value, Origin>();
  for (const step of studied.query ? stepsIn(studied.query.rows) : []) {
    if (step.kind !== 'join' || step.type === 'full' || step.pairs.length !== 1) continue;
    const { other, mainValues, otherValues } = sidesOf(step);
    const [[value], [found]] = [mainValues, otherValues];
    const ref = found && passesRowsThrough(other) ? refOf(found) : null;
    const node = ref && studied.model.project.manifest.node(ref.nodeId);
    if (!value || !ref || !node) continue;
    const target = { node, column: ref.column };
    if (isKeyOf(target, studied)) targets.set(required(value), target);
  }
  return targets;
}

function fromJoin(
  output: Output,
  joined: ReadonlyMap<Value, Origin>,
  studied: StudiedModel,
): DraftedTest | null {
  const target = output.value && joined.get(required(output.value));
  if (!target) return null;
  const rationale = `the SQL joins it to the key of ${code(target.node.name)}`;
  // `order_id` need not be in `refunds`, though it be the key there; it must be in `orders`.
  const entity = subjectOf(target.node.name).slice(-1);
  const isNamedForTarget = endsWith(entityOf(output.column.name), entity);
  if (!isNamedForTarget && output.isGrain) return null;
  const isSure = isNamedForTarget && !isPartial(target.node, studied);
  return (isSure ? guess : tentative)(specFor(output, target), rationale);
}

/** As `active_customers` is, so that most customers are rightly missing from it. */
function isPartial(node: DbtNode, { model }: StudiedModel): boolean {
  const query = thingOf(node.name).length > 1 ? model.lineage.queryOf(node.uniqueId) : null;
  return query !== null && stepsIn(query.rows).some((step) => step.kind === 'filter');
}

const modelsByNoun = new WeakMap<Manifest, Map<string, DbtNode[]>>();

function modelsAbout(noun: string, manifest: Manifest): readonly DbtNode[] {
  let index = modelsByNoun.get(manifest);
  if (!index) {
    index = new Map();
    for (const node of manifest.models()) {
      const last = subjectOf(node.name).at(-1) ?? '';
      index.set(last, [...(index.get(last) ?? []), node]);
    }
    modelsByNoun.set(manifest, index);
  }
  return index.get(noun) ?? [];
}

const MAX_NAMESAKES = 4;

/** `start_station_id` points at the nearest model about stations, such as one in its own folder. */
function fromName(output: Output, studied: StudiedModel): DraftedTest | null {
  const { node: self, project } = studied.model;
  const entity = entityOf(output.column.name);
  const noun = entity.at(-1);
  if (noun === undefined) return null;
  const namesakes = modelsAbout(noun, project.manifest)
    .filter((node) => node.uniqueId !== self.uniqueId && mayPointAt(self, node))
    .sort((a, b) => closeness(self, b) - closeness(self, a))
    .slice(0, MAX_NAMESAKES);

  for (const node of namesakes) {
    const [key, second] = studied.grains.of(node)?.columns ?? [];
    if (!key || second) continue;
    if (!endsWith(entity, isBareKey(key) ? thingOf(node.name) : entityOf(key))) continue;
    if (output.origins.some((origin) => origin.node === node)) return null;
    const spec = specFor(output, { node, column: key });
    const rationale = `it is named after ${code(node.name)}`;
    const isPromised = FOREIGN_KEY.test(output.descriptions[0] ?? '') && !isPartial(node, studied);
    return isPromised
      ? guess(spec, `${rationale} and described as a foreign key`)
      : tentative(spec, rationale);
  }
  return null;
}

const folderOf = (node: DbtNode): string => node.path.replace(/[^/]*$/, '');
const sourceSystemOf = (node: DbtNode): string => node.name.match(/([^_]+)__/)?.[1] ?? '';

/** A test must not make a model depend on a later layer, or on another system's ids. */
function mayPointAt(self: DbtNode, node: DbtNode): boolean {
  const isCurrent = node.version === null || node.version === node.latestVersion;
  const isVisible = node.packageName === self.packageName && node.access !== 'private';
  const [mine, theirs] = [sourceSystemOf(self), sourceSystemOf(node)];
  const isSameSystem = mine === '' || theirs === '' || mine === theirs;
  const isStaging = (model: DbtNode): boolean => wordsOf(model.name)[0] === 'stg';
  const isNear = folderOf(node) === folderOf(self) || self.parentIds.includes(node.uniqueId);
  const isLater = node.parentIds.includes(self.uniqueId) && folderOf(node) !== folderOf(self);
  const isBuilt = node.materialized !== 'ephemeral' && !isScratch(node.name);
  return (
    isCurrent && isVisible && isSameSystem && isBuilt && !isLater && (isNear || isStaging(node))
  );
}

function closeness(self: DbtNode, node: DbtNode): number {
  const isParent = self.parentIds.includes(node.uniqueId);
  const modifiers = subjectOf(node.name).length;
  return Number(isParent) * 4 + Number(folderOf(node) === folderOf(self)) * 2 - modifiers * 3;
}

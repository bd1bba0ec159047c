import { columnOf } from '../../../checks/index.ts';
import { withAncestors } from '../../../checks/partial-builds.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { ColumnShape } from '../../../core/types/shape.ts';
import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';
import { code, sameName } from '../../../core/words.ts';
import { environmentBranchesOf, mentions, varyingSqlOf } from '../../../sql/varying.ts';
import { columnsNamedBy, othersReadBy } from './reads.ts';

const ADDS_VALUES = /\b(then|else|union)\s/i;
const LEAVES_ROWS_OUT = /\b(where|and|limit|having|qualify|tablesample|sample)\b/i;

/** Jinja has an `else` and an `and` of its own. */
const withoutTags = (text: string): string => text.replace(/\{%[^]*?%\}/g, ' ');

const shapeOf = ({ shape }: ModelContext, name: string): ColumnShape | undefined =>
  shape?.columns.find((column) => sameName(column.name, name));

function branchesOf({ node }: ModelContext): string[] {
  return varyingSqlOf(node).parts.flatMap(({ kind, text }) => (kind === 'branch' ? [text] : []));
}

/** Whether the column is selected on one side of a branch alone, so that another run may lack it. */
function isOptional(name: string, model: ModelContext): boolean {
  const { fixed } = varyingSqlOf(model.node);
  const isOfDriver = shapeOf(model, name)?.passthrough?.nodeId === model.shape?.drivingParentId;
  if (mentions(fixed, name) || (isOfDriver && /(select|\.)\s*\*/i.test(fixed))) return false;
  const written = `["\`]?${name.replace(/\W/g, '\\$&')}["\`]?`;
  const selected = new RegExp(
    String.raw`(?:\bas\s+|,\s*(?:\w+\.)?)${written}(?![\w']|\s*[=<>(.])|(?<![\w'])${written}\s*,`,
    'i',
  );
  const sidesOf = (branch: string): boolean[] =>
    branch.split(/\{%-?\s*else\s*-?%\}/).map((side) => selected.test(withoutTags(side)));
  const selecting = branchesOf(model)
    .map(sidesOf)
    .filter((sides) => sides.includes(true));
  return (
    selecting.length > 0 && !selecting.some((sides) => sides.length > 1 && !sides.includes(false))
  );
}

function mayTakeOtherValues({ spec, basis }: DraftedTest, model: ModelContext): boolean {
  const name = columnOf(spec) ?? '';
  const ofTarget = environmentBranchesOf(model.node);
  const sources = shapeOf(model, name)?.sources.map(({ column }) => column) ?? [];
  const isTouched = [name, ...sources].some((each) => mentions(ofTarget, each));
  if (spec.type === 'accepted_values') {
    return isTouched || branchesOf(model).some((text) => ADDS_VALUES.test(withoutTags(text)));
  }
  return (
    spec.type === 'not_null' && basis !== 'grain' && (isTouched || /\bunion\b/i.test(ofTarget))
  );
}

/** The rows that one target leaves out of a parent would be orphans there. */
function filteredParent(spec: TestSpec, model: ModelContext): string | undefined {
  if (spec.type !== 'relationships') return undefined;
  const { manifest } = model.project;
  const ancestorsOf = (ids: readonly string[]): string[] =>
    ids
      .flatMap((id) => manifest.node(id) ?? [])
      .flatMap((node) => withAncestors(node, manifest).map(({ uniqueId }) => uniqueId));
  // A filter on the way to the column itself leaves the same rows out of both.
  const shared = ancestorsOf(
    shapeOf(model, spec.column)?.sources.map(({ nodeId }) => nodeId) ?? [],
  );
  return othersReadBy(spec, model)
    .flatMap((parent) => withAncestors(parent, manifest))
    .filter(({ uniqueId }) => uniqueId === spec.to || !shared.includes(uniqueId))
    .find((node) => LEAVES_ROWS_OUT.test(withoutTags(environmentBranchesOf(node))))?.name;
}

/** Why SQL that this run did not compile could fail the test. */
export function objectionFromBranches(test: DraftedTest, model: ModelContext): string | null {
  const { spec, basis } = test;
  const optional = columnsNamedBy(spec, model).find((name) => isOptional(name, model));
  if (optional)
    return `Only some runs select ${code(optional)}: it depends on the target or a variable.`;
  if (basis === 'declared') return null;
  if (mayTakeOtherValues(test, model)) {
    return `The SQL behind ${code(columnOf(spec) ?? '')} depends on the target or a variable, and this build shows one form of it.`;
  }
  const parent = filteredParent(spec, model);
  return parent ? `${code(parent)} keeps other rows on another target.` : null;
}

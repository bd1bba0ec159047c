import { othersReadBy } from '../../../checks/index.ts';
import { withAncestors } from '../../../core/ancestry.ts';
import { escapeRegExp, mentions } from '../../../core/patterns.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';
import { code, sameName } from '../../../core/words.ts';
import { environmentBranchesOf, varyingSqlOf } from '../../../sql/varying.ts';
import { shapeOfColumn, columnsBehind, type TracedColumn } from './reads.ts';

const ADDS_VALUES = /\b(then|else|union)\s/i;
const LEAVES_ROWS_OUT = /\b(where|and|limit|having|qualify|tablesample|sample)\b/i;

/** Jinja has an `else` and an `and` of its own. */
const withoutTags = (text: string): string => text.replace(/\{%[^]*?%\}/g, ' ');

/** Variables switch much in a package's upper layers, so in an ancestor only the target counts. */
function branchesOf(node: DbtNode, model: ModelContext): string[] {
  return varyingSqlOf(node)
    .parts.filter(
      ({ kind, byEnvironment }) => kind === 'branch' && (byEnvironment || node === model.node),
    )
    .map(({ text }) => text);
}

/** As a pivot's columns are, where a query or a variable lists the values. */
function isNamedByRun(traced: TracedColumn, model: ModelContext): boolean {
  const { node, column } = traced;
  if (mentions(node.rawCode, column) || shapeOfColumn(traced, model)?.passthrough !== null)
    return false;
  return varyingSqlOf(node).parts.some(({ text }) =>
    /\bas\s+["`]?\w*\{\{|\bpivot\s*\(/i.test(text),
  );
}

/** Whether the column is selected on one side of a branch alone, so that another run may lack it. */
function isOptional(traced: TracedColumn, model: ModelContext): boolean {
  const { node, column } = traced;
  const { fixed } = varyingSqlOf(node);
  const driver = model.lineage.shapeOf(node.uniqueId)?.drivingParentId;
  const isOfDriver = driver && shapeOfColumn(traced, model)?.passthrough?.nodeId === driver;
  if (mentions(fixed, column) || (isOfDriver && /(select|\.)\s*\*/i.test(fixed))) return false;
  if (isNamedByRun(traced, model)) return true;
  const written = `["\`]?${escapeRegExp(column)}["\`]?`;
  const selected = new RegExp(
    String.raw`(?:\bas\s+|,\s*(?:\w+\.)?)${written}(?![\w']|\s*[=<>(.])|(?<![\w'])${written}\s*,`,
    'i',
  );
  const sidesOf = (branch: string): boolean[] =>
    branch.split(/\{%-?\s*else\s*-?%\}/).map((side) => selected.test(withoutTags(side)));
  const selecting = branchesOf(node, model)
    .map(sidesOf)
    .filter((sides) => sides.includes(true));
  return (
    selecting.length > 0 && !selecting.some((sides) => sides.length > 1 && !sides.includes(false))
  );
}

function mayTakeOtherValues(
  { spec, basis }: DraftedTest,
  traced: TracedColumn,
  model: ModelContext,
): boolean {
  const ofTarget = environmentBranchesOf(traced.node);
  const shape = shapeOfColumn(traced, model);
  const names = [traced.column, ...(shape?.sources.map(({ column }) => column) ?? [])];
  const isTouched = names.some((name) => mentions(ofTarget, name));
  if (spec.type === 'accepted_values') {
    const adding = shape?.passthrough ? /\bunion\s/i : ADDS_VALUES;
    return (
      isTouched || branchesOf(traced.node, model).some((text) => adding.test(withoutTags(text)))
    );
  }
  const isGuess = spec.type === 'not_null' && basis !== 'grain';
  return isGuess && (isTouched || /\bunion\b/i.test(ofTarget));
}

/**
 * Whether the test repeats an expression that a branch is only a piece of, as in
 * `sum(fee {% if target.name == 'prod' %} * 100 {% endif %})`. A plain count of rows repeats none.
 */
function repeatsBranchedExpression(
  { spec, guardsRows }: DraftedTest,
  model: ModelContext,
): boolean {
  if (spec.type !== 'custom_sql') return false;
  if (guardsRows && !/\bcase\b|\bas key_\d/.test(spec.sql)) return false;
  return varyingSqlOf(model.node).parts.some(({ byEnvironment, inColumn }) => {
    if (inColumn === null) return false;
    // A column of a CTE may go into any of the model's.
    const isOutput = model.columns.some(({ name }) => sameName(name, inColumn));
    return byEnvironment || !isOutput || mentions(spec.sql, inColumn);
  });
}

/** The rows that one target leaves out of a parent would be orphans there. */
function filteredParent(spec: TestSpec, model: ModelContext): DbtNode | undefined {
  if (spec.type !== 'relationships') return undefined;
  const { node, project } = model;
  // A filter on the way to the column itself leaves the same rows out of both.
  const shared = (shapeOfColumn({ node, column: spec.column }, model)?.sources ?? [])
    .flatMap(({ nodeId }) => project.manifest.node(nodeId) ?? [])
    .flatMap((source) => withAncestors(source, project.manifest));
  return othersReadBy(spec, model.node, model.project.manifest)
    .flatMap((parent) => withAncestors(parent, project.manifest))
    .filter((each) => each.uniqueId === spec.to || !shared.includes(each))
    .find((each) => LEAVES_ROWS_OUT.test(withoutTags(environmentBranchesOf(each))));
}

/** Why SQL that this run did not compile, here or upstream, could fail the test. */
export function doubtFromBranches(test: DraftedTest, model: ModelContext): string | null {
  const behind = columnsBehind(
    test.spec,
    model,
    (node) => node === model.node || branchesOf(node, model).length > 0,
  );
  const optional = behind.find((traced) => traced.isCopied && isOptional(traced, model));
  if (optional) {
    return `Only some runs of ${code(optional.node.name)} select ${code(optional.column)}: it depends on the target or a variable.`;
  }
  if (test.basis === 'declared') return null;
  const varied = behind.find(
    (traced) => !traced.isVouchedFor && mayTakeOtherValues(test, traced, model),
  );
  if (varied) {
    return `The SQL behind ${code(`${varied.node.name}.${varied.column}`)} depends on the target or a variable, and this build shows one form of it.`;
  }
  if (repeatsBranchedExpression(test, model)) {
    return 'It repeats SQL that depends on the target or a variable, and this build shows one form of it.';
  }
  const parent = filteredParent(test.spec, model);
  return parent ? `${code(parent.name)} keeps other rows on another target.` : null;
}

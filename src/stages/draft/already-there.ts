import { columnOf, dbtForm, ruleMarker, specKey } from '../../checks/index.ts';
import { isGeneratedTest, testPrefixOf } from '../../core/generated-tests.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { ExistingTest } from '../../core/types/project.ts';
import type { DraftedDoc, DraftedTest, TestSpec, TestType } from '../../core/types/tests.ts';
import { sameName } from '../../core/words.ts';
import { declaredColumn } from './declared.ts';
import { whatSqlReads } from './ids.ts';
import { includesAll, uniqueColumnsOf } from './key-columns.ts';

const squeezed = (sql: string): string =>
  sql.replace(/\s+/g, '').replaceAll('"', "'").toLowerCase();

/** Tells which drafted tests the project has already, in whatever form. */
export function existingTestFinder(model: ModelContext): (spec: TestSpec) => boolean {
  const { node, project, columns } = model;
  const own = model.existingTests.filter((test) => test.attachedTo === node.uniqueId);
  const specKeys = new Set(own.flatMap(({ spec }) => (spec ? [specKey(spec)] : [])));
  const uniqueKeys = own
    .flatMap(({ spec }) => (spec?.where ? [] : [uniqueColumnsOf(spec)]))
    .filter((key) => key !== null);
  const singular = model.existingTests.filter((test) => test.macro === null);
  const enforcedNotNull =
    node.contractEnforced && node.materialized !== 'view'
      ? node.constraints.filter(({ type }) => type === 'not_null').flatMap((each) => each.columns)
      : [];

  return (spec) => {
    if (specKeys.has(specKey(spec))) return true;
    if (spec.type === 'not_null')
      return enforcedNotNull.some((name) => sameName(name, spec.column));
    const key = uniqueColumnsOf(spec);
    if (key && uniqueKeys.some((existing) => includesAll(key, existing))) return true;
    const form = dbtForm(spec, project, node, columns);
    if (form.kind !== 'singular') return false;
    // By name too: someone may have edited a generated test since, or an LLM worded it anew.
    const isNamedSo = (name: string): boolean =>
      name.replace(/_[0-9a-f]{8}$/, '') === `${node.name}__${form.slug}`;
    return singular.some(
      (test) => isNamedSo(test.name) || squeezed(test.rawCode).includes(squeezed(form.sql)),
    );
  };
}

/** The project's own ways to test a column for the same thing. */
const VARIANTS: Partial<Record<TestType, RegExp>> = {
  relationships: /relationships/,
  accepted_values: /(^|\.)accepted_values$|values_to_be_in_set$/,
  not_null: /not_null|values_to_not_be_null$/,
};

/** The SQL of the test files that were accepted for this model. */
export function generatedSql({ node, existingTests }: ModelContext): string[] {
  return existingTests
    .filter(({ macro, name }) => macro === null && name.startsWith(testPrefixOf(node)))
    .map(({ rawCode }) => rawCode)
    .filter(isGeneratedTest);
}

/** Someone has tested this with another target, list or exemption; a guess does not know better. */
export function isSecondGuess({ spec, basis, author }: DraftedTest, model: ModelContext): boolean {
  if (spec.type === 'custom_sql' && basis === 'guess' && author === 'llm') {
    // An accepted test comes back in other words.
    const reads = whatSqlReads(spec.sql, model);
    return model.existingTests.some(
      ({ macro, rawCode }) =>
        macro === null && isGeneratedTest(rawCode) && whatSqlReads(rawCode, model) === reads,
    );
  }
  const variant = basis === 'guess' ? VARIANTS[spec.type] : undefined;
  const isVariant = ({ attachedTo, column, macro }: ExistingTest): boolean =>
    attachedTo === model.node.uniqueId &&
    sameName(column ?? '', columnOf(spec) ?? '') &&
    variant?.test(macro ?? '') === true;
  return variant !== undefined && model.existingTests.some(isVariant);
}

/** Whether an accepted test says that it was written for this business rule. */
export function isRuleTested(rule: string, { existingTests }: ModelContext): boolean {
  return existingTests.some(({ rawCode }) => rawCode.includes(ruleMarker(rule)));
}

export function isDescribed(
  { column }: Pick<DraftedDoc, 'column'>,
  { node }: ModelContext,
): boolean {
  const existing = column === null ? node.description : declaredColumn(node, column)?.description;
  return Boolean(existing?.trim());
}

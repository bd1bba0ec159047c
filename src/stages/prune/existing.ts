import {
  baseArtifactId,
  columnsOf,
  existingCheck,
  findColumn,
  testLabel,
} from '../../checks/index.ts';
import { hash8 } from '../../core/hash.ts';
import { writtenPeriod } from '../../checks/volume/as-of.ts';
import { VOLUME_TEST } from '../../checks/volume/settings.ts';
import type { Check } from '../../core/types/checks.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { ExistingTest } from '../../core/types/project.ts';
import type { ModelReport } from '../../core/types/report.ts';
import { code } from '../../core/words.ts';

export interface RunnableTest {
  readonly test: ExistingTest;
  readonly check: Check;
}

export type SkippedTest = ModelReport['skipped_tests'][number];

export function existingLabel({ spec, macro, name, column }: ExistingTest): string {
  if (spec) return testLabel(spec);
  if (macro === null) return code(name);
  return column === null ? code(macro) : `${code(macro)} on ${code(column)}`;
}

/** A singular test that reads several models belongs to the one furthest downstream. */
export function belongsTo(test: ExistingTest, { node, project }: ModelContext): boolean {
  if (test.attachedTo !== null) return test.attachedTo === node.uniqueId;
  return !project.manifest
    .children(node.uniqueId)
    .some(({ uniqueId }) => test.dependsOn.includes(uniqueId));
}

export function existingIds(tests: readonly ExistingTest[]): Map<ExistingTest, string> {
  const typeOf = (test: ExistingTest): string =>
    test.macro ?? (writtenPeriod(test) ? VOLUME_TEST : 'custom_sql');
  const baseOf = (test: ExistingTest): string => {
    if (test.spec) return baseArtifactId(test.spec);
    return test.column === null
      ? `test.model.${typeOf(test)}`
      : `test.column.${test.column}.${typeOf(test)}`;
  };
  const bases = tests.map(baseOf);
  const collides = (base: string): boolean => bases.indexOf(base) !== bases.lastIndexOf(base);
  return new Map(
    tests.map((test) => [
      test,
      collides(baseOf(test)) ? `${baseOf(test)}.${hash8(test.uniqueId)}` : baseOf(test),
    ]),
  );
}

function missingColumn(test: ExistingTest, model: ModelContext): string | undefined {
  if (model.columnsFrom !== 'warehouse' || test.attachedTo !== model.node.uniqueId)
    return undefined;
  const named = (test.spec && columnsOf(test.spec)) ?? (test.column === null ? [] : [test.column]);
  // Anything but a plain name is an expression, which only the warehouse can check.
  return named.find((name) => /^["`]?\w+["`]?$/.test(name) && !findColumn(model.columns, name));
}

function whyOnlyDbtKnows({ redefinition }: ExistingTest): string {
  return redefinition
    ? `The project redefines ${code(redefinition.macro)}, and the manifest has no SQL for this test`
    : 'The manifest has no SQL for it';
}

/** Splits the project's own tests into those that can be run and those that cannot, with why. */
export function sortExisting(
  tests: readonly ExistingTest[],
  model: ModelContext,
): { runnable: RunnableTest[]; skipped: SkippedTest[] } {
  const runnable: RunnableTest[] = [];
  const skipped: SkippedTest[] = [];
  for (const test of tests) {
    const { name } = test;
    const missing = missingColumn(test, model);
    const check = existingCheck(test, model);
    if (missing !== undefined) {
      skipped.push({
        name,
        reason: 'missing-column',
        why: `The model does not build ${code(missing)}.`,
      });
    } else if (check === null) {
      skipped.push({
        name,
        reason: 'not-compiled',
        why: `${whyOnlyDbtKnows(test)}; ${code('dbt build')} or ${code('dbt compile')} writes it.`,
      });
    } else {
      runnable.push({ test, check });
    }
  }
  return { runnable, skipped };
}

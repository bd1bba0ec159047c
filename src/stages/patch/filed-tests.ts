import { sameName, unquoted } from '../../core/words.ts';
import { listingsOf, modelTestsHolder, testsKeyOf, testsOf, type ModelEntry } from './entry.ts';
import { readTest, sameArguments, type GenericTest } from './test-syntax.ts';
import { valueAt, type Path } from './yaml/value.ts';

interface FiledTest {
  readonly test: GenericTest;
  readonly path: Path;
  readonly sharedByVersions: boolean;
}

/** The tests on a column, under its entry or under the model with `column_name`; or on no column. */
export function filedTests(root: unknown, model: ModelEntry, column: string | null): FiledTest[] {
  const under = (holder: { path: Path; sharedByVersions: boolean }): FiledTest[] => {
    const entry = valueAt(root, holder.path);
    return testsOf(entry).map((item, index) => ({
      test: readTest(item),
      path: [...holder.path, testsKeyOf(entry) ?? '', index],
      sharedByVersions: holder.sharedByVersions,
    }));
  };
  const onModel = under(modelTestsHolder(root, model)).filter(({ test }) => {
    const named = test.args.column_name;
    if (typeof named !== 'string') return column === null;
    return column !== null && sameName(unquoted(named), unquoted(column));
  });
  return [...(column === null ? [] : listingsOf(root, model, column).flatMap(under)), ...onModel];
}

export function sameTest(a: GenericTest, b: Pick<GenericTest, 'macro' | 'args'>): boolean {
  return a.macro === b.macro && sameArguments(a.args, b.args);
}

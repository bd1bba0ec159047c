import { indexBy } from '../../core/lazy.ts';
import type { Fixture, UnitTest } from '../../core/types/unit-test.ts';
import { isRecord, listOf, own, recordOf, stringsOf } from '../../core/values.ts';
import { referencedNodes, type Resolver } from '../references.ts';
import { dependenciesOf, isEnabled, packageOfId, type RawManifest } from './raw.ts';

/** dbt has read CSV into rows by now, and a fixture file into `rows`. */
function fixtureOf(entry: unknown): Fixture | null {
  const { rows, format } = recordOf(entry);
  if (format === 'sql') return typeof rows === 'string' ? { sql: rows } : null;
  return Array.isArray(rows) && rows.every(isRecord) ? { rows } : null;
}

function toUnitTest(uniqueId: string, entry: unknown, resolver: Resolver): UnitTest {
  const { name, given, expect, overrides } = recordOf(entry);
  const inputs = listOf(given).map((input) => {
    const [node] = referencedNodes(stringsOf(recordOf(input).input).join(), resolver);
    return [node?.uniqueId ?? 'this', fixtureOf(input)] as const;
  });
  const { macros, vars, env_vars: variables } = recordOf(overrides);
  // The model's SQL is re-run as a full build, which is what this override asks for.
  const isFullBuild = ([key, value]: [string, unknown]): boolean =>
    key === 'is_incremental' && !value;
  return {
    uniqueId,
    name: stringsOf(name).join(),
    given: new Map(inputs),
    expected: fixtureOf(expect),
    hasOverrides: [macros, vars, variables].some(
      (each) => !Object.entries(recordOf(each)).every(isFullBuild),
    ),
  };
}

/** The unit tests of a model, which dbt lists first among what each depends on. */
export function unitTestFinder(
  raw: RawManifest,
  resolverFor: (packageName: string) => Resolver,
): (modelId: string) => readonly UnitTest[] {
  const entryOf = (id: string): unknown => own(raw.unit_tests, id);
  const idsOf = indexBy(
    () =>
      Object.keys(raw.unit_tests)
        .filter((id) => isEnabled(entryOf(id)))
        .sort(),
    (id) => dependenciesOf(entryOf(id), 'nodes').slice(0, 1),
  );
  return (modelId) =>
    idsOf(modelId).map((id) => toUnitTest(id, entryOf(id), resolverFor(packageOfId(id))));
}

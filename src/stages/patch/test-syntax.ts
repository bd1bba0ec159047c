import { isDeepStrictEqual } from 'node:util';
import type { Project } from '../../core/types/project.ts';
import { asMapping, isMapping, type Mapping } from './yaml/value.ts';

/** A generic test, whichever of dbt's spellings it has in YAML. */
export interface GenericTest {
  readonly macro: string;
  readonly args: Mapping;
  readonly config: Mapping;
  /** The `name:` that its author gave it. */
  readonly name?: unknown;
}

export interface TestSyntax {
  /** The keys that this dbt reads tests from, the one it prefers first. */
  readonly testsKeys: readonly [string, ...string[]];
  readonly nestsArguments: boolean;
}

export function testSyntaxOf({ manifest, flags }: Project): TestSyntax {
  const since = (version: string): boolean =>
    manifest.dbtVersion.localeCompare(version, 'en', { numeric: true }) >= 0;
  const flag = flags.require_generic_test_arguments_property;
  return {
    testsKeys: since('1.8.0') ? ['data_tests', 'tests'] : ['tests'],
    nestsArguments:
      since('2.0.0') || (since('1.10.8') ? flag !== false : since('1.10.5') && flag === true),
  };
}

export function writeTest({ macro, args, config, name }: GenericTest, syntax: TestSyntax): unknown {
  const unlessEmpty = (key: string, value: Mapping): Mapping =>
    Object.keys(value).length > 0 ? { [key]: value } : {};
  const body = {
    ...(name === undefined ? {} : { name }),
    ...(syntax.nestsArguments ? unlessEmpty('arguments', args) : args),
    ...unlessEmpty('config', config),
  };
  return Object.keys(body).length > 0 ? { [macro]: body } : macro;
}

/** dbt reads these as config even beside a test's arguments. */
const CONFIG_KEYS = new Set([
  ...['severity', 'tags', 'enabled', 'where', 'limit', 'warn_if', 'error_if', 'fail_calc'],
  ...['store_failures', 'store_failures_as', 'meta', 'database', 'schema', 'alias', 'description'],
]);

export function readTest(item: unknown): GenericTest {
  if (!isMapping(item)) return { macro: String(item), args: {}, config: {} };
  const [key = '', nested] = Object.entries(item)[0] ?? [];
  const body = 'test_name' in item ? item : { ...asMapping(nested), test_name: key };
  const { test_name: macro, name, config, arguments: args, ...rest } = body;
  const loose = (isConfig: boolean): Mapping =>
    Object.fromEntries(Object.entries(rest).filter(([key]) => CONFIG_KEYS.has(key) === isConfig));
  return {
    macro: String(macro),
    args: { ...loose(false), ...asMapping(args) },
    config: { ...loose(true), ...asMapping(config) },
    name,
  };
}

/** Which column a test is on shows in where it is filed, so `column_name` is left out. */
export function sameArguments(a: Mapping, b: Mapping): boolean {
  const comparable = (args: Mapping): unknown =>
    JSON.parse(JSON.stringify({ ...args, column_name: undefined, model: undefined }));
  return isDeepStrictEqual(comparable(a), comparable(b));
}

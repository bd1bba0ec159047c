import { reachableFrom } from '../../core/graph.ts';
import { tagsIn, withoutComments, withoutConfig } from '../../core/jinja-text.ts';
import { indexBy, once, onceEach } from '../../core/lazy.ts';
import type { Macro } from '../../core/types/build.ts';
import { own, recordOf, stringsOf } from '../../core/values.ts';
import { dependenciesOf, packageOfId, projectRelative, type RawManifest } from './raw.ts';

/** The macros that people wrote, as against those that come with dbt and its adapter. */
export interface Macros {
  named(name: string): readonly Macro[];
  /** Those that a node's SQL calls, directly or through others. */
  calledBy(entry: unknown): readonly Macro[];
  /** The same for any Jinja, such as a hook. */
  calledIn(jinja: string): readonly Macro[];
  /** The project's own `ref` and `source`. */
  referenceOverrides(): readonly Macro[];
}

/** An adapter `x`, and any that it is built on, is the package `dbt_x` with macros named `x__…`. */
const ADAPTER_MACRO = /^macro\.dbt_(\w+)\.\1__/;

/** The ids of these macros and of all that they call. */
export function withCallees(raw: RawManifest, macroIds: readonly string[]): string[] {
  return reachableFrom(macroIds, (id) => dependenciesOf(own(raw.macros, id), 'macros'));
}

export function indexMacros(raw: RawManifest): Macros {
  const builtIn = once(() => {
    const ofAdapters = Object.keys(raw.macros).filter((id) => ADAPTER_MACRO.test(id));
    return new Set([
      'dbt',
      ...ofAdapters.map(packageOfId).filter((name) => name !== raw.projectName),
    ]);
  });
  const isWritten = (id: string): boolean =>
    own(raw.macros, id) !== undefined && !builtIn().has(packageOfId(id));
  const nameOf = (id: string): string => id.slice(id.lastIndexOf('.') + 1);
  const idsNamed = indexBy(
    () => Object.keys(raw.macros).filter(isWritten),
    (id) => [nameOf(id)],
  );
  const macro = onceEach((id): Macro => {
    const { macro_sql: sql, original_file_path: path } = recordOf(own(raw.macros, id));
    return {
      name: nameOf(id),
      path: projectRelative(stringsOf(path).join()),
      inRootProject: packageOfId(id) === raw.projectName,
      sql: withoutComments(stringsOf(sql).join()),
    };
  });
  const overrideIds = (): string[] =>
    ['ref', 'source'].flatMap(idsNamed).filter((id) => macro(id).inRootProject);

  const reachedFrom = (ids: readonly string[]): Macro[] =>
    withCallees(raw, ids).filter(isWritten).map(macro);

  const idsCalledIn = (jinja: string): string[] =>
    tagsIn(withoutComments(jinja))
      .flatMap(({ body }) => body.match(/\w+(?=\s*\()/g) ?? [])
      .flatMap(idsNamed);

  return {
    named: (name) => idsNamed(name).map(macro),
    calledBy(entry) {
      // The manifest's list also holds the macros of hooks and of the materialization.
      const listed = new Set(dependenciesOf(entry, 'macros'));
      const inSql = idsCalledIn(withoutConfig(stringsOf(recordOf(entry).raw_code).join()));
      const called = inSql.filter((id) => listed.has(id) || macro(id).inRootProject);
      return reachedFrom([...called, ...overrideIds()]);
    },
    calledIn: (jinja) => reachedFrom(idsCalledIn(jinja)),
    referenceOverrides: () => reachedFrom(overrideIds()),
  };
}

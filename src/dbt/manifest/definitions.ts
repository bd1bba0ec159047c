import { reachableFrom } from '../../core/graph.ts';
import { indexBy } from '../../core/lazy.ts';
import type { Definition, Manifest } from '../../core/types/project.ts';
import { listOf, own, recordOf, stringsOf } from '../../core/values.ts';
import { withCallees } from './macros.ts';
import { checksumOf } from './nodes.ts';
import {
  dependenciesOf,
  isEnabled,
  packageOfId,
  projectRelative,
  typeOfId,
  type RawManifest,
} from './raw.ts';

type Entry = readonly [uniqueId: string, entry: unknown];

/** What a changed file defines, and what calls a changed macro. */
export function definitionsOf(
  raw: RawManifest,
): Pick<Manifest, 'definedIn' | 'isDisabled' | 'callersOf' | 'macrosOf'> {
  const enabled = (): Entry[] => [...Object.entries(raw.nodes), ...Object.entries(raw.macros)];
  const disabled = (): Entry[] =>
    Object.entries(raw.disabled).flatMap(([id, copies]) =>
      listOf(copies).map((entry): Entry => [id, entry]),
    );
  const pathOf = ([id, entry]: Entry): string[] =>
    packageOfId(id) === raw.projectName
      ? stringsOf(recordOf(entry).original_file_path).map((path) =>
          projectRelative(path).normalize(),
        )
      : [];
  const enabledIn = indexBy(enabled, pathOf);
  const disabledIn = indexBy(disabled, pathOf);
  const directCallers = indexBy(enabled, ([, entry]) => dependenciesOf(entry, 'macros'));

  return {
    definedIn: (path) => [
      ...enabledIn(path.normalize()).map((found) => toDefinition(found, isEnabled(found[1]))),
      ...disabledIn(path.normalize()).map((found) => toDefinition(found, false)),
    ],
    isDisabled: (model) =>
      disabled().some(
        ([id, entry]) => typeOfId(id) === 'model' && [id, recordOf(entry).name].includes(model),
      ),
    callersOf: (macroIds) =>
      reachableFrom(macroIds, (id) => directCallers(id).map(([caller]) => caller)).filter(
        (id) => typeOfId(id) !== 'macro',
      ),
    macrosOf: (uniqueId) =>
      withCallees(raw, dependenciesOf(own(raw.nodes, uniqueId), 'macros')).map((id) =>
        toDefinition([id, own(raw.macros, id)], true),
      ),
  };
}

function toDefinition([uniqueId, entry]: Entry, enabled: boolean): Definition {
  const { raw_code: rawCode, macro_sql: macroSql } = recordOf(entry);
  return {
    uniqueId,
    resourceType: typeOfId(uniqueId),
    enabled,
    checksum: checksumOf(entry),
    rawCode: stringsOf(rawCode ?? macroSql)[0] ?? '',
    dependsOn: dependenciesOf(entry, 'nodes'),
  };
}

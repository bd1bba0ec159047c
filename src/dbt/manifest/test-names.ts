import { once } from '../../core/lazy.ts';
import type { Manifest } from '../../core/types/project.ts';
import { recordOf, stringsOf } from '../../core/values.ts';
import { typeOfId, type RawManifest } from './raw.ts';

/** What a new test's name must fit in with. A disabled test counts: another target may enable it. */
export function testNamesOf(raw: RawManifest): Pick<Manifest, 'hasTestNamed' | 'mayStoreFailures'> {
  const tests = once(() =>
    [...Object.entries(raw.nodes), ...Object.entries(raw.disabled)]
      .filter(([id]) => typeOfId(id) === 'test')
      .flatMap(([, entry]) => [entry].flat().map(recordOf)),
  );
  const names = once(
    () =>
      new Set(
        tests()
          .flatMap(({ name, alias }) => stringsOf([name, alias]))
          .map((name) => name.toLowerCase()),
      ),
  );
  const stores = ({ config, unrendered_config: asWritten }: Record<string, unknown>): boolean =>
    [config, asWritten].map(recordOf).some((each) => each.store_failures || each.store_failures_as);
  return {
    hasTestNamed: (name) => names().has(name.toLowerCase()),
    mayStoreFailures: once(() => tests().length === 0 || tests().some(stores)),
  };
}

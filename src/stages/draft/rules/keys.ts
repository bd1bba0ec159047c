import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';
import { isNullableByJoin } from '../../../sql/values.ts';
import { isHash } from './grain/carriers.ts';
import { mixesSources } from './grain/infer.ts';
import {
  isSourceLabel,
  keepsVersions,
  looksLikeKey,
  ownKeysByName,
  withoutSourceLabels,
} from './names.ts';
import { guess, tentative, type StudiedModel } from './studied-model.ts';

function uniqueness(columns: readonly string[]): TestSpec {
  const [column = '', second] = columns;
  return second ? { type: 'unique_combination', columns } : { type: 'unique', column };
}

/** With no grain, the column that a name suggests is worth a try. */
function likelyKey({ model: { node }, outputs, query }: StudiedModel): readonly DraftedTest[] {
  const names = outputs.map(({ column }) => column.name);
  const hashed = outputs.flatMap(({ column, value }) =>
    value && isHash(value) ? column.name : [],
  );
  const mayRepeat = keepsVersions(node.name, names) || (query !== null && mixesSources(query));
  const [named] = mayRepeat ? [] : ownKeysByName(node.name, names);
  const key = named
    ? [named, ...names.filter(isSourceLabel)]
    : hashed.filter(looksLikeKey).slice(0, 1);
  return key.length === 0 ? [] : [tentative(uniqueness(key), 'its name suggests a key')];
}

/** Tests that pin the grain. */
export function draftKeys(studied: StudiedModel): readonly DraftedTest[] {
  const { grain, outputs } = studied;
  if (!grain) return likelyKey(studied);

  const pin = (spec: TestSpec): DraftedTest => ({
    spec,
    // Rows repeated by mistake are few, and rows repeated by design are many: a guess tells them apart.
    basis: grain.doubted ? 'guess' : 'grain',
    author: 'rules',
    rationale: grain.reason,
    ...(grain.guessed && { byName: true }),
  });
  const own = withoutSourceLabels(grain.columns);
  const notNull = outputs
    .filter(({ column, value }) => own.includes(column.name) && !(value && isNullableByJoin(value)))
    .map(({ column: { name } }) => {
      const spec: TestSpec = { type: 'not_null', column: name };
      // A group for the rows with no country, say, may well be meant.
      if (!looksLikeKey(name) || grain.mayBeNull) return tentative(spec, 'it is part of the key');
      return own.length === 1 ? pin(spec) : guess(spec, 'it is part of the key');
    });
  return [pin(uniqueness(grain.columns)), ...notNull];
}

import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';
import { isNullableByJoin } from '../../../sql/values.ts';
import { isHash } from './grain/carriers.ts';
import { looksLikeKey, ownKeysByName } from './names.ts';
import { guess, tentative, type StudiedModel } from './studied-model.ts';

/** Tests that pin the grain, or failing that, try the column that the name suggests. */
export function draftKeys({ model, grain, outputs }: StudiedModel): readonly DraftedTest[] {
  if (!grain) {
    const names = outputs.map(({ column }) => column.name);
    const hashed = outputs
      .filter(({ value }) => value && isHash(value))
      .map(({ column }) => column.name);
    return [...ownKeysByName(model.node.name, names), ...hashed.filter(looksLikeKey)]
      .slice(0, 1)
      .map((column) => tentative({ type: 'unique', column }, 'its name suggests a key'));
  }

  const { columns, reason } = grain;
  const pin = (spec: TestSpec): DraftedTest => ({
    spec,
    // Rows repeated by mistake are few, and rows repeated by design are many: a guess tells them apart.
    basis: grain.doubted ? 'guess' : 'grain',
    author: 'rules',
    rationale: reason,
  });
  const [only = ''] = columns;
  const isSingle = columns.length === 1;
  const notNull = outputs
    .filter(({ isGrain, value }) => isGrain && !(value && isNullableByJoin(value)))
    .map(({ column: { name } }) => {
      const spec: TestSpec = { type: 'not_null', column: name };
      // A group for the rows with no country, say, may well be meant.
      if (!looksLikeKey(name) || grain.mayBeNull) return tentative(spec, 'it is part of the key');
      return isSingle ? pin(spec) : guess(spec, 'it is part of the key');
    });
  return [
    pin(isSingle ? { type: 'unique', column: only } : { type: 'unique_combination', columns }),
    ...notNull,
  ];
}

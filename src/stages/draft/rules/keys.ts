import { isSourceLabel } from '../../../core/source-labels.ts';
import type { Value } from '../../../core/types/query.ts';
import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';
import { conditionsMet } from '../../../sql/rows.ts';
import { isCall, isNullableByJoin, resultsOf } from '../../../sql/values.ts';
import { uniquenessOf } from '../key-columns.ts';
import { isHash } from './grain/carriers.ts';
import { mixesSources } from './grain/infer.ts';
import { dedupeWindow } from './grain/key.ts';
import { guess, tentative } from './guesses.ts';
import {
  isIntermediate,
  keepsVersions,
  looksLikeKey,
  ownKeysByName,
  periodKey,
  withoutSourceLabels,
} from './names.ts';
import { isParentsColumn } from './not-null.ts';
import { isNull, optionalFinder } from './optional.ts';
import type { StudiedModel } from './studied-model.ts';

/** With no grain, the column that a name suggests is worth a try. */
function likelyKey({ model: { node }, outputs, query }: StudiedModel): readonly DraftedTest[] {
  const names = outputs.map(({ column }) => column.name);
  const hashed = outputs.flatMap(({ column, value }) =>
    value && isHash(value) ? column.name : [],
  );
  const mayRepeat = keepsVersions(node.name, names) || (query !== null && mixesSources(query));
  const [named] = mayRepeat ? [] : ownKeysByName(node.name, names);
  const key = [
    named ? [named, ...names.filter(isSourceLabel)] : [],
    hashed.filter(looksLikeKey).slice(0, 1),
    periodKey(node.name, names),
  ].find(({ length }) => length > 0);
  return key ? [tentative(uniquenessOf(key), 'its name suggests a key')] : [];
}

/** Numbering the rows of each key and keeping them all, as `is_latest` does, says that the key repeats. */
function numbersRepeats(key: readonly string[], { outputs, query }: StudiedModel): boolean {
  const filtered = query ? conditionsMet(query.rows).map(dedupeWindow) : [];
  const own = outputs.filter(({ column }) => withoutSourceLabels(key).includes(column.name));
  return outputs.some(({ value }) => {
    const window = value && (value.kind === 'window' ? value : dedupeWindow(value));
    if (window?.name !== 'row_number' || filtered.includes(window)) return false;
    return own.every((output) => output.value && window.partition.includes(output.value));
  });
}

/** As a report does for its total rows: such a null is meant. */
function writesNull(value: Value): boolean {
  if (value.kind === 'case') return resultsOf(value).some(writesNull);
  if (value.kind === 'union') return value.args.some(writesNull);
  return isNull(value) || isCall(value, 'nullif');
}

/** Tests that pin the grain. */
export function draftKeys(studied: StudiedModel): readonly DraftedTest[] {
  const { grain, outputs, query, model } = studied;
  if (!grain) return likelyKey(studied);
  if (grain.guessed && numbersRepeats(grain.columns, studied)) return [];
  // Nobody reads these but other models, so a test that only repeats the SQL must catch a fault.
  const isInternal = model.node.materialized === 'ephemeral' || isIntermediate(model.node.name);

  const pin = (spec: TestSpec): DraftedTest => ({
    spec,
    // Rows repeated by mistake are few, and rows repeated by design are many: a guess tells them apart.
    basis: grain.doubted ? 'guess' : 'grain',
    author: 'rules',
    rationale: grain.reason,
    ...(grain.guessed && { byName: true }),
  });
  const own = withoutSourceLabels(grain.columns);
  const mayBeEmpty = optionalFinder(studied);
  const notNull = outputs
    .filter(({ column, value }) => own.includes(column.name) && !(value && isNullableByJoin(value)))
    .filter((output) => query?.rows.kind !== 'group' || !mayBeEmpty(output))
    .filter(({ value }) => !value || !writesNull(value))
    .map(({ column: { name }, value, origins }) => {
      const spec: TestSpec = { type: 'not_null', column: name };
      // A group for the rows with no country, say, may well be meant.
      if (!looksLikeKey(name) || grain.mayBeNull) return tentative(spec, 'it is part of the key');
      const isCopied = value !== null && isParentsColumn(value);
      const isOptional = isCopied && model.node.uniqueKey.length === 0;
      if (own.length > 1) return (isOptional ? tentative : guess)(spec, 'it is part of the key');
      const isTestedAbove = origins
        .flatMap(studied.testsOn)
        .some(({ type }) => type === 'not_null');
      if (isTestedAbove || (isInternal && isCopied))
        return { ...guess(spec, 'it is the key'), byName: true };
      // Where it is copied, many nulls are the parent's way and no fault of this model.
      return isCopied ? { ...pin(spec), byName: true } : pin(spec);
    });
  const unique = uniquenessOf(grain.columns);
  const isEnsured = query !== null && (query.rows.kind === 'group' || query.rows.kind === 'table');
  return [isInternal && isEnsured ? { ...pin(unique), basis: 'guess' } : pin(unique), ...notNull];
}

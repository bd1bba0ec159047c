import type { Value } from '../../../core/types/query.ts';
import type { DraftedTest, Scalar, TestSpec } from '../../../core/types/tests.ts';
import { code } from '../../../core/words.ts';
import { partsOf, required } from '../../../sql/values.ts';
import { guess, tentative } from './guesses.ts';
import { mappingOf } from './mapping.ts';
import { looksLikeKey } from './names.ts';
import type { Output, StudiedModel } from './studied-model.ts';
import { isWrittenOut } from '../every-run/written.ts';

const MAX_CATEGORIES = 30;

/** `accepted_values` from a CASE, an IN filter, a union of labels, or a parent's own test. */
export function draftCategories(studied: StudiedModel): readonly DraftedTest[] {
  const mapped = mappedValues(studied);
  return studied.outputs.flatMap(
    (output) =>
      fromSql(output, studied) ??
      fromParent(output, studied) ??
      fromMapping(output, mapped, studied) ??
      [],
  );
}

function specFor(
  { column }: Output,
  values: readonly Scalar[],
  studied: StudiedModel,
): TestSpec | null {
  const isText = values.every((value) => typeof value === 'string');
  // Two numbers are a flag, and a list of ids is a selection, not a category.
  const isCodes = values.every(Number.isInteger) && values.length > 2 && !looksLikeKey(column.name);
  const fitsType = isText ? ['string', 'other', 'unknown'].includes(column.kind) : isCodes;
  const isPlain = values.every((value) => !/\\|\{[{%#]/.test(String(value)));
  if (!fitsType || !isPlain || values.length < 2 || values.length > MAX_CATEGORIES) return null;
  if (!values.every((value) => isWrittenOut(value, studied.model.node))) return null;

  // dbt quotes each value without escaping it.
  const apostrophe = studied.model.dialect.traits.escapedApostrophe;
  const escaped = values.map((value) =>
    typeof value === 'string' ? value.replaceAll("'", apostrophe) : value,
  );
  return { type: 'accepted_values', column: column.name, values: escaped, quote: isText };
}

function fromSql(output: Output, studied: StudiedModel): DraftedTest | null {
  const spec = output.categories && specFor(output, output.categories, studied);
  return spec && guess(spec, 'the SQL can give it only these values');
}

function fromParent({ column, origins }: Output, studied: StudiedModel): DraftedTest | null {
  for (const origin of origins) {
    const spec = studied.testsOn(origin).find(({ type }) => type === 'accepted_values');
    if (spec?.type !== 'accepted_values') continue;
    return guess({ ...spec, column: column.name }, `${code(origin.node.name)} accepts only these`);
  }
  return null;
}

/** The values that a CASE with no ELSE expects of the column that it translates. */
function mappedValues({ outputs }: StudiedModel): ReadonlyMap<Value, readonly Scalar[]> {
  const parts = partsOf(outputs.flatMap(({ value }) => value ?? []));
  const mappings = parts.flatMap((part) => mappingOf(part) ?? []);
  return new Map(mappings.map(({ tested, values }) => [required(tested), values]));
}

function fromMapping(
  output: Output,
  mapped: ReadonlyMap<Value, readonly Scalar[]>,
  studied: StudiedModel,
): DraftedTest | null {
  const values = output.value && mapped.get(required(output.value));
  const spec = values ? specFor(output, values, studied) : null;
  return spec && tentative(spec, 'a CASE with no ELSE expects only these values');
}

import type { Scalar } from '../../core/types/tests.ts';
import { code } from '../../core/words.ts';
import type { TestTypeDefinition } from '../test-type.ts';

/** As dbt's macro prints it: Python's spelling of booleans, and quotes with no escaping. */
function asDbtPrints(value: Scalar, quote: boolean): string {
  const pythonBoolean = value ? 'True' : 'False';
  const text = typeof value === 'boolean' ? pythonBoolean : String(value);
  return quote ? `'${text}'` : text;
}

export const acceptedValues: TestTypeDefinition<'accepted_values'> = {
  columns: (spec) => [spec.column],
  identity: (spec) => [spec.column],
  label: (spec) => `${code('accepted_values')} on ${code(spec.column)}`,
  plan(spec, { column }) {
    const values = spec.values.map((value) => asDbtPrints(value, spec.quote));
    const sql = column(spec.column);
    const predicate = `(${sql}) not in (${values.join(', ')})`;
    // With no escaping, a value that holds a quote may be anything but a string.
    const areTexts = values.length > 0 && values.every((value) => /^'[^']*'$/.test(value));
    return {
      shape: 'rows',
      predicate,
      distinctOf: sql,
      ...(areTexts && { acceptedTexts: values }),
    };
  },
  dbtForm: (spec) => ({
    kind: 'generic',
    name: 'accepted_values',
    column: spec.column,
    args: { values: spec.values, ...(spec.quote ? {} : { quote: false }) },
  }),
};

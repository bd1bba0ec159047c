import { code } from '../../core/words.ts';
import { referenceTo } from '../references.ts';
import type { TestTypeDefinition } from '../test-type.ts';
import { VOLUME_TEST } from '../volume/settings.ts';
import { volumeTestSql } from '../volume/sql.ts';

export const rowCountAnomaly: TestTypeDefinition<typeof VOLUME_TEST> = {
  columns: (spec) => [spec.date_column],
  // One is enough to notice rows that never arrived.
  identity: () => [],
  label: (spec) => `${code(VOLUME_TEST)} (rows per ${spec.period} of ${code(spec.date_column)})`,
  plan: (spec, { column }) => ({
    shape: 'query',
    nodeIds: [],
    sql: (sources) => volumeTestSql(spec, column(spec.date_column), `${sources.self} sf_rows`),
  }),
  dbtForm(spec, { project: { manifest }, node, column }) {
    const from = `{{ ${referenceTo(node, manifest)} }} as watched`;
    return {
      kind: 'singular',
      slug: VOLUME_TEST,
      sql: volumeTestSql(spec, column(spec.date_column), from),
    };
  },
};

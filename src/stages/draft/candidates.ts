import {
  columnOf,
  columnsOf,
  declinedTest,
  docId,
  findColumn,
  specKey,
} from '../../checks/index.ts';
import type { ModelContext, TableFinder } from '../../core/types/model.ts';
import type {
  Candidate,
  Candidates,
  Draft,
  Rejected,
  TestSpec,
  TestType,
} from '../../core/types/tests.ts';
import type { Column } from '../../core/types/warehouse.ts';
import { code } from '../../core/words.ts';
import { existingTestFinder, generatedSql, isDescribed, isSecondGuess } from './already-there.ts';
import { everyRunOf } from './every-run/index.ts';
import { withIds } from './ids.ts';

export interface CandidateFilter {
  readonly excludedTypes: readonly TestType[];
  readonly skippedColumns: ReadonlySet<string>;
  readonly findTable: TableFinder;
  /** Candidates from an earlier round, which keep their ids and are not repeated. */
  readonly earlier?: readonly Candidate[];
}

function rejection({ id, spec }: Candidate, reason: Rejected['reason'], why: string): Rejected {
  return { artifactId: id, testType: spec.type, column: columnOf(spec), reason, why };
}

function areTextAndNumber(...columns: readonly Column[]): boolean {
  const kinds = columns.map(({ kind }) => kind);
  return kinds.includes('string') && (kinds.includes('integer') || kinds.includes('decimal'));
}

/** dbt pastes a `field` into SQL as written, so it takes the parent's own spelling and quotes. */
async function resolveParent(
  test: Candidate,
  model: ModelContext,
  findTable: TableFinder,
): Promise<Candidate | Rejected> {
  const { spec } = test;
  if (spec.type !== 'relationships') return test;
  const parent = await findTable(spec.to);
  if (!parent)
    return rejection(test, 'requires-future-data', `The manifest has no ${code(spec.to)}.`);
  const field = findColumn(parent.columns, spec.field);
  const column = findColumn(model.columns, spec.column);
  if (test.tentative && field && column && areTextAndNumber(column, field)) {
    const types = `${code(column.type)}, and the key of ${code(parent.node.name)} is ${code(field.type)}`;
    return rejection(test, 'invalid', `It is ${types}.`);
  }
  if (field) return { ...test, spec: { ...spec, field: field.sql } };
  if (parent.columnsFrom === 'yaml' && /^\w+$/.test(spec.field)) return test;
  return rejection(test, 'invalid', `${code(parent.node.name)} has no column ${code(spec.field)}.`);
}

/** What is left of a draft without all that the project has, has declined or has opted out of. */
export async function toCandidates(
  draft: Draft,
  model: ModelContext,
  filter: CandidateFilter,
): Promise<Candidates> {
  const { excludedTypes, skippedColumns, earlier = [] } = filter;
  const isDeclined = declinedTest(model.node);
  const exists = existingTestFinder(model);
  const { adapt, whyUnproven } = everyRunOf(model);
  const earlierKeys = new Set(earlier.map(({ spec }) => specKey(spec)));
  const readsSkipped = (spec: TestSpec): boolean =>
    (columnsOf(spec) ?? [columnOf(spec) ?? '']).some((name) => skippedColumns.has(name));

  // Ids come first, so that declining or accepting one test does not rename another.
  const named = withIds(
    draft.tests.map(adapt).filter(({ spec }) => !earlierKeys.has(specKey(spec))),
    earlier,
    model,
  );
  const offered = named.filter(({ aliases }) => !aliases.some(isDeclined)).map(({ test }) => test);
  const generated = generatedSql(model);
  // A test of several columns that was declined or accepted does not come back column by column.
  const isSettled = ({ spec, partOf }: Candidate): boolean =>
    partOf !== undefined &&
    (named.some(({ test }) => test.spec === partOf && !offered.includes(test)) ||
      (exists(partOf) && generated.some((sql) => sql.includes(columnOf(spec) ?? ''))));
  const wanted = offered
    .filter((test) => !isSecondGuess(test, model) && !isSettled(test))
    .filter(
      ({ spec }) => !excludedTypes.includes(spec.type) && !readsSkipped(spec) && !exists(spec),
    );
  const resolved = await Promise.all(
    wanted.map(async (test) => {
      const why = whyUnproven(test);
      return why
        ? rejection(test, 'requires-future-data', why)
        : resolveParent(test, model, filter.findTable);
    }),
  );
  // Tests in YAML carry no mark, so they count as accepted only beside a file that does.
  const inYaml = named.filter(({ test: { spec } }) => spec.type !== 'custom_sql' && exists(spec));
  return {
    tests: resolved.filter((each) => 'spec' in each),
    accepted: generated.length > 0 ? generated.length + inYaml.length : 0,
    docs: draft.docs.filter(
      (doc) =>
        !isDescribed(doc, model) &&
        !isDeclined(docId(doc)) &&
        !skippedColumns.has(doc.column ?? ''),
    ),
    rejected: [...draft.rejected, ...resolved.filter((each) => 'reason' in each)].filter(
      ({ artifactId }) => !isDeclined(artifactId),
    ),
  };
}

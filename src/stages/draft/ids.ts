import { baseArtifactId, specKey } from '../../checks/index.ts';
import { referencedIds } from '../../checks/references.ts';
import { hash8 } from '../../core/hash.ts';
import { indexBy } from '../../core/lazy.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Candidate, DraftedTest, TestSpec } from '../../core/types/tests.ts';

export interface Named {
  readonly test: Candidate;
  /** Every id that declines it: its own, and those that it had or could have had in another run. */
  readonly aliases: readonly string[];
}

const NOT_LOGIC = /('(?:[^']|'')*')|\{\{[^]*?\}\}|--[^\n]*|\/\*[^]*?\*\//g;
const TERM = /'(?:[^']|'')*'|[\p{L}\p{N}_.]+/gu;
/** Zero, one and tolerances come and go with the wording. */
const isConstant = (term: string): boolean => term.startsWith("'") || Number(term) > 1;

/**
 * The model's columns, the other tables and the constants that a query uses. Two wordings of one
 * test share these, whatever their aliases, order or operators.
 */
export function whatSqlReads(sql: string, { node, project, columns }: ModelContext): string {
  const terms = sql.replace(NOT_LOGIC, '$1 ').toLowerCase().match(TERM) ?? [];
  const words = new Set(
    terms.filter((term) => !isConstant(term)).flatMap((term) => term.split('.')),
  );
  const used = [
    ...columns.map(({ name }) => name.toLowerCase()).filter((name) => words.has(name)),
    ...referencedIds(sql, node, project.manifest),
    ...terms.filter(isConstant).map((term) => (term.startsWith("'") ? term : String(Number(term)))),
  ];
  return JSON.stringify([...new Set(used)].sort());
}

/** The name of a test in SQL, which a repair or another wording keeps. */
export const slugIn = ({ spec }: DraftedTest): string | null =>
  spec.type === 'custom_sql' ? spec.slug : null;

const byWording = (spec: TestSpec): string => `${baseArtifactId(spec)}.${hash8(specKey(spec))}`;

/** What tells a test from others of its type and column, and outlasts a change of wording. */
function suffixOf({ spec, author, rule }: DraftedTest, model: ModelContext): string {
  if (spec.type !== 'custom_sql') return hash8(specKey(spec));
  return hash8(rule ?? (author === 'llm' ? whatSqlReads(spec.sql, model) : spec.slug));
}

/** An LLM writes other tests each time, so its own never take an id with no suffix. */
const isLlmSql = ({ spec, author }: DraftedTest): boolean =>
  spec.type === 'custom_sql' && author === 'llm';

/** `earlier` candidates keep their ids. */
export function withIds(
  tests: readonly DraftedTest[],
  earlier: readonly Candidate[],
  model: ModelContext,
): Named[] {
  const sharing = indexBy(
    () => [...earlier, ...tests],
    ({ spec }) => [baseArtifactId(spec)],
  );
  const taken = new Set(earlier.map(({ id }) => id));
  // The LLM may file one test under the model today and under any of its columns tomorrow.
  const places = ['test.model', ...model.columns.map(({ name }) => `test.column.${name}`)];

  return tests.map((test) => {
    const base = baseArtifactId(test.spec);
    const others = sharing(base).filter((other) => other !== test);
    const suffix = suffixOf(test, model);
    const isAlone = !isLlmSql(test) && others.every(isLlmSql);
    const own = isAlone ? base : `${base}.${suffix}`;
    let id = own;
    for (let nth = 2; taken.has(id); nth += 1) id = `${own}.${nth}`;
    taken.add(id);
    const aliases = [
      id,
      `${base}.${suffix}`,
      ...(isLlmSql(test) ? places.map((place) => `${place}.custom_sql.${suffix}`) : []),
      // The two forms of 0.1.0. The plain one must still hold once new rules draft a second test.
      byWording(test.spec),
      byWording(test.formerly ?? test.spec),
      base,
    ];
    return { test: { ...test, id }, aliases };
  });
}

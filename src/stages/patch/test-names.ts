import { createHash } from 'node:crypto';
import { dbtForm, findColumn, type DbtForm } from '../../checks/index.ts';
import { hash8 } from '../../core/hash.ts';
import type { DbtNode, Project } from '../../core/types/project.ts';
import type { Proposal, ProposedTest } from '../../core/types/proposal.ts';

/** Postgres takes no longer name for the table that holds a test's failures. */
const LONGEST_NAME = 63;

/** A name that fits any warehouse, and that no other test has. */
export function shortName(name: string, identity: string): string {
  const ending = `_${hash8(identity)}`;
  return name.replace(/\W+/g, '_').slice(0, LONGEST_NAME - ending.length) + ending;
}

export const isTooLong = (name: string): boolean => Buffer.byteLength(name) > LONGEST_NAME;

const asPython = (value: unknown): string =>
  typeof value === 'boolean' ? (value ? 'True' : 'False') : String(value);

/** The name that dbt gives to the table of a generic test's failures. */
function dbtName(
  node: DbtNode,
  form: Extract<DbtForm, { kind: 'generic' }>,
  column: string | null,
): string {
  const args = { ...form.args, ...(column === null ? {} : { column_name: column }) };
  const values = Object.entries(args)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, value]) => [value].flat().map((part) => asPython(part).replace(/\W+/g, '_')));
  const model = node.version === null ? node.name : `${node.name}_v${node.version}`;
  const opening = `${form.name.replace('.', '_')}_${model}`;
  const whole = `${opening}_${values.join('__')}`;
  if (!isTooLong(whole)) return whole;
  return `${opening.slice(0, 30)}_${createHash('md5').update(whole).digest('hex')}`;
}

/**
 * dbt joins a test's model and column with `_`, so `orders.line_id` and `orders_line.id` get the
 * same name, and with `store_failures` it refuses the project. That setting may be on in
 * production alone, so every test that would share a name is given one of its own.
 */
export function namesForCollisions(
  project: Project,
  proposals: readonly Proposal[],
): ReadonlyMap<ProposedTest, string> {
  const names = new Map<ProposedTest, string>();
  const taken = new Set<string>();
  for (const { node, columns, tests } of proposals) {
    for (const test of tests) {
      const form = dbtForm(test.spec, project, node, columns);
      if (form.kind !== 'generic') continue;
      const column = form.column && (findColumn(columns, form.column)?.sql ?? form.column);
      const name = dbtName(node, form, column);
      if (taken.has(name.toLowerCase()) || project.manifest.hasTestNamed(name)) {
        names.set(test, shortName(name, JSON.stringify([node.uniqueId, test.spec])));
      }
      taken.add(name.toLowerCase());
    }
  }
  return names;
}

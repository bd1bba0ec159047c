import { SignalForgeError } from '../../../core/errors.ts';
import { listOf, recordOf, stringsOf, type Fields } from '../../../core/values.ts';
import { code, sameName } from '../../../core/words.ts';
import { tableIn, type Assertion, type Rule } from '../rules/rule.ts';
import type { Repository } from './documents.ts';
import type { Path, Source } from './source.ts';
import { unsupported } from './values.ts';

/** One end of a relationship, by physical names. */
interface End {
  readonly table: string;
  readonly column: string;
}

const physicalName = ({ physicalName: physical, name }: Fields): string =>
  stringsOf(physical ?? name)
    .join('')
    .trim();

/** Reads `schema/<id>/properties/<id>` and `<name>.<name>`. The latter may name any table. */
function endIn(contract: unknown, reference: string): End | null {
  const byId = /^\/?schema\//.test(reference);
  const steps = byId
    ? reference
        .replace(/^\//, '')
        .split('/')
        .filter((_, index) => index % 2 === 1)
    : reference.replace(/^\//, '').split('.');
  const names: string[] = [];
  let items = listOf(recordOf(contract).schema).map(recordOf);
  for (const step of steps) {
    const item =
      items.find(({ id }) => byId && id === step) ??
      items.find((each) =>
        [...stringsOf(each.name), physicalName(each)].some((name) => sameName(name, step)),
      );
    if (!item && byId) return null;
    names.push(item ? physicalName(item) : step);
    items = listOf(item?.properties).map(recordOf);
  }
  const [table, ...column] = names;
  return table && column.length > 0 ? { table, column: column.join('.') } : null;
}

/** Gives a sentence where the reference leads nowhere. */
function resolve(reference: string, source: Source, repository: Repository): End | string {
  const hash = reference.indexOf('#');
  let contract = source.valueAt([]);
  if (hash > 0) {
    const path = reference.slice(0, hash);
    try {
      const other = repository.follow(source.file, path);
      if (typeof other === 'string') return `${code(path)} ${other}.`;
      contract = other.value;
    } catch (error) {
      if (!(error instanceof SignalForgeError)) throw error;
      return error.message;
    }
  }
  return endIn(contract, reference.slice(hash + 1).trim()) ?? `${code(reference)} names no column.`;
}

/** The relationships of one table and of its columns, at any depth. */
export function relationshipRules(source: Source, repository: Repository, index: number): Rule[] {
  const ownTable = physicalName(recordOf(source.valueAt(['schema', index])));

  function assertionOf(
    { type = 'foreignKey', from, to }: Fields,
    column: string | null,
  ): Assertion {
    const skipped = (why: string): Assertion => unsupported('a relationship', why);
    if (type !== 'foreignKey') return skipped(`Only ${code('foreignKey')} can be checked.`);
    const endsOf = (side: unknown): (End | string)[] =>
      stringsOf(side).map((reference) => resolve(reference, source, repository));
    const sides = [column === null ? endsOf(from) : [{ table: ownTable, column }], endsOf(to)];
    const problem = sides.flat().find((end) => typeof end === 'string');
    if (problem !== undefined) return skipped(problem);
    const [children = [], parents = []] = sides as End[][];
    const [parent] = parents;
    if (!parent || children.length === 0)
      return skipped(`It needs ${code('from')} and ${code('to')}.`);
    if (children.some(({ table }) => table !== ownTable))
      return skipped('It starts at another table.');
    if (parents.some(({ table }) => table !== parent.table))
      return skipped('It leads to several tables.');
    return {
      kind: 'references',
      columns: children.map((end) => end.column),
      to: tableIn(parent.table),
      fields: parents.map((end) => end.column),
    };
  }

  function rulesUnder(at: Path, column: string | null): Rule[] {
    const { relationships, properties } = recordOf(source.valueAt(at));
    return [
      ...[relationships ?? []]
        .flat()
        .map((each, position) =>
          source.rule(
            [...at, 'relationships', position],
            column,
            assertionOf(recordOf(each), column),
          ),
        ),
      ...listOf(properties).flatMap((each, position) => {
        const name = physicalName(recordOf(each));
        return rulesUnder(
          [...at, 'properties', position],
          column === null ? name : `${column}.${name}`,
        );
      }),
    ];
  }
  return rulesUnder(['schema', index], null);
}

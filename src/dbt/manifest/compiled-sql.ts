import { reachableFrom } from '../../core/graph.ts';
import { escapeRegExp } from '../../core/patterns.ts';
import { own, recordOf, stringsOf, type Fields } from '../../core/values.ts';
import { dependenciesOf, isEphemeral, type RawManifest } from './raw.ts';

/** A node's compiled SQL as its author meant it, whatever the run or the project did to `ref()`. */
export interface PlainSql {
  readonly sql: string | null;
  /** dbt had narrowed an input to a span of time, or to no rows. */
  readonly wasNarrowed: boolean;
}

const PART = String.raw`(?:"[^"\n]+"|\x60[^\x60\n]+\x60|[\w$]+)`;
const RELATION = String.raw`${PART}(?:\.${PART})*`;
const MOMENT = String.raw`(?:\w+\()?'\d{4}-\d\d-\d\d[ T][\d:.]+(?:\+00:00)?'\)?`;
const BOUND = String.raw`[^'\n]{1,200}? (?:>=|<) ${MOMENT}`;
const narrowed = (condition: string): RegExp =>
  new RegExp(String.raw`\(select \* from (${RELATION}) where (${condition})\)(?: _dbt_\w+)?`, 'g');
const EMPTIED = narrowed('false limit 0');
const WINDOWED = narrowed(`${BOUND}(?: and ${BOUND})?`);

const READ = new RegExp(String.raw`(?<=\b(?:from|join)\s+|(,)\s*)${RELATION}(?!\s*\()`, 'gi');

/** The nodes that the SQL names: its parents, and those of the ephemeral ones that it inlines. */
export function nodesReadBy(raw: RawManifest, uniqueId: string): Fields[] {
  const entryOf = (id: string): Fields => recordOf(own(raw.nodes, id) ?? own(raw.sources, id));
  const parentsOf = (id: string): string[] => dependenciesOf(entryOf(id), 'nodes');
  const readThrough = (id: string): string[] => (isEphemeral(entryOf(id)) ? parentsOf(id) : []);
  return reachableFrom(parentsOf(uniqueId), readThrough).map(entryOf);
}

export const eventTimeOf = (entry: Fields): string[] =>
  stringsOf(recordOf(entry.config).event_time);

function withoutNarrowing(sql: string, source: string, read: readonly Fields[]): string {
  const eventTimes = read.flatMap(eventTimeOf);
  // Someone may have written the same subquery by hand.
  const isByDbt = (condition: string): boolean =>
    eventTimes.some((column) => condition.includes(column)) &&
    !source.includes(`where ${condition.slice(0, condition.indexOf("'") + 1)}`);
  const whole = source.includes('where false limit 0') ? sql : sql.replace(EMPTIED, '$1');
  if (eventTimes.length === 0) return whole;
  return whole.replace(WINDOWED, (subquery, relation: string, condition: string) =>
    isByDbt(condition) ? relation : subquery,
  );
}

const partsOf = (name: string): string[] => name.match(new RegExp(PART, 'g')) ?? [];
const bare = (parts: readonly string[]): string =>
  parts.join('.').replace(/["`]/g, '').toLowerCase();

/** Gives back the database and schema that `ref().include()` took off a parent's name. */
function withFullNames(sql: string, read: readonly Fields[], refIsOverridden: boolean): string {
  const relations = read.flatMap(({ relation_name: name }) => stringsOf(name));
  const unnamed = relations.filter((name) => refIsOverridden || !sql.includes(name)).map(partsOf);
  if (unnamed.length === 0) return sql;
  const isCte = (name: string): boolean =>
    new RegExp(String.raw`(?<![\w.])["\x60]?${escapeRegExp(name)}["\x60]?\s+as\s*\(`, 'i').test(
      sql,
    );

  return sql.replace(READ, (name, afterComma: string | undefined) => {
    const written = partsOf(name);
    const endsAlike = (length: number): string[][] =>
      unnamed.filter(
        (parts) =>
          parts.length > written.length &&
          bare(parts.slice(-length)) === bare(written.slice(-length)),
      );
    const [parent, second] = endsAlike(written.length);
    // After a comma it may as well be a column, unless it is spelled just as dbt spells the table.
    const isTable = !afterComma || (written.length > 1 && parent?.join('.').endsWith(`.${name}`));
    if (!isTable || second) return name;
    if (written.length === 1) {
      return parent && refIsOverridden && !isCte(bare(written)) ? parent.join('.') : name;
    }
    if (parent) return parent.join('.');
    // Under `--defer` the schema is production's.
    const [deferred, other] = refIsOverridden && written.length === 2 ? endsAlike(1) : [];
    return deferred && !other ? `${deferred[0]}.${name}` : name;
  });
}

export function plainSqlOf(
  raw: RawManifest,
  uniqueId: string,
  compiled: string | null,
  refIsOverridden: boolean,
): PlainSql {
  const { raw_code: source, language } = recordOf(own(raw.nodes, uniqueId));
  if (compiled === null) return { sql: null, wasNarrowed: false };
  const read = nodesReadBy(raw, uniqueId);
  const whole = withoutNarrowing(compiled, stringsOf(source).join(), read);
  return {
    sql: language === 'python' ? compiled : withFullNames(whole, read, refIsOverridden),
    wasNarrowed: whole !== compiled,
  };
}

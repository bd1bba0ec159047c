import { withoutComments } from '../../core/jinja-text.ts';
import type { Dialect } from '../../core/types/warehouse.ts';
import type { SqlParser } from '../parser.ts';

/** Equal for two texts that differ only in comments and layout. Jinja counts as SQL tokens. */
export function bareSql(source: string, dialect: Dialect, parser: SqlParser): string {
  const sql = withoutComments(source);
  const tokens = parser.tokenize(sql, dialect);
  return tokens?.map(({ start, end }) => sql.slice(start, end)).join(' ') ?? sql;
}

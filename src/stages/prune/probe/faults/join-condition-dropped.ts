import { code } from '../../../../core/words.ts';
import { namedLikeKey } from '../../../../rerun/keys.ts';
import { equatesColumns, joinsOf, type Join } from '../../../../sql/tokens/joins.ts';
import {
  conjuncts,
  replacing,
  snippet,
  splitOn,
  type Piece,
} from '../../../../sql/tokens/pieces.ts';
import { namesSource, type Mutation, type SqlFaultKind } from './fault.ts';
import { joinName } from './join-swapped.ts';

type Condition = readonly Piece[];

const onKey = (condition: Condition): boolean =>
  condition.some(({ name }) => name !== null && namedLikeKey(name));

/** A join left with no key would be a cross join: slow to run, and plain to anyone. */
function leavesKey(dropped: Condition, equalities: readonly Condition[]): boolean {
  const rest = equalities.filter((other) => other !== dropped && !namesSource(other));
  return rest.some(onKey) || (rest.length > 0 && !equalities.some(onKey));
}

function mutationsOf(join: Join, sql: string): Mutation[] {
  const { using, place } = join;
  const conditions = using ? splitOn(using.inside, ',') : conjuncts(join.on);
  const equalities = using ? conditions : conditions.filter(equatesColumns);
  return conditions
    .filter((condition) => leavesKey(condition, equalities))
    .map((dropped) => {
      const rest = conditions.filter((other) => other !== dropped).flat();
      const names = rest.map(({ start, end }) => sql.slice(start, end)).join(', ');
      return {
        condition: `${joinName(join)} lost ${code(snippet(dropped, sql))}`,
        edits: [using ? replacing([using], `(${names})`) : replacing(dropped, 'true')],
        place,
        isLastResort: namesSource(dropped),
      };
    });
}

export const joinConditionDropped: SqlFaultKind = {
  kind: 'join-condition-dropped',
  find: (outline) => joinsOf(outline).flatMap((join) => mutationsOf(join, outline.sql)),
};

import { tagsIn, wrapsInQuery } from '../../core/jinja-text.ts';
import type { Macro, Redefinition } from '../../core/types/build.ts';
import type { Macros } from './macros.ts';

/** Takes a generic test's name, or null for a singular test, and whether it has a `where`. */
export type RedefinitionFinder = (test: string | null, isFiltered: boolean) => Redefinition | null;

const DEFINITION = /^\s*\{%-?\s*(?:test|macro)\s+\w+\s*\(([^)]*)\)\s*-?%\}([^]*)\{%[^%]*%\}\s*$/;

function templateOf({ sql }: Macro): string | null {
  const [, parameters = '', body = ''] = DEFINITION.exec(sql) ?? [];
  const isPlain = tagsIn(body).every(
    (tag) => !tag.isStatement && ['model', 'column_name'].includes(tag.body),
  );
  const takesNoMore = parameters.replace(/\s/g, '') === 'model,column_name';
  return isPlain && takesNoMore ? body.trim() : null;
}

/** As the recipe in dbt's manual does, which only fills placeholders in a `where`. */
function leavesUnfilteredAlone({ sql }: Macro): boolean {
  const opened: string[] = [];
  const outside: string[] = [];
  for (const { body } of tagsIn(sql).slice(1, -1)) {
    if (/^if\b/.test(body)) opened.push(body);
    else if (body === 'endif') opened.pop();
    else if (body === 'else' && opened.length === 1) opened[0] = '';
    else if (!/^if\s+(where|config\.get\(.where.\))$/.test(opened[0] ?? '')) outside.push(body);
  }
  const rest = outside.filter(
    (body) => !/^set\s+where\s*=\s*config\.get\(.where.[^()]*\)$/.test(body),
  );
  return rest.length === 1 && /^(do\s+)?return\(\s*relation\s*\)$/.test(rest[0] ?? '');
}

export function redefinitionFinder(macros: Macros, adapter: string | null): RedefinitionFinder {
  /** In the order that dbt looks for them. */
  const versionsOf = (name: string): Macro[] =>
    [name, `${adapter}__${name}`, `default__${name}`].flatMap((each) => macros.named(each));

  return (test, isFiltered) => {
    const [narrowing] = macros.referenceOverrides().filter(({ sql }) => wrapsInQuery(sql));
    if (narrowing) return { macro: narrowing.name, path: narrowing.path, template: null };
    if (test === null) return null;
    const [name = '', packageName] = test.split('.').reverse();
    // A package's test can be replaced only through `adapter.dispatch`.
    const ofTest = versionsOf(`test_${name}`).filter(
      (macro) => !packageName || (macro.inRootProject && macro.name !== `test_${name}`),
    );
    const ofRows = versionsOf('get_where_subquery').filter(
      (macro) => macro.inRootProject && (isFiltered || !leavesUnfilteredAlone(macro)),
    );
    const macro = ofTest[0] ?? ofRows[0];
    if (!macro) return null;
    const isPlain = ofRows.length === 0 && macro.inRootProject;
    return {
      macro: macro.name.replace(/^test_/, ''),
      path: macro.path,
      template: isPlain ? templateOf(macro) : null,
    };
  };
}

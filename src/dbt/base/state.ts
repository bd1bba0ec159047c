import { jinjaOf, tagsIn } from '../../core/jinja-text.ts';
import type { EditedNode } from '../../core/types/change.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import { collapseSpace } from '../changes/checksum.ts';
import type { LastCommand } from '../last-command.ts';

const CONFIG = /^\s*config\s*\(/;
/** `target.type` is the same on every target that we can read. */
const READS_TARGET = /\btarget\s*(\.(?!type\b)|\[)|\benv_var\s*\(/;

function dependsOnRun(node: DbtNode, { vars }: LastCommand): boolean {
  const tags = tagsIn(jinjaOf(node))
    .map(({ body }) => body)
    .filter((tag) => !CONFIG.test(tag));
  const names = Object.keys(vars).flatMap((name) => [`'${name}'`, `"${name}"`]);
  return tags.some((tag) => READS_TARGET.test(tag) || names.some((name) => tag.includes(name)));
}

/** Whether `state` was compiled from the very code that the change starts from. */
function isOfBase(old: DbtNode, { node, files }: EditedNode): boolean {
  const same = (a: string, b: string): boolean => collapseSpace(a) === collapseSpace(b);
  const own = files.find(({ path }) => path.endsWith(node.path));
  // A macro that no changed file holds must be what it is now.
  const othersAgree = old.build.macros.every(
    (macro) =>
      files.some(({ path }) => path.endsWith(macro.path)) ||
      !node.build.macros.some(
        ({ name, path, sql }) =>
          name === macro.name && path === macro.path && !same(sql, macro.sql),
      ),
  );
  // With the head's own artifacts as `state`, an edited macro would seem to do nothing.
  const isHead =
    !own && jinjaOf(old) === jinjaOf(node) && files.some(({ path }) => path.endsWith('.sql'));
  return same(old.rawCode, own?.before ?? node.rawCode) && othersAgree && !isHead;
}

/** Why the SQL that `state` holds for a model cannot stand for the base's; null where it can. */
export function flawOfState(
  old: DbtNode,
  edited: EditedNode | undefined,
  last: LastCommand,
): string | null {
  const state = code('state');
  if (old.compiledCode === null) return `${state} holds no compiled SQL for it`;
  if (dependsOnRun(old, last))
    return `its SQL depends on the target or on variables, and ${state} may have had others`;
  if (edited && !isOfBase(old, edited))
    return `${state} was compiled from other code than the base’s`;
  return null;
}

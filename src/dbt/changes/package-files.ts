import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Project } from '../../core/types/project.ts';
import { collapseSpace } from './checksum.ts';
import { baseText, type ProjectChange } from './project-changes.ts';

const MACRO = /\{%-?\s*macro\s+(\w+)[^]*?\{%-?\s*endmacro\b/g;

/** The models that a changed file of a local package defines, or whose macros it changes. */
export async function modelsTouchedInPackage(
  { dir, manifest }: Project,
  change: ProjectChange,
): Promise<string[]> {
  const { path, inPackage } = change;
  if (!inPackage) return [];
  const text = await readFile(resolve(dir, path), 'utf8').catch(() => '');
  const base = collapseSpace(await baseText(change));
  const macros = [...text.matchAll(MACRO)]
    .filter(([definition]) => !base.includes(collapseSpace(definition)))
    .map(([, name]) => `macro.${inPackage.name}.${name}`);
  const defined = manifest
    .models()
    .filter((model) => model.packageName === inPackage.name && model.path === inPackage.path);
  return [
    ...defined.map(({ uniqueId }) => uniqueId),
    ...manifest.callersOf(macros).filter((id) => id.startsWith(`model.${manifest.projectName}.`)),
  ];
}

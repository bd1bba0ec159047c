import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { Project } from '../core/types/project.ts';
import { isIgnoredByDbt } from './changes/ignored.ts';

/** The project's YAML files as they are now. dbt reads a model's entry from any of its folders. */
export async function listYamlFiles(project: Project): Promise<string[]> {
  const { dir, modelPaths, testPaths, macroPaths, otherPaths } = project;
  const folders = new Set([modelPaths, testPaths, macroPaths, otherPaths].flat());
  const paths: string[] = [];
  for (const folder of folders) {
    const names = await readdir(join(dir, folder), { recursive: true }).catch(() => []);
    for (const name of names.filter((each) => /\.ya?ml$/.test(each)).sort()) {
      const path = posix.join(folder, name.replaceAll('\\', '/'));
      if (!(await isIgnoredByDbt(dir, path))) paths.push(path);
    }
  }
  return paths;
}

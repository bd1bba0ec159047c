import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { Project } from '../core/types/project.ts';
import { stringsOf, recordOf } from '../core/values.ts';
import { readYamlFile } from '../core/yaml-file.ts';
import { isIgnoredByDbt } from './changes/ignored.ts';
import { PROJECT_FILE } from './settings.ts';

const OTHER_FOLDERS = {
  'seed-paths': 'seeds',
  'snapshot-paths': 'snapshots',
  'analysis-paths': 'analyses',
};

/** The project's YAML files as they are now. dbt reads a model's entry from any of its folders. */
export async function listYamlFiles(project: Project): Promise<string[]> {
  const { dir } = project;
  const yaml = await readYamlFile({ file: join(dir, PROJECT_FILE), code: 'project-invalid' });
  const others = Object.entries(OTHER_FOLDERS).flatMap(([key, usual]) =>
    stringsOf(recordOf(yaml?.value)[key] ?? usual),
  );
  const folders = new Set([
    ...project.modelPaths,
    ...project.testPaths,
    ...project.macroPaths,
    ...others,
  ]);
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

import { posix } from 'node:path';
import { once } from '../../core/lazy.ts';
import type { DbtNode, Project } from '../../core/types/project.ts';
import { commonest } from './yaml/style.ts';

export interface SchemaLocation {
  readonly path: string;
  /** A nearby file that shows how this project writes YAML. */
  readonly exemplar: string | null;
}

interface Described {
  readonly name: string;
  readonly folder: string;
  readonly file: string;
}

/** Finds the YAML file of a model: the one that describes it, or the one its neighbours suggest. */
export function schemaLocator(project: Project): (node: DbtNode) => SchemaLocation {
  const described = once(() => describedModels(project));
  return (node) => {
    const folder = posix.dirname(node.path);
    const others = described().filter(({ file }) => file !== node.patchPath);
    const neighbours = nearest(others, folder);
    const exemplar = commonest(neighbours.map(({ file }) => file)) ?? null;
    const path =
      node.patchPath ??
      commonest(neighbours.map((neighbour) => pathLike(neighbour, node.name, folder))) ??
      posix.join(folder, `${node.name}.yml`);
    return { path, exemplar };
  };
}

function describedModels(project: Project): Described[] {
  return project.manifest
    .models()
    .flatMap(({ name, path, patchPath, packageName }) =>
      patchPath !== null && packageName === project.name
        ? [{ name, folder: posix.dirname(path), file: patchPath }]
        : [],
    );
}

/** Those in the folder itself, or else those under the closest folder above it that has any. */
function nearest(models: readonly Described[], folder: string): readonly Described[] {
  const siblings = models.filter((model) => model.folder === folder);
  if (siblings.length > 0) return siblings;
  for (let above = folder; above !== posix.dirname(above); above = posix.dirname(above)) {
    const relatives = models.filter((model) => isWithin(model.folder, above));
    if (relatives.length > 0) return relatives;
  }
  return models;
}

function isWithin(folder: string, ancestor: string): boolean {
  return `${folder}/`.startsWith(`${ancestor}/`);
}

/** The path that a model would get by the same habit as its neighbour. */
function pathLike(neighbour: Described, name: string, folder: string): string {
  const { dir, base } = posix.parse(neighbour.file);
  const isOwnFile = isNamedAfter(base, neighbour);
  const isBeside = isWithin(dir, neighbour.folder);
  const coversFolder = neighbour.folder === folder || (!isBeside && isWithin(folder, dir));
  if (!isOwnFile && coversFolder) return neighbour.file;

  const home = isBeside ? posix.join(folder, posix.relative(neighbour.folder, dir)) : dir;
  if (isOwnFile) return posix.join(home, replaceWord(base, neighbour.name, name));
  const renamed = replaceWord(base, posix.basename(neighbour.folder), posix.basename(folder));
  const isGeneric = /^_*(?:schema|models?|properties|docs)\.ya?ml$/.test(base);
  if (isGeneric || renamed !== base) return posix.join(home, isGeneric ? base : renamed);
  return posix.join(folder, `_${posix.basename(folder)}__models${posix.extname(base)}`);
}

/** `_orders__models.yml` in the folder `orders` is the folder's, even beside a model `orders`. */
function isNamedAfter(base: string, { name, folder }: Described): boolean {
  const stem = /^_*(.+?)(?:[._]+(?:schema|models?|docs|properties))?\.ya?ml$/.exec(base)?.[1];
  return stem === name && (name !== posix.basename(folder) || base.startsWith(`${name}.`));
}

function replaceWord(fileName: string, word: string, replacement: string): string {
  return fileName.replace(word, () => replacement);
}

import { onceEach } from '../../core/lazy.ts';
import { checkSchemaSize } from '../../core/yaml-file.ts';
import type { FileReader } from '../../core/types/proposal.ts';
import type { SchemaLocation } from './schema-path.ts';
import { openYamlFile, type YamlFile } from './yaml/file.ts';
import { DEFAULT_STYLE } from './yaml/style.ts';
import { asMapping } from './yaml/value.ts';

export interface SchemaFile {
  readonly path: string;
  /** Null for a file that the patch creates. */
  readonly bytes: Uint8Array | null;
  readonly yaml: YamlFile;
}

/** Opens each schema file once. A new file, or one with no tests yet, learns from its exemplar. */
export function schemaFileOpener(
  read: FileReader,
  maxBytes = Infinity,
): (location: SchemaLocation) => Promise<SchemaFile> {
  const files = new Map<string, Promise<SchemaFile>>();

  async function readWithinLimit(path: string): Promise<Uint8Array | null> {
    const bytes = await read(path);
    checkSchemaSize(bytes?.length ?? 0, maxBytes, path);
    return bytes;
  }

  const openExemplar = onceEach((path) =>
    readWithinLimit(path)
      .then((bytes) => bytes && openYamlFile(path, bytes, DEFAULT_STYLE))
      // A neighbour's broken file is no reason to fail this model.
      .catch(() => null),
  );

  async function open({ path, exemplar }: SchemaLocation): Promise<SchemaFile> {
    const bytes = await readWithinLimit(path);
    const own = bytes && openYamlFile(path, bytes, DEFAULT_STYLE);
    if (own?.style.testsKey) return { path, bytes, yaml: own };

    const neighbour = exemplar === null ? null : await openExemplar(exemplar);
    const style = neighbour?.style ?? DEFAULT_STYLE;
    const hasVersion = !neighbour || 'version' in asMapping(neighbour.value);
    const header = hasVersion ? `version: 2${style.lineBreak}` : '';
    return { path, bytes, yaml: openYamlFile(path, bytes ?? Buffer.from(header), style) };
  }

  return (location) => {
    const file = files.get(location.path) ?? open(location);
    files.set(location.path, file);
    return file;
  };
}

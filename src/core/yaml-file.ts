import { readFile, stat } from 'node:fs/promises';
import { messageOf, SignalForgeError } from './errors.ts';
import { checkSize, LIMITS } from './limits.ts';
import { decodeText } from './text.ts';
import { parseYaml, type ParsedYaml, type YamlOptions } from './yaml.ts';

export function isMissingFile(thrown: unknown): boolean {
  const code = (thrown as NodeJS.ErrnoException | null)?.code;
  return code === 'ENOENT' || code === 'ENOTDIR';
}

export function checkSchemaSize(bytes: number, limit: number, file: string): void {
  checkSize(
    bytes,
    limit,
    file,
    'Split the file, or raise `diff.existing_schema_size_limit_bytes`.',
  );
}

/** Null where there is no such file. */
export async function readYamlFile(options: YamlOptions): Promise<ParsedYaml | null> {
  const { file, code } = options;
  let bytes: Buffer;
  try {
    const stats = await stat(file);
    if (stats.isDirectory()) throw new Error('it is a folder');
    checkSize(stats.size, options.maxBytes ?? LIMITS.yamlBytes, file);
    bytes = await readFile(file);
  } catch (cause) {
    if (isMissingFile(cause)) return null;
    if (cause instanceof SignalForgeError) throw cause;
    throw new SignalForgeError(code, `Cannot read ${file}: ${messageOf(cause)}.`, {
      where: file,
      fix: 'Check that it is a file, and that this user may read it.',
      cause,
    });
  }
  return parseYaml(decodeText(bytes, file, code).text, options);
}

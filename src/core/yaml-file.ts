import { readOptionalFile } from './files.ts';
import { checkSize } from './limits.ts';
import { decodeText } from './text.ts';
import { parseYaml, type ParsedYaml, type YamlOptions } from './yaml.ts';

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
  const { file, code, maxBytes } = options;
  const bytes = await readOptionalFile(file, code, maxBytes);
  return bytes && parseYaml(decodeText(bytes, file, code).text, options);
}

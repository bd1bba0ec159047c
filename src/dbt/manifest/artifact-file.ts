import { readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { z } from 'zod';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import { isMissingFile } from '../../core/files.ts';
import { checkSize, LIMITS } from '../../core/limits.ts';
import { decodeText, sniffFormat } from '../../core/text.ts';

/** Python writes NaN and Infinity bare, which JSON forbids. Strings are matched to skip them. */
const STRING_OR_NON_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN/g;
const NON_FINITE_VALUE = /[:,[]\s*(?:-?Infinity|NaN)\s*[,\]}]/;
const UNDECODABLE = '\uFFFD';

/** One of dbt's JSON files, not yet validated. Undefined where there is no such file. */
export async function readArtifact(file: string, fix?: string): Promise<unknown> {
  try {
    return parsePythonJson(await readText(file));
  } catch (cause) {
    if (isMissingFile(cause)) return undefined;
    if (cause instanceof SignalForgeError) throw cause;
    const what =
      cause instanceof SyntaxError
        ? `${file} is cut short or is not JSON.`
        : `Cannot read ${file}: ${messageOf(cause)}.`;
    throw new SignalForgeError('manifest-invalid', what, { where: file, fix, cause });
  }
}

/** `subject` says what the value should be, such as "a dbt manifest". */
export function validate<T>(
  schema: z.ZodType<T>,
  value: unknown,
  context: { readonly file: string; readonly subject: string; readonly fix?: string },
): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { file, subject, fix } = context;
  throw new SignalForgeError(
    'manifest-invalid',
    `${file} does not hold ${subject} as dbt writes it.`,
    {
      where: file,
      fix,
      violations: result.error.issues
        .slice(0, 5)
        .map(({ path, message }) => `${path.join('.') || 'the top level'}: ${message}`),
    },
  );
}

async function readText(file: string): Promise<string> {
  const handle = await open(file);
  const start = Buffer.alloc(3, ' ');
  try {
    const fix = 'Disable the packages and models that you do not need, or split the project.';
    checkSize((await handle.stat()).size, LIMITS.artifactBytes, file, fix);
    await handle.read(start, 0, start.length, 0);
  } finally {
    await handle.close();
  }
  const { encoding, bom } = sniffFormat(start);
  // Reading straight into a string spares a second copy of a very large file.
  const text = encoding === 'utf-8' && !bom ? readFileSync(file, 'utf8') : null;
  if (text !== null && !text.includes(UNDECODABLE)) return text;
  return decodeText(readFileSync(file), file, 'manifest-invalid').text;
}

function parsePythonJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!NON_FINITE_VALUE.test(text)) throw error;
    return JSON.parse(
      text.replace(STRING_OR_NON_FINITE, (token) => (token.startsWith('"') ? token : 'null')),
    );
  }
}

// How the test files that we write are marked and named, and so known again.
import type { DbtNode } from './types/project.ts';

export const GENERATED_MARKER = '-- signalforge:generated';

export const isGeneratedTest = (sql: string): boolean => sql.startsWith(`${GENERATED_MARKER} `);

export const fileWord = (text: string): string =>
  text.replace(/[^\p{L}\p{N}_]+/gu, '_').replace(/^_+|_+$/g, '');

/** What the names of a model's generated tests start with. */
export function testPrefixOf({ name, version }: Pick<DbtNode, 'name' | 'version'>): string {
  return `${fileWord(version === null ? name : `${name}_v${version}`)}__`;
}

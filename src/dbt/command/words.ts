import { isAbsolute, resolve } from 'node:path';

const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;

/** The program that is dbt and its first arguments; null for `none`. No shell reads it. */
export function dbtWords(command: string | undefined, cwd: string): readonly string[] | null {
  const [program = 'dbt', ...rest] = (command?.match(WORD) ?? []).map((word) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'),
  );
  if (program.toLowerCase() === 'none') return null;
  const isRelativePath = /[/\\]/.test(program) && !isAbsolute(program);
  return [isRelativePath ? resolve(cwd, program) : program, ...rest];
}

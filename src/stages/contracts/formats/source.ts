import { visit } from 'yaml';
import type { z } from 'zod';
import { SignalForgeError } from '../../../core/errors.ts';
import { decodeText } from '../../../core/text.ts';
import { parseYaml } from '../../../core/yaml.ts';
import type { Assertion, Rule } from '../rules/rule.ts';

export type Path = readonly PropertyKey[];

/** One contract file. All its scalars are text as written, so `NO` and `01` stay what they say. */
export interface Source {
  readonly file: string;
  /** Throws `contract-invalid` with the line of each problem. */
  parse<T>(schema: z.ZodType<T>): T;
  rule(path: Path, column: string | null, assertion: Assertion): Rule;
}

const EXPECTED: Readonly<Record<string, string>> = {
  array: 'a list',
  object: 'a block of keys',
  record: 'a block of keys',
  string: 'a single value',
  tuple: 'a list',
};

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  if (issue.input === null) return 'is empty';
  if (issue.code === 'invalid_type') return `must be ${EXPECTED[issue.expected] ?? issue.expected}`;
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  return issue.code === 'invalid_union' ? 'is not in a form that the format allows' : undefined;
}

function pathText(path: Path): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.join('').replace(/^\./, '') || 'the file';
}

export function openSource(file: string, bytes: Uint8Array): Source {
  const code = 'contract-invalid';
  const { text } = decodeText(bytes, file, code);
  const { document, lineOf } = parseYaml(text, { file, code, uniqueKeys: true });
  visit(document, {
    Scalar(_, scalar) {
      if (['number', 'boolean'].includes(typeof scalar.value)) scalar.value = scalar.source;
    },
  });
  const value: unknown = document.toJS({ maxAliasCount: -1 });

  return {
    file,
    rule: (path, column, assertion) => ({ assertion, column, line: lineOf(path) }),
    parse(schema) {
      const result = schema.safeParse(value, { error: plainMessage });
      if (result.success) return result.data;
      const places = result.error.issues.map(({ path }) => `${file}:${lineOf(path)}`);
      const problems = result.error.issues.map(
        ({ path, message }, index) => `${places[index]}: ${pathText(path)} ${message}.`,
      );
      const where = places[0];
      if (problems.length === 1) throw new SignalForgeError(code, problems.join(), { where });
      const what = `${file} has ${problems.length} problems.`;
      throw new SignalForgeError(code, what, { where, violations: problems });
    },
  };
}

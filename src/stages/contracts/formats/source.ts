import type { z } from 'zod';
import { SignalForgeError } from '../../../core/errors.ts';
import { recordOf } from '../../../core/values.ts';
import { code } from '../../../core/words.ts';
import type { Assertion, Rule } from '../rules/rule.ts';
import type { Document, Path } from './documents.ts';
import type { Fragment } from './fragments.ts';
import { unsupported } from './values.ts';

export type { Path };

/** One contract, as a reader sees it. It knows the file and line of every part. */
export interface Source {
  readonly file: string;
  /** Reads the part at `at`. Throws `contract-invalid` with the line of each problem. */
  parse<T>(schema: z.ZodType<T>, at?: Path): T;
  valueAt(path: Path): unknown;
  rule(path: Path, column: string | null, assertion: Assertion): Rule;
  /**
   * An unchecked rule for each key of the block at `at` that is not `known`. It may be a rule that
   * is new to us, or a slip such as `requierd`, and neither may pass unseen.
   */
  otherKeys(at: Path, column: string | null, known: readonly string[]): Rule[];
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

/** Keys that describe and promise nothing, in any format. */
const DESCRIPTIVE =
  /^(x-.*|id|name|title|description|comments?|notes?|docs?|examples?|tags|labels|meta(data)?|version|business_?name|display_?name)$/i;

const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);

export function sourceOf(
  root: Document,
  { value, fragments }: { value: unknown; fragments: readonly Fragment[] } = {
    value: root.value,
    fragments: [],
  },
): Source {
  function placeOf(path: Path): { file: string; line: number } {
    // A fragment is listed after the one that holds it.
    const { at, document, from } = fragments.findLast((each) =>
      each.at.every((step, index) => step === path[index]),
    ) ?? { at: [], document: root, from: [] };
    return { file: document.file, line: document.lineOf([...from, ...path.slice(at.length)]) };
  }
  const valueAt = (path: Path): unknown =>
    path.reduce((held, step) => (held as Record<PropertyKey, unknown> | null)?.[step], value);
  const rule: Source['rule'] = (path, column, assertion) => ({
    assertion,
    column,
    ...placeOf(path),
  });

  return {
    file: root.file,
    valueAt,
    rule,
    otherKeys: (at, column, known) =>
      Object.entries(recordOf(valueAt(at)))
        .filter(([key, given]) => !known.includes(key) && !DESCRIPTIVE.test(key) && !isEmpty(given))
        .map(([key]) => rule([...at, key], column, unsupported(code(key)))),
    parse(schema, at = []) {
      const result = schema.safeParse(valueAt(at), { error: plainMessage });
      if (result.success) return result.data;
      const issues = result.error.issues.map(({ path, message }) => {
        const { file, line } = placeOf([...at, ...path]);
        return { place: `${file}:${line}`, text: `${pathText([...at, ...path])} ${message}.` };
      });
      const problems = issues.map(({ place, text }) => `${place}: ${text}`);
      const where = issues[0]?.place;
      const invalid = 'contract-invalid';
      if (problems.length === 1) throw new SignalForgeError(invalid, problems.join(), { where });
      const what = `${root.file} has ${problems.length} problems.`;
      throw new SignalForgeError(invalid, what, { where, violations: problems });
    },
  };
}

import { diffArrays } from 'diff';
import type { Adapter } from '../../../src/warehouse/list.ts';

export type Edit = [file: string, from: string, to: string];

/**
 * A few models and what a pull request does to them. Many cases share one project, so `@` in a
 * name or in SQL stands for the case's own prefix.
 */
export interface Case {
  readonly name: string;
  /** `@orders` is a model, `@rates.csv` a seed, `@tax.macro` a macro. Parents come first. */
  readonly files: Record<string, string>;
  readonly edits: Edit[];
  /** Files that only the head has. */
  readonly added?: Record<string, string>;
  /** The edit changes the meaning, but no row of today's data. */
  readonly noEffect?: boolean;
  /** With several edits: the indexes of those that change the data. */
  readonly effective?: number[];
  /** Columns whose values two builds need not agree on, and which may be called unstable. */
  readonly open?: string[];
  /** Columns that differ in every run, and so must be called unstable. */
  readonly random?: string[];
  /** Only the incremental branch is edited. */
  readonly incrementalBranch?: boolean;
  /** Warehouses that cannot run the case, and why. */
  readonly notOn?: Partial<Record<Adapter, string>>;
}

export interface File {
  readonly kind: 'model' | 'seed' | 'macro';
  readonly name: string;
  readonly path: string;
  /** Null in a file that the pull request adds. */
  readonly base: string | null;
  readonly head: string;
}

/** A case with its prefix filled in. */
export interface Placed extends Omit<Case, 'files' | 'edits' | 'added'> {
  readonly files: File[];
  /** For each edit, the head's lines that it touches, as `path:line`. */
  readonly editedLines: string[][];
}

type Options = Omit<Case, 'name' | 'files' | 'edits'>;

/** Gives a function that makes one-edit cases. The first of `files` is the one edited. */
export function editsOf(files: Record<string, string>, shared: Options = {}) {
  const [file] = Object.keys(files) as [string];
  return (name: string, from: string, to: string, options: Options = {}): Case => ({
    name,
    files,
    edits: [[file, from, to]],
    ...shared,
    ...options,
  });
}

function edited(text: string, edits: Edit[]): string {
  return edits.reduce((result, [, from, to]) => {
    const parts = result.split(from);
    if (parts.length !== 2) throw new Error(`"${from}" is not exactly once in:\n${result}`);
    return parts.join(to);
  }, text);
}

/** Where lines are only deleted, the lines on both sides of the gap. */
function touchedLines(base: string, head: string): number[] {
  const parts = diffArrays(base.split('\n'), head.split('\n'));
  let line = 1;
  return parts.flatMap((part, index) => {
    if (part.removed) return parts[index + 1]?.added ? [] : [line - 1, line];
    const first = line;
    line += part.count;
    return part.added ? part.value.map((_, offset) => first + offset) : [];
  });
}

function locate(key: string): Pick<File, 'kind' | 'name' | 'path'> {
  const [name, ending] = key.split('.') as [string, string?];
  if (ending === 'csv') return { kind: 'seed', name, path: `seeds/${name}.csv` };
  if (ending === 'macro') return { kind: 'macro', name, path: `macros/${name}.sql` };
  return { kind: 'model', name, path: `models/${name}.sql` };
}

/** SIGNALFORGE_COMPARE_CASES, a pattern, builds only the cases whose names match. */
export function place(letter: string, cases: Case[]): Placed[] {
  const wanted = new RegExp(process.env.SIGNALFORGE_COMPARE_CASES ?? '');
  const placed = cases.map(({ files, edits, added, ...rest }, index): Placed => {
    const prefix = `${letter}${index + 1}`;
    const own = (text: string) => text.replaceAll('@', `${prefix}_`);
    const headOf = (key: string, applied = edits) =>
      edited(
        files[key]!,
        applied.filter(([file]) => file === key),
      );
    return {
      ...rest,
      name: `${prefix}: ${rest.name}`,
      files: Object.entries({ ...files, ...added }).map(([key, text]) => ({
        ...locate(own(key)),
        base: key in files ? `${own(text)}\n` : null,
        head: `${own(key in files ? headOf(key) : text)}\n`,
      })),
      editedLines: edits.map((edit) => {
        const [key] = edit;
        const others = edits.filter((other) => other !== edit);
        const lines = touchedLines(headOf(key, others), headOf(key));
        return lines.map((line) => `${locate(own(key)).path}:${line}`);
      }),
    };
  });
  return placed.filter(({ name }) => wanted.test(name));
}

export const relationsOf = ({ files }: Placed) => files.filter(({ kind }) => kind !== 'macro');

export const parentsOf = (sql: string) =>
  [...sql.matchAll(/ref\('(\w+)'\)/g)].map(([, name]) => name!);

/** By its own text, or by that of a macro that it calls, however indirectly. */
export function isEdited(file: File, placed: Placed): boolean {
  const called = placed.files.filter(
    (macro) => macro.kind === 'macro' && macro !== file && file.head.includes(`${macro.name}(`),
  );
  return file.base !== file.head || called.some((macro) => isEdited(macro, placed));
}

/** An ephemeral model has no table, so each has a child `<name>_rows` that selects all of it. */
export const tableOf = (file: File) =>
  file.head.includes("'ephemeral'") ? `${file.name}_rows` : file.name;

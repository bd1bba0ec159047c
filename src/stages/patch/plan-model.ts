import { columnOf, dbtForm, findColumn, testLabel } from '../../checks/index.ts';
import type { ExistingTest, Project } from '../../core/types/project.ts';
import type { FileChange, FileReader, Proposal, ProposedTest } from '../../core/types/proposal.ts';
import type { DraftedDoc } from '../../core/types/tests.ts';
import { code, count, joinWords } from '../../core/words.ts';
import { privateGroupsOf } from './access.ts';
import { findModelEntry, isHiddenByJinja } from './entry.ts';
import { reasonFor, type Refusal } from './refusal.ts';
import { addDoc, addTest, removeTest, type Editing, type Outcome } from './schema-edits.ts';
import { refusalToWrite, singularFile, type TestFile } from './singular.ts';

export type Item = ProposedTest | DraftedDoc | ExistingTest;

export interface LeftOut {
  readonly item: Item;
  readonly reason: string;
}

export function itemsOf({ docs, tests, removals }: Proposal): Item[] {
  return [...docs, ...tests, ...removals];
}

/** Makes a proposal's edits to the value of its schema file. */
export function editSchema(
  start: Editing,
  project: Project,
  path: string,
): { readonly root: unknown; readonly leftOut: readonly LeftOut[] } {
  const { proposal } = start;
  const edits: { item: Item; column: string | null; make: (editing: Editing) => Outcome }[] = [];
  for (const doc of proposal.docs) {
    edits.push({ item: doc, column: doc.column, make: (editing) => addDoc(editing, doc) });
  }
  for (const test of proposal.tests) {
    const form = dbtForm(test.spec, project, proposal.node, proposal.columns);
    if (form.kind !== 'generic') continue;
    const make = (editing: Editing): Outcome => addTest(editing, test, form);
    edits.push({ item: test, column: columnOf(test.spec), make });
  }
  for (const test of proposal.removals.filter(({ macro }) => macro !== null)) {
    edits.push({ item: test, column: null, make: (editing) => removeTest(editing, test) });
  }

  // New columns are listed in the order that the model has them.
  const positionOf = (name: string | null): number => {
    const column = name === null ? undefined : findColumn(proposal.columns, name);
    return column ? proposal.columns.indexOf(column) : -1;
  };
  const ordered = edits
    .map((edit) => ({ ...edit, position: positionOf(edit.column) }))
    .sort((a, b) => a.position - b.position);

  let { root } = start;
  if (isHiddenByJinja(root, findModelEntry(root, proposal.node), proposal.node)) {
    return {
      root,
      leftOut: edits.map(({ item }) => ({ item, reason: reasonFor('jinja-name', path) })),
    };
  }
  const leftOut: LeftOut[] = [];
  for (const { item, make } of ordered) {
    const outcome = make({ ...start, root });
    if ('root' in outcome) ({ root } = outcome);
    else leftOut.push({ item, reason: reasonFor(outcome.refusal, path) });
  }
  return { root, leftOut };
}

export interface SqlChanges {
  readonly testFiles: readonly TestFile[];
  readonly changes: readonly FileChange[];
  readonly leftOut: readonly LeftOut[];
}

/** The singular test files that a proposal adds, replaces or deletes. */
export async function planSqlFiles(
  proposal: Proposal,
  { project, read, force }: { project: Project; read: FileReader; force?: boolean | undefined },
): Promise<SqlChanges> {
  const testFiles: TestFile[] = [];
  const changes: FileChange[] = [];
  const leftOut: LeftOut[] = [];
  const refuse = (item: Item, refusal: Refusal, path: string): void =>
    void leftOut.push({ item, reason: reasonFor(refusal, path) });

  for (const test of proposal.tests) {
    const form = dbtForm(test.spec, project, proposal.node, proposal.columns);
    if (form.kind !== 'singular') continue;
    const groups = privateGroupsOf(test.spec, proposal.node, project.manifest);
    const file = singularFile(project, proposal.node, test, form, groups[0] ?? null);
    const before = await read(file.path);
    const isBarred = groups.length > 1 || groups.some((group) => !/^[\w -]+$/.test(group ?? ''));
    const refusal = isBarred ? 'private' : refusalToWrite(file, form, before, force ?? false);
    if (refusal) {
      refuse(test, refusal, file.path);
      continue;
    }
    testFiles.push(file);
    changes.push({ path: file.path, before, after: Buffer.from(file.sql) });
  }
  for (const test of proposal.removals.filter(({ macro }) => macro === null)) {
    const isOurs = test.packageName === project.name;
    const before = isOurs ? await read(test.path) : null;
    if (before) changes.push({ path: test.path, before, after: null });
    else refuse(test, isOurs ? 'not-found' : 'package', test.path);
  }
  return { testFiles, changes, leftOut };
}

const MOST_NAMED = 3;

/** One sentence for each reason. */
export function notesOn(leftOut: readonly LeftOut[]): string[] {
  return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
    const labels = leftOut
      .filter((entry) => entry.reason === reason)
      .map(({ item }) => label(item));
    const rest = labels.splice(MOST_NAMED).length;
    const names = joinWords(rest > 0 ? [...labels, count(rest, 'other')] : labels);
    return `Not in the patch, because ${reason}: ${names}.`;
  });
}

function label(item: Item): string {
  if ('uniqueId' in item) return `removing ${code(item.name)}`;
  if ('basis' in item) return testLabel(item.spec, item.asserts);
  return item.column === null ? 'the description' : `the description of ${code(item.column)}`;
}

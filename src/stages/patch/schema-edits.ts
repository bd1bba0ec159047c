import { columnOf, dbtForm, findColumn, type DbtForm } from '../../checks/index.ts';
import type { ExistingTest, Manifest, Project } from '../../core/types/project.ts';
import type { Proposal, ProposedTest } from '../../core/types/proposal.ts';
import type { DraftedDoc } from '../../core/types/tests.ts';
import { privateGroupsOf } from './access.ts';
import {
  findModelEntry,
  isHiddenByJinja,
  isListedByJinja,
  listingsOf,
  modelTestsHolder,
  newColumnEntry,
  testsKeyOf,
  testsOf,
  type ColumnEntry,
  type ModelEntry,
} from './entry.ts';
import { filedTests, sameTest } from './filed-tests.ts';
import type { Item, LeftOut } from './items.ts';
import { inertText, callsDocAlone, isLiveArgument, isNodeCall } from './jinja.ts';
import { reasonFor, type Refusal } from './refusal.ts';
import { writeTest, type GenericTest, type TestSyntax } from './test-syntax.ts';
import type { YamlFile } from './yaml/file.ts';
import { REMOVED, valueAt, withValue, type Mapping, type Path } from './yaml/value.ts';

/** One model's part of a schema file. `root` is the file's value with the edits made so far. */
export interface Editing {
  readonly root: unknown;
  readonly file: YamlFile;
  readonly proposal: Proposal;
  readonly syntax: TestSyntax;
  readonly manifest: Manifest;
  /** For the tests that dbt would give the same name as another. */
  readonly names: ReadonlyMap<ProposedTest, string>;
}

type Outcome = { readonly root: unknown } | { readonly refusal: Refusal };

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

/** Sets a value, and first makes the model's entry and the column's where the file lacks them. */
function write(editing: Editing, path: Path, value: unknown, column?: NewColumn): Outcome {
  const refusal = editing.file.obstacleToWriting(path);
  if (refusal) return { refusal };
  let { root } = editing;
  const modelPath = path.slice(0, 2);
  if (valueAt(root, modelPath) === undefined) {
    root = withValue(root, modelPath, { name: editing.proposal.node.name });
  }
  if (column) root = withValue(root, column.path, column.value);
  return { root: withValue(root, path, value) };
}

interface NewColumn {
  readonly path: Path;
  readonly value: Mapping;
}

function newColumn({ root, proposal }: Editing, model: ModelEntry, name: string): NewColumn {
  const column = findColumn(proposal.columns, name);
  const needsQuote = column?.quoted === true && !column.nested;
  const value = { name: column?.name ?? name, ...(needsQuote ? { quote: true } : {}) };
  return { path: newColumnEntry(root, model).path, value };
}

function addDoc(editing: Editing, doc: DraftedDoc): Outcome {
  const { root, proposal } = editing;
  const model = findModelEntry(root, proposal.node);
  const plain = inertText(doc.text.trim());
  const text = doc.docCall !== undefined && callsDocAlone(doc.docCall) ? doc.docCall : plain;
  const describe = (holder: Path, value: string, column?: NewColumn): Outcome => {
    const existing = valueAt(root, [...holder, 'description']) ?? '';
    if (typeof existing !== 'string' || existing.trim() !== '') return { refusal: 'present' };
    return write(editing, [...holder, 'description'], value, column);
  };

  if (doc.column === null) {
    // dbt cannot resolve `doc()` in a version's own description.
    const isOwn = model.versionPath !== null && model.otherVersions.length > 0;
    return isOwn ? describe(model.versionPath, plain) : describe(model.path, text);
  }
  const [listing] = listingsOf(root, model, doc.column);
  if (listing) return describe(listing.path, text);
  if (isListedByJinja(root, model, proposal.node, doc.column)) return { refusal: 'jinja-name' };
  if (isLiveArgument(doc.column)) return { refusal: 'jinja' };
  if (proposal.node.contractEnforced) return { refusal: 'contract' };
  const column = newColumn(editing, model, doc.column);
  return describe(column.path, text, column);
}

function addTest(
  editing: Editing,
  proposed: ProposedTest,
  form: Extract<DbtForm, { kind: 'generic' }>,
): Outcome {
  const { root, proposal } = editing;
  const { where } = proposed.spec;
  const { to, ...others } = form.args;
  const written = [form.column, where, ...Object.values(others)];
  if (written.some(isLiveArgument) || (to !== undefined && !isNodeCall(to))) {
    return { refusal: 'jinja' };
  }
  const groups = privateGroupsOf(proposed.spec, proposal.node, editing.manifest);
  if (groups.some((group) => group !== proposal.node.group)) return { refusal: 'private' };
  const { severity } = proposed;
  const config = { ...(where ? { where } : {}), ...(severity ? { severity } : {}) };
  const test = { macro: form.name, args: form.args, config, name: editing.names.get(proposed) };

  const model = findModelEntry(root, proposal.node);
  const isPresent = filedTests(root, model, form.column).some(
    (filed) => sameTest(filed.test, test) && filed.test.config.where === where,
  );
  if (isPresent) return { refusal: 'present' };
  if (form.column === null) return addModelTest(editing, model, test);

  const underColumn = addColumnTest(editing, model, form.column, test);
  if (underColumn && 'root' in underColumn) return underColumn;
  const column = findColumn(proposal.columns, form.column);
  const args = { column_name: column?.sql ?? form.column, ...test.args };
  return addModelTest(editing, model, { ...test, args });
}

/** Null where the column's own entry will not do. */
function addColumnTest(
  editing: Editing,
  model: ModelEntry,
  name: string,
  test: GenericTest,
): Outcome | null {
  const { root, proposal } = editing;
  const [listing] = listingsOf(root, model, name);
  if (listing)
    return takesTests(editing, listing, name) ? appendTest(editing, listing.path, test) : null;
  const column = findColumn(proposal.columns, name);
  if (proposal.node.contractEnforced || (column?.nested && column.quoted)) return null;
  if (isListedByJinja(root, model, proposal.node, name)) return null;
  const added = newColumn(editing, model, name);
  return appendTest(editing, added.path, test, added);
}

/** False where a test filed under this entry would run on other versions, or miss the column. */
function takesTests({ proposal }: Editing, entry: ColumnEntry, name: string): boolean {
  const column = findColumn(proposal.columns, name);
  const { listed } = entry;
  if (entry.sharedByVersions || !listed) return false;
  if (!column?.quoted) return true;
  return listed.name === column.sql || (listed.quote === true && listed.name === column.name);
}

function addModelTest(editing: Editing, model: ModelEntry, test: GenericTest): Outcome {
  const holder = modelTestsHolder(editing.root, model);
  return holder.sharedByVersions ? { refusal: 'versions' } : appendTest(editing, holder.path, test);
}

function appendTest(
  editing: Editing,
  holder: Path,
  test: GenericTest,
  column?: NewColumn,
): Outcome {
  const { root, file, syntax } = editing;
  const entry = valueAt(root, holder);
  const habit = syntax.testsKeys.find((key) => key === file.style.testsKey);
  const key = testsKeyOf(entry) ?? habit ?? syntax.testsKeys[0];
  return write(editing, [...holder, key, testsOf(entry).length], writeTest(test, syntax), column);
}

function removeTest({ root, file, proposal }: Editing, existing: ExistingTest): Outcome {
  const model = findModelEntry(root, proposal.node);
  const named = existing.args.column_name;
  const column = typeof named === 'string' ? named : existing.column;
  const alike = filedTests(root, model, column).filter(
    ({ test }) =>
      sameTest(test, { macro: existing.macro ?? '', args: existing.args }) &&
      (test.name === undefined || test.name === existing.name) &&
      (test.config.where == null) === (existing.where === null),
  );
  const narrowed = [
    alike,
    alike.filter(({ test }) => test.name === existing.name),
    alike.filter(({ test }) => (test.config.where ?? null) === existing.where && !test.name),
  ].find((candidates) => candidates.length === 1);
  const [filed] = narrowed ?? [];
  if (!filed) return { refusal: 'not-found' };
  if (filed.sharedByVersions) return { refusal: 'versions' };
  const refusal = file.obstacleToRemoving(filed.path);
  if (refusal) return { refusal };

  const without = withValue(root, filed.path, REMOVED);
  const holder = filed.path.slice(0, -2);
  if (testsOf(valueAt(without, holder)).some((item) => item !== REMOVED)) return { root: without };
  // With its last test a version would lose its own list, and take up the shared one.
  const isVersion = holder.length === 4 && holder[2] === 'versions';
  if (isVersion && testsOf(valueAt(root, model.path)).length > 0) {
    return { refusal: 'versions' };
  }
  return { root: withValue(root, filed.path.slice(0, -1), REMOVED) };
}

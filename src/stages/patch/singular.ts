import { posix } from 'node:path';
import { dbtForm, ruleMarker, type DbtForm } from '../../checks/index.ts';
import {
  fileWord,
  GENERATED_MARKER,
  isGeneratedTest,
  testPrefixOf,
} from '../../core/generated-tests.ts';
import { hash8 } from '../../core/hash.ts';
import type { DbtNode, Project } from '../../core/types/project.ts';
import type { FileChange, FileReader, Proposal, ProposedTest } from '../../core/types/proposal.ts';
import { singleLine } from '../../core/words.ts';
import { privateGroupsOf } from './access.ts';
import type { Item, LeftOut } from './items.ts';
import { hasJinjaBeyondNodeCalls, inertText } from './jinja.ts';
import { reasonFor, type Refusal } from './refusal.ts';
import { isTooLong, shortName } from './test-names.ts';

const LONGEST_SLUG = 40;

interface TestFile {
  readonly path: string;
  readonly sql: string;
}

type SingularForm = Extract<DbtForm, { kind: 'singular' }>;

/** The name follows the query alone, so it stays the same when the severity changes. */
function singularFile(
  project: Project,
  node: DbtNode,
  test: ProposedTest,
  form: SingularForm,
  group: string | null,
): TestFile {
  const hash = hash8(form.sql);
  const slug = fileWord(form.slug.toLowerCase().slice(0, LONGEST_SLUG)) || 'test';
  const summary = singleLine(inertText((test.asserts ?? '').replaceAll('`', '')));
  const name = `${testPrefixOf(node)}${slug}_${hash}`;
  const needsAlias = isTooLong(name) && project.manifest.mayStoreFailures();
  const config = Object.entries({
    severity: test.severity,
    group,
    alias: needsAlias ? shortName(name, name) : null,
  }).flatMap(([key, value]) => (value ? [`${key}='${value}'`] : []));
  const lines = [
    `${GENERATED_MARKER} ${hash}`,
    ...(test.rule === undefined ? [] : [ruleMarker(test.rule)]),
    ...(summary ? [`-- Passes while this holds: ${summary}`] : []),
    ...(config.length > 0 ? [`{{ config(${config.join(', ')}) }}`] : []),
    '',
    form.sql,
  ];
  return {
    path: posix.join(project.testPaths[0] ?? 'tests', `${name}.sql`),
    sql: `${lines.join('\n')}\n`,
  };
}

function refusalToWrite(
  file: TestFile,
  form: SingularForm,
  existing: Uint8Array | null,
  force: boolean,
): Refusal | null {
  if (hasJinjaBeyondNodeCalls(form.sql)) return 'jinja';
  if (existing === null) return null;
  const text = new TextDecoder().decode(existing).replaceAll('\r\n', '\n');
  if (!isGeneratedTest(text)) return 'hand-written';
  if (text === file.sql) return 'present';
  return force ? null : 'needs-force';
}

interface SqlChanges {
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

import { posix } from 'node:path';
import { ruleMarker, type DbtForm } from '../../checks/index.ts';
import {
  fileWord,
  GENERATED_MARKER,
  isGeneratedTest,
  testPrefixOf,
} from '../../core/generated-tests.ts';
import { hash8 } from '../../core/hash.ts';
import type { DbtNode, Project } from '../../core/types/project.ts';
import type { ProposedTest } from '../../core/types/proposal.ts';
import { singleLine } from '../../core/words.ts';
import { hasJinjaBeyondNodeCalls, inertText } from './jinja.ts';
import type { Refusal } from './refusal.ts';
import { isTooLong, shortName } from './test-names.ts';

const LONGEST_SLUG = 40;

export interface TestFile {
  readonly path: string;
  readonly sql: string;
}

type SingularForm = Extract<DbtForm, { kind: 'singular' }>;

/** The name follows the query alone, so it stays the same when the severity changes. */
export function singularFile(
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

export function refusalToWrite(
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

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../../../src/core/types/project.ts';
import type { Proposal, ProposedTest } from '../../../../src/core/types/proposal.ts';
import type { DraftedDoc, TestSpec } from '../../../../src/core/types/tests.ts';
import { parseYaml } from '../../../../src/core/yaml.ts';
import { planChanges, projectReader } from '../../../../src/stages/patch/index.ts';
import { loadedProject, type ProjectSpec } from '../../../support/project.ts';

export const SCHEMA = 'models/schema.yml';

export const proposed = (spec: TestSpec, severity: 'warn' | null = null): ProposedTest => ({
  spec,
  severity,
  basis: 'guess',
  author: 'rules',
  rationale: '',
});

export const notNull = (column: string) => proposed({ type: 'not_null', column });
export const unique = (column: string) => proposed({ type: 'unique', column });
export const accepted = (column: string, values: (string | number | boolean)[]) =>
  proposed({ type: 'accepted_values', column, values, quote: true });
export const doc = (column: string | null, text: string, docCall?: string): DraftedDoc => ({
  column,
  text,
  docCall,
  author: 'rules',
  rationale: '',
});

export function proposalFor(project: Project, name: string, parts: Partial<Proposal>): Proposal {
  const node = project.manifest.models().find(({ uniqueId }) => uniqueId.endsWith(`.${name}`))!;
  return { node, columns: [], tests: [], docs: [], removals: [], ...parts };
}

export const valueOf = (text: string): any =>
  parseYaml(text, { file: SCHEMA, code: 'schema-file-invalid' }).value;

interface PlanSpec extends ProjectSpec {
  model?: string;
  force?: boolean;
  /** What the schema file holds by now, where that is not what the manifest was made from. */
  onDisk?: string | Uint8Array;
}

/** Plans one model, `orders` by default, in a project whose schema file is `yaml`. */
export async function planFor(
  yaml: string | Uint8Array | null,
  parts: Partial<Proposal> | ((project: Project) => Partial<Proposal>),
  { model = 'orders', force, onDisk, ...spec }: PlanSpec = {},
) {
  const project = await loadedProject({
    models: { orders: 'select 1 as id', customers: 'select 1 as id' },
    ...spec,
    files: { ...(yaml === null ? {} : { [SCHEMA]: yaml }), ...spec.files },
  });
  const proposal = proposalFor(
    project,
    model,
    typeof parts === 'function' ? parts(project) : parts,
  );
  if (onDisk !== undefined) writeFileSync(join(project.dir, SCHEMA), onDisk);
  const read = projectReader(project.dir);
  const { perModel } = await planChanges({ project, proposals: [proposal], read, force });
  return perModel.get(proposal.node.uniqueId)!;
}

/** A project of models that all claim one file, with no manifest on disk. */
export function projectOf(names: string[], dir = '/'): Project {
  const nodes = names.map((name) => ({
    uniqueId: `model.shop.${name}`,
    name,
    packageName: 'shop',
    path: `models/${name}.sql`,
    patchPath: SCHEMA,
    version: null,
  }));
  const manifest = {
    dbtVersion: '1.11.0',
    models: () => nodes,
    hasPackage: () => false,
    hasTestNamed: () => false,
    mayStoreFailures: () => false,
  };
  return { dir, name: 'shop', flags: {}, testPaths: ['tests'], manifest } as unknown as Project;
}

export function keepsEveryByte(before: Uint8Array, after: Uint8Array): boolean {
  let kept = 0;
  for (const byte of after) if (byte === before[kept]) kept += 1;
  return kept === before.length;
}

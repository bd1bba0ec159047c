import { SignalForgeError } from '../../core/errors.ts';
import type { Project } from '../../core/types/project.ts';
import type { FileChange, FileReader, ModelPlan, Proposal } from '../../core/types/proposal.ts';
import { editSchema, itemsOf, notesOn, planSqlFiles } from './plan-model.ts';
import { reasonFor } from './refusal.ts';
import { schemaFileOpener, type SchemaFile } from './schema-file.ts';
import { schemaLocator } from './schema-path.ts';
import { testSyntaxOf } from './test-syntax.ts';

export interface PlanOptions {
  readonly project: Project;
  readonly proposals: readonly Proposal[];
  readonly read: FileReader;
  /** Replace generated test files that differ. */
  readonly force?: boolean | undefined;
  readonly maxYamlBytes?: number | undefined;
}

export interface Plan {
  /** All models together, one change a file, sorted by path. */
  readonly changes: readonly FileChange[];
  readonly perModel: ReadonlyMap<string, ModelPlan>;
}

interface Planned {
  readonly proposal: Proposal;
  readonly plan: ModelPlan;
}

export async function planChanges(options: PlanOptions): Promise<Plan> {
  const { project } = options;
  const locate = schemaLocator(project);
  const open = schemaFileOpener(options.read, options.maxYamlBytes);
  const perModel = new Map<string, ModelPlan>();
  const byFile = new Map<SchemaFile, Planned[]>();

  for (const proposal of options.proposals) {
    const { node } = proposal;
    if (node.packageName !== project.name) {
      const reason = reasonFor('package', node.path);
      const notes = notesOn(itemsOf(proposal).map((item) => ({ item, reason })));
      perModel.set(node.uniqueId, { ...emptyPlan(proposal, null), notes });
      continue;
    }
    const location = locate(node);
    try {
      const file = await open(location);
      const plan = await planModel(proposal, file, options);
      perModel.set(node.uniqueId, plan);
      byFile.set(file, [...(byFile.get(file) ?? []), { proposal, plan }]);
    } catch (error) {
      if (!(error instanceof SignalForgeError)) throw error;
      perModel.set(node.uniqueId, { ...emptyPlan(proposal, location.path), error });
    }
  }

  const changes = new Map<string, FileChange>();
  for (const [file, models] of byFile) {
    const { sound, schemaChanges } = mergeVerified(project, file, models);
    for (const { proposal } of models.filter((model) => !sound.has(model))) {
      const error = unsafeEdit(file.path, proposal);
      perModel.set(proposal.node.uniqueId, { ...emptyPlan(proposal, file.path), error });
    }
    // The merged schema file comes last, and takes the place of each model's own.
    const all = [...[...sound].flatMap(({ plan }) => plan.changes), ...schemaChanges];
    for (const change of all) changes.set(change.path, change);
  }
  return { changes: [...changes.values()].sort((a, b) => (a.path < b.path ? -1 : 1)), perModel };
}

function emptyPlan(proposal: Proposal, schemaPath: string | null): ModelPlan {
  return {
    schemaPath,
    existingYaml: null,
    proposedYaml: '',
    testFiles: [],
    changes: [],
    notes: [],
    unplaced: itemsOf(proposal),
    error: null,
  };
}

function edit(
  project: Project,
  file: SchemaFile,
  proposal: Proposal,
  root: unknown,
): ReturnType<typeof editSchema> {
  const editing = { root, file: file.yaml, proposal, syntax: testSyntaxOf(project) };
  return editSchema(editing, project, file.path);
}

function changesTo({ path, bytes, yaml }: SchemaFile, text: string): FileChange[] {
  return text === yaml.text ? [] : [{ path, before: bytes, after: yaml.encode(text) }];
}

async function planModel(
  proposal: Proposal,
  file: SchemaFile,
  options: PlanOptions,
): Promise<ModelPlan> {
  const sql = await planSqlFiles(proposal, options);
  const schema = edit(options.project, file, proposal, file.yaml.value);
  const text = file.yaml.textFor(schema.root);
  const schemaChanges = changesTo(file, text);
  const leftOut = [...schema.leftOut, ...sql.leftOut];
  return {
    schemaPath: file.path,
    existingYaml: file.bytes && file.yaml.text,
    proposedYaml: file.bytes || schemaChanges.length > 0 ? text : '',
    testFiles: sql.testFiles,
    changes: [...schemaChanges, ...sql.changes],
    notes: notesOn(leftOut),
    unplaced: leftOut.map(({ item }) => item),
    error: null,
  };
}

/**
 * Edits a file for all its models at once and reads the result back, so that it is parsed once
 * however many they are. Only if that fails is each model tried alone.
 */
function mergeVerified(
  project: Project,
  file: SchemaFile,
  models: readonly Planned[],
): { readonly sound: ReadonlySet<Planned>; readonly schemaChanges: readonly FileChange[] } {
  const attempt = (some: readonly Planned[]): FileChange[] | null => {
    const { yaml } = file;
    const value = some.reduce(
      (root, { proposal }) => edit(project, file, proposal, root).root,
      yaml.value,
    );
    const text = yaml.textFor(value);
    return value === yaml.value || yaml.readsAs(text, value) ? changesTo(file, text) : null;
  };
  const together = attempt(models);
  if (together) return { sound: new Set(models), schemaChanges: together };
  const sound = models.filter((model) => attempt([model]) !== null);
  const rest = attempt(sound);
  return { sound: new Set(rest ? sound : []), schemaChanges: rest ?? [] };
}

function unsafeEdit(path: string, { node }: Proposal): SignalForgeError {
  const what = `The entry of ${node.name} in ${path} cannot be edited safely, so it was left as it is.`;
  const fix = 'Write the entry as ordinary indented YAML, or add the proposed tests by hand.';
  return new SignalForgeError('schema-file-invalid', what, { where: path, fix });
}

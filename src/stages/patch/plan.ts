import { SignalForgeError } from '../../core/errors.ts';
import type { DbtNode, Project } from '../../core/types/project.ts';
import type {
  FileChange,
  FileReader,
  ModelPlan,
  Proposal,
  ProposedTest,
} from '../../core/types/proposal.ts';
import { entryFinder } from './entry-search.ts';
import { findModelEntry } from './entry.ts';
import { itemsOf, notesOn, without, type Item, type LeftOut } from './items.ts';
import { allLeadOut, projectReader } from './project-files.ts';
import { reasonFor } from './refusal.ts';
import { editSchema } from './schema-edits.ts';
import { schemaFileOpener, type SchemaFile } from './schema-file.ts';
import { schemaLocator } from './schema-path.ts';
import { planSqlFiles } from './singular.ts';
import { namesForCollisions } from './test-names.ts';
import { testSyntaxOf } from './test-syntax.ts';
import { valueAt } from './yaml/value.ts';

export interface PlanOptions {
  readonly project: Project;
  readonly proposals: readonly Proposal[];
  readonly read: FileReader;
  /** Replace generated test files that differ. */
  readonly force?: boolean | undefined;
  readonly maxYamlBytes?: number | undefined;
  /** The YAML files of the checkout, where a model's entry is looked for if the manifest is wrong. */
  readonly listYaml?: (() => Promise<readonly string[]>) | undefined;
  /** Items to leave out, each with why. */
  readonly refused?: ReadonlyMap<Item, string> | undefined;
}

interface Planning extends PlanOptions {
  readonly names: ReadonlyMap<ProposedTest, string>;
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

const describes = ({ yaml: { value } }: SchemaFile, node: DbtNode): boolean =>
  valueAt(value, findModelEntry(value, node).path) !== undefined;

export async function planChanges(given: PlanOptions): Promise<Plan> {
  const { project, listYaml } = given;
  const options = { ...given, names: namesForCollisions(project, given.proposals) };
  const locate = schemaLocator(project);
  const open = schemaFileOpener(options.read, options.maxYamlBytes);
  const findEntry = listYaml && entryFinder(listYaml, projectReader(project.dir));
  const perModel = new Map<string, ModelPlan>();
  const byFile = new Map<SchemaFile, Planned[]>();

  for (const proposal of options.proposals) {
    const { node } = proposal;
    const location = locate(node);
    const isForeign = node.packageName !== project.name;
    if (isForeign || (await allLeadOut(project.dir, [node.path, location.path]))) {
      const reason = reasonFor(isForeign ? 'package' : 'outside', location.path);
      const notes = notesOn(itemsOf(proposal).map((item) => ({ item, reason })));
      perModel.set(node.uniqueId, { ...emptyPlan(proposal, null), notes });
      continue;
    }
    try {
      const expected = await open(location);
      const isSettled = describes(expected, node) || itemsOf(proposal).length === 0;
      const found = isSettled ? null : await findEntry?.(node);
      const file = found ? await open({ ...location, path: found }) : expected;
      // The checkout has the entry and this commit lacks it: merged, the two would clash.
      const behind = found && !describes(file, node) ? reasonFor('behind', found) : undefined;
      const allowed = without(proposal, (item) => options.refused?.get(item) ?? behind);
      const plan = await planModel(allowed.proposal, allowed.leftOut, file, options);
      perModel.set(node.uniqueId, plan);
      byFile.set(file, [...(byFile.get(file) ?? []), { proposal: allowed.proposal, plan }]);
    } catch (error) {
      if (!(error instanceof SignalForgeError)) throw error;
      perModel.set(node.uniqueId, { ...emptyPlan(proposal, location.path), error });
    }
  }

  const changes = new Map<string, FileChange>();
  for (const [file, models] of byFile) {
    const { sound, schemaChanges } = mergeVerified(options, file, models);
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
  { project, names }: Planning,
  file: SchemaFile,
  proposal: Proposal,
  root: unknown,
): ReturnType<typeof editSchema> {
  const { manifest } = project;
  const editing = {
    root,
    file: file.yaml,
    proposal,
    syntax: testSyntaxOf(project),
    manifest,
    names,
  };
  return editSchema(editing, project, file.path);
}

function changesTo({ path, bytes, yaml }: SchemaFile, text: string): FileChange[] {
  return text === yaml.text ? [] : [{ path, before: bytes, after: yaml.encode(text) }];
}

async function planModel(
  proposal: Proposal,
  barred: readonly LeftOut[],
  file: SchemaFile,
  options: Planning,
): Promise<ModelPlan> {
  const sql = await planSqlFiles(proposal, options);
  const schema = edit(options, file, proposal, file.yaml.value);
  const text = file.yaml.textFor(schema.root);
  const schemaChanges = changesTo(file, text);
  const leftOut = [...barred, ...schema.leftOut, ...sql.leftOut];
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
  options: Planning,
  file: SchemaFile,
  models: readonly Planned[],
): { readonly sound: ReadonlySet<Planned>; readonly schemaChanges: readonly FileChange[] } {
  const attempt = (some: readonly Planned[]): FileChange[] | null => {
    const { yaml } = file;
    const value = some.reduce(
      (root, { proposal }) => edit(options, file, proposal, root).root,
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

import { withAncestors } from '../../core/ancestry.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { DbtNode } from '../../core/types/project.ts';
import type { DraftedDoc } from '../../core/types/tests.ts';
import { code, count, sameName } from '../../core/words.ts';
import { catalogContract, catalogMarks, type ContractSet } from '../../stages/contracts/index.ts';
import type { RunInputs } from '../setup/inputs.ts';
import type { RunCatalog } from './run-catalog.ts';

const WITHOUT_CATALOG = `Its tags are unknown, so this run uses ${code('schema-only')}, and lacks its contracts, descriptions and lineage.`;

/** The sensitive columns of these nodes and of all above them. Null where the catalog cannot say. */
export function marksAbove(
  run: RunCatalog,
  nodes: readonly DbtNode[],
  lacks: string,
): Promise<ContractSet | null> {
  return run.attempt(async () => {
    const all = [...new Set(nodes.flatMap((node) => withAncestors(node, run.manifest)))];
    const tables = await Promise.all(all.map(run.tableOf));
    if (tables.every((table) => table === null)) await run.catalog.checkSettings();
    return all.flatMap((node, index) => {
      const names = tables[index]?.columns
        .filter(({ sensitive }) => sensitive)
        .map(({ name }) => name);
      return names?.length ? [catalogMarks(node, names)] : [];
    });
  }, lacks);
}

/** A model that the base does not have is new, and is rightly unknown. */
async function noteUnknown(run: RunCatalog, models: readonly DbtNode[]): Promise<void> {
  const { catalog, state } = run;
  const expected = models.filter(
    ({ uniqueId, materialized }) =>
      materialized !== 'ephemeral' && (state === null || state.node(uniqueId)),
  );
  const tables = await Promise.all(expected.map(run.tableOf));
  const [first, ...others] = expected.filter((_, index) => tables[index] === null);
  if (!first) return;
  const name = code(catalog.namesOf(run.inProduction(first))[0] ?? first.name);
  const more = others.length > 0 ? `, nor those of ${count(others.length, 'other model')}` : '';
  const hint = state === null ? ` If production has another name, give ${code('state')}.` : '';
  run.note(
    `${catalog.name} has no table ${name}${more}, so no tag, contract or reader is known for it.${hint}`,
  );
}

async function contractOf(run: RunCatalog, node: DbtNode): Promise<ContractSet> {
  const { catalog } = run;
  const contract = await run.attempt(async () => {
    const table = await run.tableOf(node);
    return table && catalog.contract(table);
  }, 'Its contracts were not all checked.');
  return contract
    ? [await catalogContract(node, { ...contract, name: `${catalog.name}: ${contract.name}` })]
    : [];
}

/** Read before any value is: without the tags, no value may leave the warehouse. */
export async function readCatalog(
  { config, request }: RunInputs,
  run: RunCatalog | null,
  models: readonly DbtNode[],
): Promise<Pick<RunInputs, 'config'> & { contracts: ContractSet }> {
  if (run === null) return { config, contracts: [] };
  const marks = await marksAbove(run, models, WITHOUT_CATALOG);
  if (marks === null) {
    return {
      config: { ...config, safety: { ...config.safety, mode: 'schema-only' } },
      contracts: [],
    };
  }
  await noteUnknown(run, models);
  const enforced = request.command === 'prune-existing' ? [] : models;
  const contracts = await Promise.all(enforced.map((node) => contractOf(run, node)));
  return { config, contracts: [...marks, ...contracts.flat()] };
}

/** The catalog's descriptions of the model and its columns. The draft keeps those that are missing. */
export async function catalogDocs(
  run: RunCatalog | null,
  model: ModelContext,
): Promise<DraftedDoc[]> {
  const table = await run?.attempt(
    () => run.tableOf(model.node),
    'Its descriptions were not offered.',
  );
  if (!run || !table) return [];
  const described = model.columns
    .filter(({ nested }) => !nested)
    .map(({ name }) => ({
      column: name,
      text: table.columns.find((column) => sameName(column.name, name))?.description ?? '',
    }));
  return [{ column: null, text: table.description }, ...described]
    .filter(({ text }) => text !== '')
    .map((doc) => ({
      ...doc,
      author: 'rules',
      rationale: `it is the description in ${run.catalog.name}`,
    }));
}

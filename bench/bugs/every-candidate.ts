import { join } from 'node:path';
import type { Proposal } from '../../src/core/types/proposal.ts';
import { loadProject } from '../../src/dbt/project.ts';
import { toCandidates } from '../../src/stages/draft/candidates.ts';
import { draftByRules } from '../../src/stages/draft/rules/index.ts';
import { writeProposals } from '../../src/stages/patch/index.ts';
import { withClients } from '../../tests/support/probe.ts';

/** Writes all that the rules draft into a built copy of the example. No setting of the product does that. */
export async function writeEveryCandidate(dir: string): Promise<void> {
  const project = await loadProject({ dir, env: {} });
  const built = { dir, databasePath: join(dir, 'bikeshare.duckdb'), load: async () => project };
  const proposals: Proposal[] = [];
  for (const node of project.manifest.models()) {
    await withClients(built, node.name, {}, async ({ model, findTable }) => {
      const filter = { excludedTypes: [], skippedColumns: new Set<string>(), findTable };
      const { tests } = await toCandidates(draftByRules(model), model, filter);
      const proposed = tests.map((test) => ({ ...test, severity: null }));
      proposals.push({ node, columns: model.columns, tests: proposed, docs: [], removals: [] });
    });
  }
  await writeProposals({ project, proposals });
}

import { declinedTest } from '../../checks/index.ts';
import { SignalForgeError } from '../../core/errors.ts';
import type { LlmAccess, Question } from '../../core/types/llm.ts';
import type { ModelReport } from '../../core/types/report.ts';
import type { Candidates } from '../../core/types/tests.ts';
import { bareSql } from '../../sql/tokens/bare.ts';
import { tryClaims } from './claims.ts';
import { factsOf } from './comparison.ts';
import { brokenPromise, concernId, concernOf } from './concern.ts';
import { withoutDisputed, type Proved } from './disputes.ts';
import { placeOf } from './place.ts';
import { createProver, type Prover } from './prover.ts';
import { pullRequestJson, questionFor } from './question.ts';
import type { ConcernClients, ConcernRequest } from './request.ts';

const MOST_POSTED = 3;

export interface Raised {
  readonly report: Pick<ModelReport, 'concerns' | 'concerns_checked' | 'broken_promise'>;
  readonly notes: readonly string[];
  /** Takes out of a draft what would document or pin a proved bug. */
  withoutDisputed(candidates: Candidates): Promise<Candidates>;
}

const nothing = (isChecked: boolean, ...notes: readonly string[]): Raised => ({
  report: { concerns: [], concerns_checked: isChecked, broken_promise: null },
  notes,
  withoutDisputed: (candidates) => Promise.resolve(candidates),
});

/** A change to its YAML, its comments or its layout gives nothing new to find fault with. */
function isSameLogic({ edit, model }: ConcernRequest, { parser }: ConcernClients): boolean {
  const bare = (sql: string): string => bareSql(sql, model.dialect, parser);
  return edit?.files.every(({ before, after }) => bare(before) === bare(after)) === true;
}

async function raise(
  clients: ConcernClients,
  request: ConcernRequest,
  llm: LlmAccess,
  prover: Prover,
): Promise<Raised> {
  const { model, edit } = request;
  const file = await clients.readSource(model.node.path);
  const unix = (text: string): string => text.replaceAll('\r\n', '\n').trim();
  const source = unix(file.text) === unix(model.node.rawCode) ? file : null;
  const lines = (source?.text ?? model.node.rawCode).trimEnd().split(/\r?\n/);
  const facts = factsOf(edit?.comparison, clients.config.safety.mode !== 'schema-only');
  const input = { ...request, llm, lines, facts, parser: clients.parser };

  const { tried, unchecked, promise } = await tryClaims(input, prover);
  const isDeclined = declinedTest(model.node);
  const proved: Proved[] = [];
  for (const { claim, proof } of tried) {
    if (proof.outcome !== 'counted' || proof.rows === 0 || proved.length === MOST_POSTED) continue;
    const place = placeOf(claim, lines);
    const id = concernId(claim, place, lines);
    if (isDeclined(id) || proved.some(({ concern }) => concern.id === id)) continue;
    const fix = place?.edit ? await prover.proveFix(claim.query.trim(), lines, place.edit) : null;
    proved.push({
      concern: concernOf(claim, { id, rows: proof.rows, place, fix }, model, source),
      fix,
    });
  }
  await clients.stateDir.audit(
    'concerns',
    ...tried.map(({ claim, proof }) => ({
      model_unique_id: model.node.uniqueId,
      ...claim,
      ...proof,
    })),
  );

  const said = Object.values(pullRequestJson(request) ?? {});
  return {
    report: {
      concerns: proved.map(({ concern }) => concern),
      concerns_checked: unchecked.length === 0,
      broken_promise: brokenPromise(promise, said, facts),
    },
    notes: unchecked,
    withoutDisputed: (candidates) => withoutDisputed(candidates, proved, model, prover),
  };
}

const isWanted = ({ config }: ConcernClients, { model }: ConcernRequest): boolean =>
  config.llm.concerns && config.prune.enabled && model.node.language === 'sql';

/** Asks the LLM what is wrong with the model, and keeps only what the warehouse bears out. */
export async function raiseConcerns(
  clients: ConcernClients,
  request: ConcernRequest,
): Promise<Raised> {
  const { warehouse, config } = clients;
  const { llm, model } = request;
  if (llm === null || warehouse === null || !isWanted(clients, request)) return nothing(false);
  if (isSameLogic(request, clients)) return nothing(true);
  const prover = createProver(clients, warehouse, model);
  if (prover === null) return nothing(false);
  try {
    return await raise(clients, request, llm, prover);
  } catch (thrown) {
    if (!(thrown instanceof SignalForgeError)) throw thrown;
    // Only a run that asked for the gate can fail over concerns.
    if (config.gate.concerns) clients.recordError(thrown);
    return nothing(false, `It was not checked for concerns. ${thrown.message}`);
  }
}

/** What `raiseConcerns` would ask, for an estimate. */
export function concernQuestions(
  clients: ConcernClients,
  request: ConcernRequest,
): Question<unknown>[] {
  const { llm } = request;
  if (llm === null || !isWanted(clients, request)) return [];
  const lines = request.model.node.rawCode.split('\n');
  return [questionFor({ ...request, llm, lines, facts: [], parser: clients.parser })];
}

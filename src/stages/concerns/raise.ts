import { declinedTest } from '../../checks/index.ts';
import { SignalForgeError } from '../../core/errors.ts';
import type { LlmAccess, Question } from '../../core/types/llm.ts';
import type { ModelReport } from '../../core/types/report.ts';
import type { Candidates } from '../../core/types/tests.ts';
import { code, count } from '../../core/words.ts';
import { bareSql } from '../../sql/tokens/bare.ts';
import { factsOf } from './comparison.ts';
import { brokenPromise, concernId, concernOf } from './concern.ts';
import { withoutDisputed, type Proved } from './disputes.ts';
import { placeOf } from './place.ts';
import { createProver, type Proof, type Prover } from './prover.ts';
import { pullRequestJson, questionFor, type Shown } from './question.ts';
import type { Claim, Reply } from './reply.ts';
import type { ConcernClients, ConcernRequest } from './request.ts';

const MOST_POSTED = 3;
/** Bounds the queries that one reply can have run. */
const MOST_TRIED = 6;

export interface Raised {
  readonly report: Pick<ModelReport, 'concerns' | 'concerns_checked' | 'broken_promise'>;
  readonly notes: readonly string[];
  /** Takes out of a draft what would document or pin a proved bug. */
  withoutDisputed(candidates: Candidates): Promise<Candidates>;
}

interface Tried {
  readonly claim: Claim;
  readonly proof: Proof;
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

async function replyTo(question: Question<Reply>, llm: LlmAccess): Promise<Reply> {
  const [earlier] = await llm.recall(question);
  if (earlier) return earlier.value;
  const answer = await llm.ask(question);
  if (answer.outcome === 'answered') return answer.value;
  throw answer.outcome === 'cut-off'
    ? new SignalForgeError('llm-rejected', 'The LLM’s concerns were cut off.', {
        fix: `Raise ${code('llm.max_output_tokens')}.`,
      })
    : new SignalForgeError(
        'llm-unavailable',
        'The LLM’s concerns were not the JSON that was asked for.',
      );
}

/** Each query that could not be run goes back once. */
async function tryClaims(reply: Reply, shown: Shown, prover: Prover): Promise<Tried[]> {
  const tryAll = (claims: readonly Claim[]): Promise<Tried[]> =>
    Promise.all(
      claims
        .filter(({ what, fix }) => what.trim() !== '' && fix.trim() !== '')
        .map(async (claim) => ({ claim, proof: await prover.prove(claim.query.trim()) })),
    );
  const first = await tryAll(reply.concerns.slice(0, MOST_TRIED));
  const retries = first.flatMap(({ claim, proof }) =>
    proof.outcome === 'refused' ? [{ claim, error: proof.error }] : [],
  );
  if (retries.length === 0) return first;
  const again = await replyTo(questionFor(shown, retries), shown.llm).catch((thrown: unknown) => {
    if (thrown instanceof SignalForgeError) return null;
    throw thrown;
  });
  if (again === null) return first;
  const settled = first.filter(({ proof }) => proof.outcome !== 'refused');
  return [...settled, ...(await tryAll(again.concerns.slice(0, retries.length)))];
}

/** What could not be checked is named, but never in the LLM's words: those are unproved. */
function uncheckedNotes(tried: readonly Tried[]): string[] {
  const stopped = tried.filter(({ proof }) => proof.outcome === 'stopped').length;
  const refused = tried.filter(({ proof }) => proof.outcome === 'refused').length;
  const notShown = (amount: number): string =>
    `${count(amount, 'concern')} of the LLM’s could not be checked, and ${amount === 1 ? 'is' : 'are'} not shown`;
  const limits = `${code('probe.total_budget_seconds')}, ${code('probe.max_bytes')} or ${code('prune.test_timeout_seconds')}`;
  return [
    ...(stopped > 0 ? [`${notShown(stopped)}: raise ${limits}.`] : []),
    ...(refused > 0 ? [`${notShown(refused)}: it gave no query that could be run.`] : []),
  ];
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
  const shown = { ...request, llm, lines, facts, parser: clients.parser };

  const reply = await replyTo(questionFor(shown), llm);
  const tried = await tryClaims(reply, shown, prover);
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
      concerns_checked: tried.every(({ proof }) => proof.outcome !== 'stopped'),
      broken_promise: brokenPromise(reply.broken_promise, said, facts),
    },
    notes: uncheckedNotes(tried),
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

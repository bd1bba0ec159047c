import { dbtForm, findColumn } from '../../checks/index.ts';
import { hash8 } from '../../core/hash.ts';
import { clip } from '../../core/prompt.ts';
import type { Concern } from '../../core/types/concern.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { SourceFile } from '../../core/types/project.ts';
import { singleLine } from '../../core/words.ts';
import { locateColumn, locationAt } from '../../sql/locate.ts';
import type { Fact } from './comparison.ts';
import type { ClaimPlace } from './place.ts';
import type { ProvedFix } from './prover.ts';
import type { Claim, Reply } from './reply.ts';

const MAX_SENTENCE_CHARS = 400;
const MAX_QUOTE_CHARS = 200;
/** Shorter words are in any description, and promise nothing. */
const MIN_QUOTE_CHARS = 8;

const sentence = (text: string): string =>
  clip(singleLine(text), MAX_SENTENCE_CHARS).replace(/(?<![.?!\]])$/, '.');

/** From the code at fault, so that it outlasts a new wording and a moved line. */
export function concernId(
  claim: Claim,
  place: ClaimPlace | null,
  lines: readonly string[],
): string {
  const code = place ? (lines[place.line] ?? '') : claim.code;
  const twins = place
    ? lines.slice(0, place.line).filter((line) => line.trim() === code.trim())
    : [];
  return `concern.${hash8(`${singleLine(code)} ${twins.length}`)}`;
}

interface ProvedClaim {
  readonly id: string;
  readonly rows: number;
  readonly place: ClaimPlace | null;
  readonly fix: ProvedFix | null;
}

export function concernOf(
  claim: Claim,
  { id, rows, place, fix }: ProvedClaim,
  model: ModelContext,
  /** Null where the file is not the one that dbt compiled, so that its lines mean nothing. */
  source: SourceFile | null,
): Concern {
  const location = source && place && locationAt(source, place.line + 1);
  const named = claim.columns.flatMap((name) => findColumn(model.columns, name)?.name ?? []);
  const isAtFault = (name: string): boolean =>
    named.includes(name) ||
    fix?.columns.includes(name) === true ||
    (!!location && !fix && locateColumn(source.text, name) === location.line);
  const spec = { type: 'custom_sql', slug: id, sql: claim.query, column: null } as const;
  const form = dbtForm(spec, model.project, model.node);
  const edit = location && fix && place.edit;
  return {
    id,
    what: sentence(claim.what),
    fix: sentence(claim.fix),
    location,
    rows,
    columns: model.columns.map(({ name }) => name).filter(isAtFault),
    query: form.kind === 'singular' ? form.sql : claim.query,
    suggestion: edit ? { before: [...edit.before], after: [...edit.after] } : null,
  };
}

/** The LLM only pairs the two halves: the words are the author's, and the measurement is ours. */
export function brokenPromise(
  promise: Reply['broken_promise'],
  said: readonly string[],
  facts: readonly Fact[],
): string | null {
  const quote = singleLine(promise?.quote ?? '').replace(/\.$/, '');
  const fact = facts.find(({ id }) => id === promise?.measured);
  const wasSaid =
    quote.length >= MIN_QUOTE_CHARS && said.some((text) => singleLine(text).includes(quote));
  if (!fact || !wasSaid) return null;
  return `The pull request says “${clip(quote, MAX_QUOTE_CHARS)}”, but ${fact.clause}.`;
}

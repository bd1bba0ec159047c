export interface ProbedFault {
  readonly id: string;
  readonly kind: string;
  /** A conditional clause: "if the join to `stg_refunds` became inner". */
  readonly condition: string;
  /** What it did to the output: "412 rows would vanish". */
  readonly effect: string;
  /** The same for an LLM that may see no count: "rows would vanish". */
  readonly effectWithoutCounts: string;
  /** The gravest that it did: took every row, changed how many there are, or only changed values. */
  readonly harm: 'emptied' | 'rows' | 'values';
  /** The CTE whose SQL it changed, if any. */
  readonly cte: string | null;
  /** Ids of the checks that pass without it and fail with it. */
  readonly caughtBy: readonly string[];
  /** Ids of the checks that fail already, and fail more with it. That is not a catch. */
  readonly worsens: readonly string[];
  /** The parent's test, or the model's unit test, that stops it before the model is built, in words. */
  readonly caughtUpstreamBy: string | null;
  /** That test is not there yet: the same run proposes it. */
  readonly upstreamIsProposed?: boolean;
  /** That test would warn, and let the build go on. */
  readonly upstreamOnlyWarns?: boolean;
  /** A descendant's test that fails with it, in words. Asked only where no nearer test exists. */
  readonly caughtDownstreamBy?: string | undefined;
  /** The unique ids of the project's tests that might notice it, and were not run on it. */
  readonly untriedTests?: readonly string[];
  /** It is no mistake that the model's author would make, or could guard against here. */
  readonly isFarFetched?: boolean;
  /** It only takes back the edit under review, which the comparison has already described. */
  readonly undoesEdit?: boolean;
}

export interface ProbeResult {
  /** Only those that ran and changed the model's output, the most harmful first. */
  readonly faults: readonly ProbedFault[];
  /** Ids of the checks that took part. The rest were never probed. */
  readonly probedIds: ReadonlySet<string>;
  /** Faults that did not run and might have been caught: through a budget, or the warehouse's refusal. */
  readonly untried?: { readonly overBudget: number; readonly refused: number };
  /** Why nothing was probed, or how the probe was cut down to fit its budget. */
  readonly note: string | null;
}

/** What the cover decided for one passing candidate. */
export type Credit =
  /** `catches` starts with those that no other test catches. */
  | { readonly outcome: 'chosen'; readonly catches: readonly ProbedFault[] }
  /** `by` is a check id of this model, or a parent's test in words; `alsoBy` catch what it does not. */
  | {
      readonly outcome: 'redundant';
      readonly by: string;
      readonly alsoBy: readonly string[];
      readonly catches: readonly ProbedFault[];
    }
  /** `untried` more faults did not fit the budget. */
  | { readonly outcome: 'caught-nothing'; readonly untried?: number }
  /** It would catch `more` faults that no test does, but the model has as many proposals as it may. */
  | { readonly outcome: 'outranked'; readonly more: number }
  /** It caught nothing, but the warehouse refused faults that it might have caught. */
  | { readonly outcome: 'unsettled'; readonly refused: number }
  | { readonly outcome: 'not-probed' };

export interface Cover {
  /** By candidate id. The grain and declared rules are always `chosen`, if with no catch. */
  readonly credits: ReadonlyMap<string, Credit>;
  readonly caughtBefore: number;
  readonly caughtAfter: number;
  /** The most harmful first. */
  readonly blindSpots: readonly ProbedFault[];
}

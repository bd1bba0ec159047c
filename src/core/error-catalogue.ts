export type Tier = 0 | 1 | 2 | 3;

export const TIER_NAMES: Readonly<Record<Tier, string>> = {
  0: 'Done',
  1: 'Cannot start',
  2: 'Wrong input, or a gate failed',
  3: 'An outside service failed',
};

interface CatalogueEntry {
  readonly tier: Exclude<Tier, 0>;
  readonly why: string;
  readonly fix: string;
}

const entry = (tier: CatalogueEntry['tier'], why: string, fix: string): CatalogueEntry => ({
  tier,
  why,
  fix,
});

/** Every error the product can give. docs/errors.md is generated from this table. */
export const ERROR_CATALOGUE = {
  'project-not-found': entry(
    1,
    'No dbt_project.yml was found.',
    'Run inside a dbt project, or name its folder with --project-dir (the project-dir input).',
  ),
  'project-ambiguous': entry(
    1,
    'The repository holds several dbt projects.',
    'Name one with the project-dir input.',
  ),
  'project-invalid': entry(
    1,
    'dbt_project.yml, or a file beside it such as packages.yml, cannot be read.',
    'Correct the file; `dbt parse` checks it.',
  ),
  'manifest-missing': entry(
    1,
    'SignalForge reads the manifest that dbt writes, and there is none.',
    'Run `dbt build` (or `dbt compile`) first, or name the file with --manifest (the manifest input).',
  ),
  'manifest-invalid': entry(
    1,
    'A dbt artifact is cut short or is not what its name says.',
    'Run `dbt build` (or `dbt compile`) again.',
  ),
  'manifest-unsupported': entry(
    1,
    'The manifest comes from a dbt version outside 1.5 to 2.0.',
    'Write it again with dbt 1.5 to 2.0.',
  ),
  'manifest-stale': entry(
    1,
    'A changed model differs from the manifest, so a review would describe old SQL.',
    'Run dbt on this commit before SignalForge, and do not restore target/ from a cache.',
  ),
  'profile-missing': entry(
    1,
    'No profiles.yml was found.',
    'Name its folder with --profiles-dir (the profiles-dir input), or set `prune.enabled: false` to review without a warehouse.',
  ),
  'profile-invalid': entry(
    1,
    'The profile or its target cannot be used.',
    'Correct profiles.yml; `dbt debug` checks it.',
  ),
  'adapter-unsupported': entry(
    1,
    'Tests run on BigQuery, Databricks, DuckDB, Postgres and Snowflake only.',
    'Use a target of one of those types, or set `prune.enabled: false` to draft without evidence.',
  ),
  'config-missing': entry(
    1,
    'The config file that was named does not exist.',
    'Correct the path, or leave it out to use the signalforge.yml beside dbt_project.yml.',
  ),
  'config-invalid': entry(
    1,
    'signalforge.yml has an unknown key or a wrong value.',
    'Correct the lines listed; `signalforge lint` checks the file.',
  ),
  'schema-file-invalid': entry(
    1,
    'A YAML file that describes models cannot be read or safely edited.',
    'Correct the file; `dbt parse` checks it.',
  ),
  'contract-invalid': entry(1, 'A data contract file is malformed.', 'Correct the line named.'),
  'input-too-large': entry(
    1,
    'An input is past a limit in docs/reference/limits.md.',
    'Split the input, or review a smaller part of the project.',
  ),
  'write-failed': entry(
    1,
    'A file could not be written.',
    'Check the permissions and free space of its folder.',
  ),
  unexpected: entry(
    1,
    'This is a bug in SignalForge.',
    'Run again with --verbose (or with debug logging in Actions) and report the stack trace.',
  ),

  usage: entry(
    2,
    'A flag, argument or input is wrong.',
    'See `signalforge --help`, or docs/reference/action.md for inputs.',
  ),
  'model-not-found': entry(
    2,
    'The manifest has no such model.',
    'Check the name, or run `dbt parse` if the model is new.',
  ),
  'model-ambiguous': entry(
    2,
    'Several models have this name.',
    'Use one of the unique ids listed.',
  ),
  'selector-invalid': entry(
    2,
    'The selector cannot be read.',
    'Use a comma-separated list of `tag:NAME`, `path:GLOB` and models.',
  ),
  'selector-no-match': entry(
    2,
    'The selector matches no model.',
    'Check the tags, paths and names against `dbt ls`.',
  ),
  'base-ref-unknown': entry(
    2,
    'git cannot compare this checkout with the base.',
    'Fetch the base branch, with enough history to reach the common ancestor.',
  ),
  'path-outside-project': entry(
    2,
    'SignalForge writes only inside the project.',
    'Move the file into the project, or replace the symbolic link that leads out of it.',
  ),
  'destination-refused': entry(
    2,
    'Writing there could destroy files.',
    'Choose a new or empty folder.',
  ),
  'draft-unusable': entry(
    2,
    'The LLM answered, and nothing in its draft could be used.',
    'Run again with --no-cache, or set `llm.provider: rules`.',
  ),
  'llm-cost-limit': entry(
    2,
    'The next LLM call could pass `llm.max_cost_usd`.',
    'Raise the limit, or review fewer models.',
  ),
  'grade-below-threshold': entry(
    2,
    'The drafted text missed a threshold, and `grade.fail_on_below_threshold` is on.',
    'Read .signalforge/grade.json, then improve the model’s docs or lower the threshold.',
  ),
  'gate-regressions': entry(
    2,
    'The change breaks something that held on the base, and `gate.regressions` is on.',
    'Fix the line that the review names or, if it is meant, add the label `signalforge:intended`.',
  ),
  'gate-no-data-change': entry(
    2,
    'The label `signalforge:no-data-change` or `--expect-no-change` is set, and data changed or a model was not compared.',
    'Undo the change in the data, mend what stopped the comparison, or take the label or flag away.',
  ),
  'gate-concerns': entry(
    2,
    'The LLM proved a concern, and `gate.concerns` is on.',
    'Fix the line that the review names or, if it is as meant, list the concern’s id under `meta.signalforge.ignore`.',
  ),
  'gate-findings': entry(
    2,
    'A test fails on today’s data, and `gate.findings` is on.',
    'Fix the model or its data, or decline the test with `meta.signalforge.ignore`.',
  ),
  'gate-drift': entry(
    2,
    'The YAML and the built model disagree, and `gate.drift` is on.',
    'Update the YAML or the model.',
  ),
  'gate-breaking': entry(
    2,
    'The change breaks what the base branch offers, and `gate.breaking` is on.',
    'Restore what was removed, or publish it as a new model version.',
  ),
  'gate-contracts': entry(
    2,
    'A contract rule is violated, and `gate.contracts` is on.',
    'Fix the model or its data, or agree a change to the contract.',
  ),
  'gate-fault-coverage': entry(
    2,
    'Tests catch a smaller share of simulated faults than `gate.min_fault_coverage`.',
    'Accept the proposed tests, and add tests for the blind spots listed.',
  ),

  'llm-auth': entry(
    3,
    'The LLM provider’s credentials are missing or were refused.',
    'Set the provider’s key, such as ANTHROPIC_API_KEY (the anthropic-api-key input), or set `llm.provider: rules`.',
  ),
  'llm-rate-limit': entry(
    3,
    'The LLM provider’s rate or spend limit was reached.',
    'Run again later, lower `grade.max_concurrent_calls`, or raise the account’s limit.',
  ),
  'llm-unavailable': entry(
    3,
    'The LLM provider could not be reached or gave no usable answer.',
    'Run again later.',
  ),
  'llm-rejected': entry(
    3,
    'The LLM provider refused the request.',
    'Check `llm.model` and `llm.max_output_tokens`, or set `llm.provider: rules`.',
  ),
  'warehouse-auth': entry(
    3,
    'The warehouse refused the credentials.',
    'Check the target in profiles.yml and the secrets it reads; `dbt debug` tests them.',
  ),
  'warehouse-connection': entry(
    3,
    'The warehouse could not be reached or opened.',
    'Check the target in profiles.yml with `dbt debug`, then run again.',
  ),
  'github-unavailable': entry(3, 'GitHub’s API failed or limited the rate.', 'Run the job again.'),
  'github-refused': entry(
    3,
    'GitHub refused the token or the request.',
    'Check the github-token input and the job’s permissions against docs/reference/action.md.',
  ),
  'audit-write': entry(
    3,
    'An audit record could not be written, and nothing is sent without one.',
    'Make .signalforge/ (or `safety.audit_path`) writable.',
  ),
  cancelled: entry(3, 'The run was stopped before it finished.', 'Run it again.'),
} as const;

export type ErrorCode = keyof typeof ERROR_CATALOGUE;

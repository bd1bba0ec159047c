name: SignalForge
description: Reviews dbt pull requests. Drafts tests and docs, runs them on your warehouse, and keeps only those with evidence.
branding:
  icon: check-circle
  color: orange

inputs:
  github-token:
    description: Reads the changed files and posts the review and the check.
    default: ${{ github.token }}
  anthropic-api-key:
    description: Turns on the LLM drafter and grader. Defaults to the ANTHROPIC_API_KEY variable; without either, the rule-based drafter runs.
  openai-api-key:
    description: For `llm.provider` or `grade.provider` `openai`. Defaults to the OPENAI_API_KEY variable.
  google-api-key:
    description: For `llm.provider` or `grade.provider` `gemini`. Defaults to the GOOGLE_API_KEY or GEMINI_API_KEY variable.
  project-dir:
    description: The folder that holds dbt_project.yml. Needed only where the repository has several.
  manifest:
    description: The path of manifest.json. Defaults to the one in the project's target folder.
  profiles-dir:
    description: The folder that holds profiles.yml. Defaults to where dbt looks.
  target:
    description: The target in profiles.yml. Defaults to the profile's own.
  vars:
    description: dbt's --vars, where the profile or dbt_project.yml reads them. Defaults to those of dbt's last command.
  config:
    description: The path of the config file. Defaults to signalforge.yml beside dbt_project.yml.
  select:
    description: Models to review in place of the changed ones, as a comma-separated list of tag:NAME, path:GLOB and models.
  pr-number:
    description: The pull request to review on workflow_dispatch. Defaults to the event's.
  mode:
    description: What may leave the warehouse (schema-only, aggregate-only or sample). Defaults to safety.mode in the config.
  command:
    description: One of generate, prune-existing, estimate and lint.
    default: generate
  state:
    description: A folder with the base branch's manifest.json (and catalog.json), for deferred models, and as the base where dbt cannot be run.
  previous:
    description: An earlier run's report.json. The review then leads with what is newly failing or mended.
  openmetadata-url:
    description: The address of an OpenMetadata server, to read its tags, descriptions, contracts and lineage.
  openmetadata-token:
    description: The token of an OpenMetadata bot that may read.
  openmetadata-service:
    description: The name of the warehouse's database service in OpenMetadata.
  dbt-command:
    description: How to run dbt, such as `uv run dbt`, on a scratch copy of the project. `none` forbids it.
    default: dbt
  comment:
    description: How to post on the pull request (review, comment or none).
    default: review
  commit:
    description: Commit the proposal to the pull request's branch.
    default: 'false'
  check-name:
    description: The check's name. It also identifies the review, so give each project of a repository its own.
    default: SignalForge
  fail-on:
    description: The exit tiers that fail the step and the check, or none.
    default: 1,2,3
  max-models:
    description: The most models to review. The rest are listed as not reviewed.
    default: '25'

outputs:
  exit-tier:
    description: 0 done, 1 cannot start, 2 wrong input or a gate failed, 3 an outside service failed.
  models:
    description: The number of models reviewed.
  kept:
    description: The number of tests and descriptions kept.
  kept-uncertain:
    description: The number kept without evidence, because they could not be run.
  dropped:
    description: The number dropped.
  flagged:
    description: The number kept that failed a grading criterion.
  findings:
    description: The number of findings, which are tests that fail on today's data.
  data-changes:
    description: The number of models whose data the change alters, downstream ones included.
  regressions:
    description: The number of regressions, which held on the base and are broken by the change.
  concerns:
    description: The number of the LLM's concerns that a query proved.
  report-path:
    description: The path of report.json. Empty where none was written.
  patch-path:
    description: The path of changes.patch. Empty where none was written.
  review-url:
    description: The address of the review or comment. Empty where none was posted.

runs:
  using: node24
  main: dist/action.js

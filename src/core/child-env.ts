import type { Env } from './types/host.ts';

/** The step's inputs, the runner's tokens and command files, and the keys of our own services. */
const OURS =
  /^(INPUT_|ACTIONS_|ANTHROPIC_|OPENAI_|OPENMETADATA_|(GH|GITHUB)_(ENTERPRISE_)?TOKEN$|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$|(GOOGLE|GEMINI)_API_KEY$|AWS_BEARER_TOKEN_BEDROCK$)/i;

/** A token is withheld under any name. */
const TOKEN_INPUT = /^INPUT_.*(TOKEN|KEY)$/i;

/** The environment for a program of the user's, which has no need of our credentials. */
export function withoutOurCredentials(env: Env): Env {
  const entries = Object.entries(env);
  const tokens = entries.flatMap(([name, value]) => (TOKEN_INPUT.test(name) && value ? value : []));
  return Object.fromEntries(
    entries.filter(([name, value = '']) => !OURS.test(name) && !tokens.includes(value)),
  );
}

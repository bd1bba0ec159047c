import type { Env } from '../../core/types/host.ts';

/** The step's inputs, the runner's tokens and command files, and the keys of our own services. */
const OURS =
  /^(INPUT_|ACTIONS_|ANTHROPIC_|OPENAI_|OPENMETADATA_|(GH|GITHUB)_(ENTERPRISE_)?TOKEN$|GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$|(GOOGLE|GEMINI)_API_KEY$|AWS_BEARER_TOKEN_BEDROCK$)/i;

/** Settings that would make our run fail, write nothing, or read other rows than a full build. */
const OVERRULED =
  /^DBT_(ENGINE_)?(WARN_ERROR(_OPTIONS)?|WRITE_JSON|LOG_FORMAT|EMPTY|SAMPLE|DEFER|FAVOR_STATE|(DEFER_)?STATE)$/;

/** A token is withheld under any name. */
const TOKEN_INPUT = /^INPUT_.*(TOKEN|KEY)$/i;

export function dbtEnvironment(env: Env): Env {
  const entries = Object.entries(env);
  const tokens = entries.flatMap(([name, value]) => (TOKEN_INPUT.test(name) && value ? value : []));
  const passed = entries.filter(
    ([name, value = '']) => !OURS.test(name) && !OVERRULED.test(name) && !tokens.includes(value),
  );
  return {
    ...Object.fromEntries(passed),
    DO_NOT_TRACK: '1',
    DBT_SEND_ANONYMOUS_USAGE_STATS: 'false',
    DBT_USE_COLORS: 'false',
    PYTHONDONTWRITEBYTECODE: '1',
  };
}

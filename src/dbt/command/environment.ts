import { withoutOurCredentials } from '../../core/child-env.ts';
import type { Env } from '../../core/types/host.ts';

/** Settings that would make our run fail, write nothing, or read other rows than a full build. */
const OVERRULED =
  /^DBT_(ENGINE_)?(WARN_ERROR(_OPTIONS)?|WRITE_JSON|LOG_FORMAT|EMPTY|SAMPLE|DEFER|FAVOR_STATE|(DEFER_)?STATE)$/;

export function dbtEnvironment(env: Env): Env {
  const passed = Object.entries(withoutOurCredentials(env)).filter(
    ([name]) => !OVERRULED.test(name),
  );
  return {
    ...Object.fromEntries(passed),
    DO_NOT_TRACK: '1',
    DBT_SEND_ANONYMOUS_USAGE_STATS: 'false',
    DBT_USE_COLORS: 'false',
    // Listing every schema up front costs many round trips. dbt still lists those that it needs.
    DBT_POPULATE_CACHE: 'false',
    PYTHONDONTWRITEBYTECODE: '1',
  };
}

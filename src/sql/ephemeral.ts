/** dbt inlines an ephemeral model as a CTE, under its name with this in front. */
export const EPHEMERAL_PREFIX = '__dbt__cte__';

export function isEphemeralCte(name: string | null | undefined): boolean {
  return name?.toLowerCase().startsWith(EPHEMERAL_PREFIX) ?? false;
}

export function withoutEphemeralPrefix(name: string): string {
  return isEphemeralCte(name) ? name.slice(EPHEMERAL_PREFIX.length) : name;
}

import type { Fields } from '../core/values.ts';

/** The targets of the user's profile that the workflow uses. Each is null where there is none. */
export interface WorkflowTargets {
  /** To build changes in. Never production, unless that is a local file. */
  readonly ci: string | null;
  /** To read unchanged models from. */
  readonly production: string | null;
}

export interface Profile {
  readonly defaultTarget: string | undefined;
  readonly targets: Readonly<Record<string, Fields>>;
}

const NAMED_FOR_CI = /(^|[^a-z])(ci|pr|pull.?requests?|github|gha)([^a-z]|$)/i;
const NAMED_FOR_PRODUCTION = /(^|[^a-z])(?<!(pre|non).)(prod|production|prd|live)([^a-z]|$)/i;

export function typeOf({ targets }: Profile, name: string | null | undefined): string | null {
  const type = targets[name ?? '']?.type;
  return typeof type === 'string' && /^\w+$/.test(type) ? type.toLowerCase() : null;
}

/** With `type`, only targets of that warehouse count. */
export function chooseTargets(profile: Profile, type: string | undefined): WorkflowTargets {
  const isOf =
    (wanted: string | null | undefined) =>
    (name: string): boolean =>
      !wanted || (typeOf(profile, name) ?? wanted) === wanted;
  const names = Object.keys(profile.targets).filter(isOf(type));
  const isProduction = (name: string): boolean =>
    NAMED_FOR_PRODUCTION.test(name) && !NAMED_FOR_CI.test(name);
  const others = names.filter((name) => !isProduction(name));
  const ci =
    others.find((name) => NAMED_FOR_CI.test(name)) ??
    others.find((name) => name === profile.defaultTarget) ??
    others[0];
  const production = names.filter(isOf(typeOf(profile, ci))).find(isProduction);
  return { ci: ci ?? null, production: production ?? null };
}

import type { DbtNode, Meta } from './types/project.ts';
import { isRecord, nearest } from './values.ts';
import { code } from './words.ts';

const KEYS = ['sample', 'skip_draft', 'business_rules', 'ignore'] as const;
const PRIVACY_KEYS: readonly string[] = ['sample', 'skip_draft'];
const DOTTED = 'signalforge.';

/** One of our keys in `meta`, nested or dotted. */
export function metaSetting(meta: Meta, key: (typeof KEYS)[number]): unknown {
  const nested = isRecord(meta.signalforge) ? meta.signalforge[key] : undefined;
  return nested ?? meta[DOTTED + key];
}

interface Slip {
  /** Follows "`meta.signalforge` of X". */
  readonly what: string;
  readonly mayBePrivacy: boolean;
}

/** A key far from all of ours is left alone: the Python tool reads this block too. */
function slipsIn(meta: Meta): Slip[] {
  const ours = meta.signalforge ?? {};
  if (!isRecord(ours)) {
    const what = `is not a mapping. Write ${code('key: value')} lines under it`;
    return [{ what, mayBePrivacy: true }];
  }
  const dotted = Object.keys(meta).filter((key) => key.startsWith(DOTTED));
  return [...Object.keys(ours), ...dotted.map((key) => key.slice(DOTTED.length))].flatMap((key) => {
    const meant = nearest(key, KEYS);
    if (meant === null || meant === key) return [];
    const what = `has ${code(key)}, which is no setting. Write ${code(meant)}`;
    return { what, mayBePrivacy: PRIVACY_KEYS.includes(meant) };
  });
}

/** Whether it holds something unreadable that may have been meant to keep values private. */
export function hasPrivacySlip(meta: Meta): boolean {
  return slipsIn(meta).some(({ mayBePrivacy }) => mayBePrivacy);
}

export function metaWarnings({ name, meta, declaredColumns }: DbtNode): string[] {
  const columns = declaredColumns.map((each) => ({
    name: `${name}.${each.name}`,
    meta: each.meta,
  }));
  return [{ name, meta }, ...columns].flatMap((item) =>
    slipsIn(item.meta).map(
      ({ what, mayBePrivacy }) =>
        `${code('meta.signalforge')} of ${code(item.name)} ${what}.${mayBePrivacy ? ' Until then it counts as sensitive.' : ''}`,
    ),
  );
}

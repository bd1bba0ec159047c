import picomatch from 'picomatch';
import type { Config } from '../../core/config/schema.ts';
import { hasPrivacySlip, metaSetting } from '../../core/meta.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { sameName, unquoted } from '../../core/words.ts';

const BUILT_IN_PATTERNS = [
  ...['*email', '*e_mail', '*email_address', '*phone', '*phone_number', '*phone_no'],
  ...['*mobile_number', '*ssn', '*social_security_number', '*passport_number', '*national_id'],
  ...['*tax_id', '*card_number', '*iban', '*account_number', '*street_address', '*ip_address'],
  ...['*first_name', '*last_name', '*full_name', '*surname', '*date_of_birth', '*birth_date'],
  ...['*birthdate', 'dob', '*_dob', '*password', '*password_hash', '*api_key', '*access_token'],
];

export type NameTest = (name: string) => boolean;

/** `Phone Number` and `phoneNumber` match what `phone_number` matches. */
export function redactPatterns(config: Config): NameTest {
  const { replace = BUILT_IN_PATTERNS, extend = [] } = config.safety.redact;
  const patterns = [...replace, ...extend].map((pattern) => pattern.trim()).filter(Boolean);
  const matches = picomatch(patterns, { nocase: true, dot: true, bash: true, nonegate: true });
  return (name) => matches(name) || matches(snakeCase(name));
}

function snakeCase(name: string): string {
  return name.replace(/(?<=\p{Ll})(?=\p{Lu})|[\s-]+/gu, '_');
}

function isOff(value: unknown): boolean {
  if (typeof value === 'string') return /^(false|no|off|0)$/i.test(value.trim());
  return value === false || value === 0;
}

/** Anything but a plain no counts: `contains_pii: "restricted"` is not a permission. */
function isOn(value: unknown): boolean {
  return Boolean(value) && !isOff(value);
}

/** Whether a node or column is tagged or marked as sensitive. */
export function isMarked(item: Pick<DbtNode, 'tags' | 'meta'>): boolean {
  return (
    item.tags.some((tag) => sameName(tag.trim(), 'pii')) ||
    isOn(item.meta.contains_pii) ||
    isOff(metaSetting(item.meta, 'sample')) ||
    hasPrivacySlip(item.meta)
  );
}

/** YAML may hold a name in its quotes, which the warehouse's list of columns does not. */
export function bareName(name: string): string {
  return unquoted(name.trim());
}

/** Whether a node or column is left out by `skip_draft`. */
export function skipsDraft(item: Pick<DbtNode, 'meta'>): boolean {
  return isOn(metaSetting(item.meta, 'skip_draft'));
}

export function skippedNames(node: DbtNode): string[] {
  return node.declaredColumns.filter(skipsDraft).map(({ name }) => bareName(name));
}

/** The `Column.name`s left out by `skip_draft`, a skipped struct's fields included. */
export function skippedColumns(model: Pick<ModelContext, 'node' | 'columns'>): ReadonlySet<string> {
  const skipped = skippedNames(model.node);
  const names = model.columns.map(({ name }) => name);
  return new Set(names.filter((name) => skipped.some((outer) => isWithin(name, outer))));
}

/** True for the column itself and for any field of it. */
export function isWithin(name: string, outer: string): boolean {
  return `${name.toLowerCase()}.`.startsWith(`${outer.toLowerCase()}.`);
}

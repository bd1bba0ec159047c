import { NUMERIC_KINDS, type Dialect, type TypeKind } from '../../core/types/warehouse.ts';

/** Names from other warehouses and from contract formats, and the kinds that each stands for. */
const COMMON_NAMES: readonly (readonly [RegExp, readonly TypeKind[]])[] = [
  [/\]$|^(array|list)\b/, ['array']],
  [/^(struct|record|object|map)\b/, ['struct', 'json']],
  [/^(string|text|n?(var)?char2?|character)\b/, ['string', 'uuid']],
  [/^(u?(tiny|small|big|huge|byte)?int(eger|\d*)|long|short)\b/, ['integer']],
  [/^number\b/, NUMERIC_KINDS],
  [/^(big)?(numeric|decimal)\b/, ['decimal']],
  [/^(float\d*|double|real)\b/, ['float']],
  [/^bool(ean)?$/, ['boolean']],
  [/^date$/, ['date']],
  [/^(timestamp|datetime)/, ['timestamp']],
  [/^time\b/, ['time']],
  [/^(jsonb?|variant)$/, ['json']],
  [/^(bytes|bytea|blob|(var)?binary)\b/, ['binary']],
];

/** Empty where the type is not one that can be compared. */
function kindsOf(type: string, dialect: Dialect): readonly TypeKind[] {
  const name = type.trim().toLowerCase();
  if (dialect.traits.catalogOmitsScale && /^(number|numeric|decimal)$/.test(name)) {
    return ['integer', 'decimal'];
  }
  if (/^\w*(numeric|decimal)\s*\(\s*\d+\s*(,\s*0\s*)?\)$/.test(name)) return ['integer', 'decimal'];
  const kind = dialect.kindOf(name);
  return kind === 'other' || kind === 'unknown' ? commonKindsOf(name) : [kind];
}

function commonKindsOf(type: string): readonly TypeKind[] {
  const name = type.trim().toLowerCase();
  return COMMON_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? [];
}

function overlap(a: readonly TypeKind[], b: readonly TypeKind[]): boolean | null {
  return a.length === 0 || b.length === 0 ? null : a.some((kind) => b.includes(kind));
}

/** Compares by meaning, not by width or spelling. Null where either type is unknown. */
export function typesAgree(a: string, b: string, dialect: Dialect): boolean | null {
  const pair = [a, b].map((type) => type.trim().toLowerCase()).sort();
  if (dialect.traits.incomparableTypes.some((types) => types.join() === pair.join())) return false;
  return overlap(kindsOf(a, dialect), kindsOf(b, dialect));
}

/** A contract is not written for one warehouse, so its names are read in their common sense too. */
export function fitsContractType(
  promised: string,
  built: string,
  dialect: Dialect,
): boolean | null {
  const kinds = [...kindsOf(promised, dialect), ...commonKindsOf(promised)];
  return overlap(kinds, kindsOf(built, dialect));
}

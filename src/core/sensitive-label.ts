const SENSITIVE = /restricted|confidential|sensitive|secret|\b(?:pii|phi)\b/i;
const DENIED = /^(non|not|un)|\.(none$|no[nt][ _-]?sensitive|unrestricted)/i;

/** Whether a tag or classification marks a column as sensitive. `PII.NonSensitive` does not. */
export function marksSensitive(label: string): boolean {
  return SENSITIVE.test(label) && !DENIED.test(label);
}

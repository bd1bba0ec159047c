const OPENER = /\{(?=[{%#])/g;
/** dbt wraps a test argument of this form in braces and runs it. */
const BARE_CALL = /^\s*(?:env_var|ref|var|source|doc)\s*\(.+\)\s*$/s;

const ARGUMENT = String.raw`\s*(?:(?:v|version)\s*=\s*)?(?:'[^'\\{}\n]*'|"[^"\\{}\n]*"|[\d.]+)\s*`;
const call = (names: string): string => String.raw`(?:${names})\s*\(${ARGUMENT}(?:,${ARGUMENT})*\)`;
const NODE_CALL = new RegExp(`^${call('ref|source')}$`);
const NODE_TAG = new RegExp(String.raw`\{\{\s*${call('ref|source')}\s*\}\}`, 'g');
const DOC_TAG = new RegExp(String.raw`\{\{-?\s*${call('doc')}\s*-?\}\}`, 'g');

export function hasJinja(text: string): boolean {
  return text.search(OPENER) !== -1;
}

/** Parts the braces. `{% raw %}` would not do: dbt renders some descriptions twice. */
export function inertText(text: string): string {
  return text.replace(OPENER, '{ ');
}

/** Whether dbt would run any part of a generic test's argument. */
export function isLiveArgument(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isLiveArgument);
  return typeof value === 'string' && (hasJinja(value) || BARE_CALL.test(value));
}

export const isNodeCall = (value: unknown): boolean =>
  typeof value === 'string' && NODE_CALL.test(value);

/** Whether the text calls `doc()`, and holds no other Jinja. */
export const callsDocAlone = (text: string): boolean =>
  hasJinja(text) && !hasJinja(text.replace(DOC_TAG, '{doc}'));

export function hasJinjaBeyondNodeCalls(sql: string): boolean {
  // The stand-in keeps one brace, so that a brace just before a call is seen too.
  return hasJinja(sql.replace(NODE_TAG, '{node}'));
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
};

const BLOCK_TAG =
  /<\/?(?:p|br|div|li|ul|ol|h[1-6]|tr|td|th|table|tbody|blockquote|pre)(?:\s[^<>]*)?\/?>/gi;
const INLINE_TAG = /<\/?(?:a|b|i|u|s|em|strong|code|span|img)(?:\s+[\w-]+=[^<>]*)?\/?>/gi;

const LAST_CODE_POINT = 0x10ffff;

/** What an entity stands for: `amp`, `#34` or `#x22`. */
function characterOf(entity: string): string | undefined {
  if (Object.hasOwn(ENTITIES, entity)) return ENTITIES[entity];
  const point = /^#(\d+|x[\da-f]+)$/i.test(entity) ? Number(entity.replace('#', '0')) : NaN;
  const character = point <= LAST_CODE_POINT ? String.fromCodePoint(point) : '';
  return /^[\P{C}\s]$/u.test(character) ? character : undefined;
}

/** OpenMetadata's editor stores HTML; older and ingested descriptions are plain already. */
export function plainText(description: string | null | undefined): string {
  return (description ?? '')
    .replace(BLOCK_TAG, ' ')
    .replace(INLINE_TAG, '')
    .replace(/&(#?\w+);/g, (whole, name: string) => characterOf(name) ?? whole)
    .replace(/\s+/g, ' ')
    .trim();
}

/** A part with a dot in it is quoted. */
export function fullName(parts: readonly string[]): string {
  return parts.map((part) => (part.includes('.') ? `"${part}"` : part)).join('.');
}

/** A column's own name, in lower case, from its full name and that of what holds it. */
export function columnIn(holder: string, column: string): string {
  const own = column.startsWith(`${holder}.`)
    ? column.slice(holder.length + 1)
    : column.slice(column.lastIndexOf('.') + 1);
  return own.replaceAll('"', '').toLowerCase();
}

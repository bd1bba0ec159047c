/** The text as a part of a regular expression, under any flags. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** Where each occurrence of `part` starts, overlapping ones too. */
export function offsetsOf(part: string, text: string): number[] {
  const offsets: number[] = [];
  if (part === '') return offsets;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) offsets.push(at);
  return offsets;
}

const PART_OF_A_NAME = /[\p{L}\p{N}_$]/u;

/** Whether the text has the name as a whole word, in upper or lower case. Any text has ''. */
export function mentions(text: string, name: string): boolean {
  if (name === '') return true;
  const [lower, wanted] = [text.toLowerCase(), name.toLowerCase()];
  return offsetsOf(wanted, lower).some(
    (at) => !PART_OF_A_NAME.test(lower.charAt(at - 1) + lower.charAt(at + wanted.length)),
  );
}

/** The text under `## <version>` in the changelog. Null where there is none but headings and comments. */
export function notesFor(changelog: string, version: string): string | null {
  const section = changelog
    .split(/^## /m)
    .slice(1)
    .find((text) => text.split(/\s/)[0] === version);
  const notes = section?.replace(/^.*/, '').trim() ?? '';
  return notes
    .replace(/<!--.*?-->/gs, '')
    .replace(/^#.*/gm, '')
    .trim() === ''
    ? null
    : notes;
}

/** A release's page is not in the tree, so a link to a file must name the tag. */
export function withFullLinks(notes: string, treeUrl: string): string {
  return notes.replace(/\]\((?![a-z]+:|#)/g, `](${treeUrl}/`);
}

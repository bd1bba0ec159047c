import { code } from '../../../../core/words.ts';
import type { Site } from '../../../../sql/tokens/outline.ts';
import { replacing, snippet, type Edit, type Piece } from '../../../../sql/tokens/pieces.ts';
import { within, type Mutation, type SqlFaultKind } from './fault.ts';

function branchesOf(inside: readonly Piece[]): Piece[][] {
  const starts = inside.flatMap(({ word }, at) => (word === 'WHEN' || word === 'ELSE' ? [at] : []));
  return starts.map((start, position) => inside.slice(start, starts[position + 1]));
}

function mutationsAt({ piece, place }: Site, sql: string): Mutation[] {
  const branches = branchesOf(piece.inside);
  const whens = branches.filter(([first]) => first?.word === 'WHEN').length;
  const searched = piece.inside[0]?.word === 'WHEN';
  return branches.flatMap((branch) => {
    const then = branch.findIndex(({ word }) => word === 'THEN');
    const head = branch.slice(0, then < 0 ? 1 : then);
    let edit: Edit = replacing(branch, '');
    // A CASE must keep one WHEN, so its only one is made never to match.
    if (then >= 0 && whens === 1) edit = replacing(head.slice(1), searched ? 'false' : 'null');
    const condition = `the ${code(snippet(head, sql))} branch${within(place)} were dropped`;
    return { condition, edits: [edit], place };
  });
}

export const caseBranchDropped: SqlFaultKind = {
  kind: 'case-branch-dropped',
  find: ({ sites, sql }) =>
    sites.filter(({ piece }) => piece.word === 'CASE').flatMap((site) => mutationsAt(site, sql)),
};

export { createProbeCache, createProposals, type Proposals } from './probe/index.ts';
export type { PruneClients } from './request.ts';
export { pruneDrafts } from './prune-drafts.ts';
export { estimatePruneBytes } from './estimate.ts';
export { belongsTo, sortExisting } from './existing.ts';
export { pruneExistingTests } from './prune-existing.ts';
export { mergeFindings } from './verdicts/one-cause.ts';

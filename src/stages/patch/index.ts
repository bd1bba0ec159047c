export { planChanges, type Plan } from './plan.ts';
export { projectReader } from './project-files.ts';
export { unifiedDiff } from './unified-diff.ts';
export { writeProposals } from './write.ts';

export { planChecked, type ProjectParser } from './dbt-check.ts';
export { planChanges } from './plan.ts';
export { projectReader } from './project-files.ts';
export { unifiedDiff } from './unified-diff.ts';
export { writeProposals } from './write.ts';

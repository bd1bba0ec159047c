export { findBreakingChanges } from './breaking/index.ts';
export { constraintChecks } from './constraints.ts';
export { findDrift } from './drift.ts';
export { loadContracts } from './load.ts';
export { contractFor } from './model-contract.ts';
export type { ContractSet } from './rules/rule.ts';

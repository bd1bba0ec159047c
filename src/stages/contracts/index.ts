export { findBreakingChanges } from './breaking/index.ts';
export { constraintChecks, uncheckedConstraints } from './constraints.ts';
export { idleContracts, modelsCovered } from './coverage.ts';
export { findDrift } from './drift.ts';
export { contractsWrittenIn, loadContracts } from './load.ts';
export { catalogContract, catalogMarks } from './from-catalog.ts';
export { contractFor } from './model-contract.ts';
export type { ContractSet } from './rules/rule.ts';

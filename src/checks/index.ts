export {
  checkOf,
  compiledExistingCheck,
  draftedCheck,
  existingCheck,
  redefinitionFor,
} from './compile.ts';
export { checkMentions, nodesRead, othersReadBy } from './reads.ts';
export { referenceTo } from './references.ts';
export {
  baseArtifactId,
  columnOf,
  columnsOf,
  dbtForm,
  findColumn,
  specKey,
  testLabel,
  testsAKey,
} from './specs.ts';
export {
  countFailuresSql,
  failingGroupsSql,
  failuresIn,
  failuresSql,
  fusedExpression,
  holdsOnSubset,
  queryCheck,
} from './sql.ts';
export type { DbtForm } from './test-type.ts';
export { declinedTest, docId, ruleMarker } from './artifact-ids.ts';

export { dataTokens } from './data-tokens.ts';
export { clearModel, type Clearance } from './clearance.ts';
export { scrubWarehouseError } from './scrub.ts';
export { skipsDraft } from './signals.ts';
export { readableColumns } from './statistics.ts';
export { sensitiveColumns } from './sensitivity.ts';

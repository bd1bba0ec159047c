export { concernQuestions, raiseConcerns, type Raised } from './raise.ts';
export type { Edit } from './request.ts';

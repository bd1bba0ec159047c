export { concernQuestions, raiseConcerns, type Raised } from './raise.ts';
export type { ModelEdit } from './request.ts';

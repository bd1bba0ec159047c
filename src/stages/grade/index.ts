export { gradeModel } from './grade-model.ts';
export { likelyArtifacts } from './likely-artifacts.ts';
export { gradeQuestions } from './marks.ts';

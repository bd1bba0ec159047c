export { draftModel, planLlmDraft, promptContextOf } from './draft-model.ts';
export { draftByRules, grainOf } from './rules/index.ts';
export { draftVolume } from './rules/volume.ts';

export { draftModel, planLlmDraft, settingOf, type Drafted } from './draft-model.ts';
export { draftByRules, grainOf } from './rules/index.ts';
export { draftVolume } from './rules/volume.ts';

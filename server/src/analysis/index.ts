export { Analysis } from './analysis.ts';
export { applySafeFixes, checkProject, mergeDiagnostics } from './check.ts';
export * from './model.ts';
export { checkByRendering } from './rendering/check-by-rendering.ts';
export { failuresOf } from './rendering/lenient.ts';
export { samplePageFor } from './sample-page.ts';
export { assetReferences } from './templates/assets.ts';

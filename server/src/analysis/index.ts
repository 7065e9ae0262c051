export { Analysis } from './analysis.ts';
export { applySafeFixes, checkProject, mergeDiagnostics } from './check.ts';
export * from './model.ts';
export { checkByRendering } from './rendering/check-by-rendering.ts';
export { failuresOf } from '../project/rendering.ts';
export { samplePageFor } from './sample-page.ts';
export { assetReferences } from '../frameworks/pelican/rules/static-references.ts';

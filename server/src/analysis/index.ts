export { Analysis } from './analysis.ts';
export { checkProject, mergeDiagnostics } from './check.ts';
export * from './model.ts';
export { checkByRendering } from './rendering/check-by-rendering.ts';
export { applySafeFixes } from './safe-fixes.ts';
export { samplePageFor } from './sample-page.ts';

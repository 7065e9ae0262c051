export type { ContentFacts } from './facts.ts';
export type { FileRoute, GeneratedRoute, PageKind, PageRoute, Route } from './route.ts';
export { type SetupOptions, SiteSetup } from './setup.ts';
export { Site } from './site.ts';

export type { BodyHelper } from '../content/bodies.ts';
export type { ContentFacts } from './facts.ts';
export type { FileRoute, PageKind, PageRoute, Route } from '../description/routes.ts';
export { SiteSetup } from '../setup/setup.ts';
export { Site } from './site.ts';

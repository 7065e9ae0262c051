import type { Snapshot } from '../../../analysis/snapshot.ts';
import type { PelicanProject } from '../project/pelican-project.ts';
import type { SiteFacts } from '../site/facts.ts';

/** For code that runs only on Pelican's projects. */
export function siteOf({ project }: Snapshot): PelicanProject {
  return project.model as PelicanProject;
}

/** Undefined until the content has been read. */
export function siteFactsOf({ contentFacts }: Snapshot): SiteFacts | undefined {
  return contentFacts as SiteFacts | undefined;
}

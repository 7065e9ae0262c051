import { type Job, type Plan, planCompile, planExtract, planInit, planUpdate } from '../catalogs/index.ts';
import { writeAtomically } from '../core/disk.ts';
import { catalogJob } from '../frameworks/pelican/project/catalog-job.ts';
import type { Project } from '../project/index.ts';

const PLANNERS = {
  extract: planExtract,
  init: planInit,
  update: planUpdate,
  compile: planCompile,
} satisfies Record<string, (job: Job, language: string) => Plan>;

export type CatalogCommand = keyof typeof PLANNERS;

/** Writes the files of `preen i18n COMMAND`, and says what it did. Only `init` takes a language. */
export function runCatalogCommand(project: Project, command: CatalogCommand, language = ''): Plan {
  const plan = PLANNERS[command](catalogJob(project), language);
  for (const { path, content } of plan.files) if (content) writeAtomically(path, content);
  return plan;
}

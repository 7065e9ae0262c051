import { remember } from '../core/maps.ts';
import type { Project } from '../project/index.ts';
import { Analysis } from './analysis.ts';

const analyses = new WeakMap<Project, Analysis>();

/** One analysis for the functions that take only a project, so that they share its parsed templates. */
export function analysisOf(project: Project): Analysis {
  return remember(analyses, project, () => new Analysis(project));
}

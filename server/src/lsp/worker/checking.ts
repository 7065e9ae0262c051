import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { CancellationToken } from 'vscode-languageserver';
import { checkByRendering, type Diagnostic } from '../../analysis/index.ts';
import { isInside } from '../../core/files.ts';
import type { ContentFacts, Project } from '../../project/index.ts';

/** Results are held back this long, in milliseconds, so that a quick check replaces the last one without a flicker. */
const REPORT_INTERVAL = 500;

export async function factsOf(
  project: Project,
  knownDigest?: string,
): Promise<{ facts: ContentFacts; digest: string } | null> {
  const facts = await project.model.pages().content?.facts();
  if (!facts) return null;
  const digest = createHash('sha1').update(JSON.stringify(facts)).digest('hex');
  return digest === knownDigest ? null : { facts, digest };
}

async function* checkingSteps(project: Project, openPaths: readonly string[]): AsyncGenerator<Diagnostic[]> {
  const { content } = project.model.folders;
  // The site reports a body's problems once it has read that body.
  for (const path of openPaths.filter((each) => content && isInside(content, each))) {
    await project.model.pages().content?.check(path);
    yield [];
  }
  yield* checkByRendering(project);
}

/** Lets the preview and hovers in between any two pages or bodies, and gives up once the result would be stale. */
export async function checkInSteps(
  project: Project,
  openPaths: readonly string[],
  token: CancellationToken,
  report: (foundSoFar: Diagnostic[]) => Promise<void>,
): Promise<Diagnostic[] | null> {
  const { version } = project;
  const steps: Diagnostic[][] = [];
  let reported = { steps: 0, time: performance.now() };
  for await (const found of checkingSteps(project, openPaths)) {
    if (found.length > 0) steps.push(found);
    await setImmediate();
    if (token.isCancellationRequested || project.version !== version) return null;
    if (steps.length > reported.steps && performance.now() - reported.time > REPORT_INTERVAL) {
      reported = { steps: steps.length, time: performance.now() };
      await report(steps.flat());
    }
  }
  return steps.flat();
}

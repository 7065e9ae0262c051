import {
  Environment,
  installTranslations,
  type Loader,
  nullTranslations,
  type RenderOptions,
  readEnvironmentOptions,
  TemplateError,
} from '../../server/src/jinja/index.ts';
import { fromPlain, type PyDict, parseJson, str } from '../../server/src/python/index.ts';

/** A template with the `output` that Jinja2 gave for it, or its `error` class and perhaps its line. */
export interface Case {
  source: string;
  /** Arguments of Python's Environment. */
  options?: Record<string, unknown>;
  templates?: Record<string, string>;
  /** JSON text. */
  context?: string;
  output?: string;
  error?: string;
  line?: number | null;
}

type Outcome = Pick<Case, 'output' | 'error' | 'line'>;

export function parseCases(text: string): Case[] {
  return text.split('\n').flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
}

export function loaderOf(templates: Record<string, string>): Loader {
  const texts = new Map(Object.entries(templates));
  return { load: (name) => (texts.has(name) ? { name, path: name, text: texts.get(name)! } : undefined) };
}

export function renderCase(
  { source, options = {}, templates = {}, context = '{}' }: Case,
  how?: RenderOptions,
): string {
  const { newstyle_gettext, ...python } = options;
  const read = readEnvironmentOptions(fromPlain(python) as PyDict);
  const environment = new Environment({ ...read.options, loader: loaderOf(templates) });
  if (environment.tags.has('trans')) installTranslations(environment, nullTranslations, newstyle_gettext === true);
  const variables = new Map([...(parseJson(context) as PyDict).entries()].map(([name, value]) => [str(name), value]));
  return environment.fromString(source).render(variables, how);
}

export function expectedOutcome({ output, error, line }: Case): Outcome {
  return error === undefined ? { output } : { error, line: line ?? undefined };
}

export function runCase(recorded: Case, how?: RenderOptions): Outcome {
  try {
    return { output: renderCase(recorded, how) };
  } catch (error) {
    if (!(error instanceof TemplateError)) return { error: `crash: ${(error as Error).stack}` };
    return { error: error.className, line: recorded.line ? error.line : undefined };
  }
}

/** For scripts: prints each difference and the totals, and sets the exit status. */
export function reportCases(cases: readonly Case[]): void {
  let failed = 0;
  for (const [index, recorded] of cases.entries()) {
    const [expected, actual] = [expectedOutcome(recorded), runCase(recorded)].map((each) => JSON.stringify(each));
    if (expected === actual) continue;
    failed++;
    console.log(`case ${index + 1}: ${JSON.stringify(recorded.source)} ${JSON.stringify(recorded.options ?? {})}`);
    console.log(`  expected ${expected}\n  actual   ${actual}`);
  }
  console.log(`${cases.length - failed} passed, ${failed} failed`);
  process.exitCode = failed > 0 || cases.length === 0 ? 1 : 0;
}

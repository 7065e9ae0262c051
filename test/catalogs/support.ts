import {
  type Job,
  type Plan,
  planCompile,
  planExtract,
  planInit,
  planUpdate,
} from '../../server/src/catalogs/index.ts';
import { formatMo } from '../../server/src/catalogs/mo.ts';
import { parsePo } from '../../server/src/catalogs/po-reader.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { InputError } from '../../server/src/core/notice.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { catalogJob } from '../../server/src/frameworks/pelican/project/catalog-job.ts';
import { Project } from '../../server/src/project/index.ts';
import { hostAt } from '../support/host.ts';

export const FRENCH = 'translations/fr/LC_MESSAGES/messages.po';
export const I18N_SETTINGS = "JINJA_ENVIRONMENT = {'extensions': ['jinja2.ext.i18n']}\nPLUGINS = ['i18n_subsites']\n";

/** A catalog of these entries, which start on line 6. */
export const po = (entries: string, rule = 'nplurals=2; plural=(n > 1);', charset = 'UTF-8') =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"\n\n${entries}\n`;

export const entry = (original: string, translation: string) => `msgid "${original}"\nmsgstr "${translation}"\n`;
export const parsed = (text: string) => parsePo(text, 'x.po');
export const mo = (entries: string, rule?: string) => formatMo(parsed(po(entries, rule)));

/** As `file:line: message`, with the file's name only. */
export function refusalOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.file?.split('/').at(-1)}:${error.line}: ${error.message}`;
  }
  return 'no refusal';
}

/** A lone theme in memory, on which the catalog commands run. Each returns the paths that it wrote. */
export function memoryTheme(given: Record<string, string | Uint8Array>) {
  const root = '/virtual/theme';
  const files = new OverlayFiles(diskFiles);
  const set = (name: string, content: string | Uint8Array) => files.set(`${root}/${name}`, content);
  for (const [name, content] of Object.entries(given)) set(name, content);
  const host = hostAt(root, files);
  let day = 1;
  const run = (plan: (job: Job) => Plan) => {
    const project = new Project(host, { path: root, theme: root, mode: 'strict' });
    const written = plan(catalogJob(project, new Date(Date.UTC(2024, 0, day++)))).files.filter(
      ({ content }) => content,
    );
    for (const { path, content } of written) files.set(path, content!);
    return written.map(({ path }) => path.slice(root.length + 1));
  };
  const text = (name: string) => Buffer.from(files.read(`${root}/${name}`)!).toString();
  return {
    set,
    text,
    /** The text after the header. */
    body: (name: string) => text(name).slice(text(name).indexOf('\n\n') + 2),
    extract: () => run(planExtract),
    init: (language: string) => run((job) => planInit(job, language)),
    update: () => run(planUpdate),
    compile: () => run(planCompile),
  };
}

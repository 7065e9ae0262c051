import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'pathe';
import { diskFiles } from '../../server/src/core/disk.ts';
import { walkFiles } from '../../server/src/core/files.ts';
import { type Build, filesOf, type Job, workFolder } from './builds.ts';
import { firstDifference, unmatched } from './differences.ts';
import { outline } from './outline.ts';

interface ListedDocument {
  readonly metadata: Record<string, string>;
  readonly content: string;
}

interface DocumentReport {
  readonly documents: number;
  /** Files that Pelican gives up on, and that Preen shows with a warning. */
  readonly refused: number;
  readonly sameMetadata: number;
  readonly sameBodies: number;
  /** Documents and output files that only one side has, and metadata that differ. */
  readonly modelDifferences: string[];
  readonly bodyDifferences: string[];
}

const LISTING = 'documents.json';
const LISTING_TEMPLATE = `{
{% for path, it in generated_content.items() if it and it.status != 'skip' %}
{{ path|tojson }}: {"content": {{ it.content|tojson }}, "metadata": {
{% for name in it.metadata.keys()|list + 'save_as url slug lang status author authors locale_date template'.split()
  if it[name] is defined %}
{{ name|tojson }}: {{ it[name]|string|tojson }},
{% endfor %}
"translations": {{ it.translations|map(attribute='url')|sort|join(' ')|tojson }}}}{{ ',' if not loop.last }}
{% endfor %}
}`;
const EMPTY_TEMPLATES = 'article page index category tag author archives period_archives'.split(' ');
const PROBE_SETTINGS = [
  'PLUGINS=[]',
  'DIRECT_TEMPLATES=["documents"]',
  `DOCUMENTS_SAVE_AS="${LISTING}"`,
  'TEMPLATE_PAGES={}',
  'TEMPLATE_EXTENSIONS=[".html"]',
  'THEME_TEMPLATES_OVERRIDES=[]',
  'THEME_STATIC_PATHS=[]',
  'JINJA_ENVIRONMENT={}',
  'CACHE_CONTENT=false',
  'LOAD_CONTENT_CACHE=false',
];

function templatesNamedIn(site: string): string[] {
  const sources = [...walkFiles(diskFiles, site, (_path, { name }) => name.startsWith('.'))];
  return sources
    .filter((path) => /\.(md|markdown|rst|html)$/.test(path))
    .flatMap(
      (path) =>
        /^:?template: *(\w[\w/-]*(?:\.\w+)?)|name="template" content="(\w[\w/-]*)/im
          .exec(readFileSync(path, 'utf8'))
          ?.slice(1) ?? [],
    )
    .filter(Boolean);
}

/** The site with a theme that lists every document as JSON, so that the site's own theme plays no part. */
export function documentsJob(settingsFile: string, extraSettings: readonly string[]): Job {
  const names = [...new Set([...EMPTY_TEMPLATES, ...templatesNamedIn(dirname(settingsFile))])];
  const digest = createHash('sha256')
    .update(LISTING_TEMPLATE + names.join())
    .digest('hex');
  const theme = join(workFolder, `theme-${digest.slice(0, 16)}`);
  for (const name of existsSync(theme) ? [] : [...names, 'documents']) {
    const path = join(theme, 'templates', `${name}.html`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, name === 'documents' ? LISTING_TEMPLATE : '');
  }
  return { settingsFile, theme, extraSettings: [...PROBE_SETTINGS, ...extraSettings] };
}

function listedIn({ output }: Build): Map<string, ListedDocument> {
  return new Map(Object.entries(JSON.parse(readFileSync(join(output, LISTING), 'utf8'))));
}

/** A summary is markup, so it is held to the same standard as a body. */
function metadataText({ metadata }: ListedDocument): string {
  const lines = Object.entries(metadata).map(
    ([name, value]) => `${name}: ${name === 'summary' ? outline(value) : value}`,
  );
  return lines.sort().join('\n');
}

export function compareDocuments(pelican: Build, preen: Build): DocumentReport {
  const [expected, actual] = [listedIn(pelican), listedIn(preen)];
  const shared = [...expected.keys()].filter((path) => actual.has(path)).sort();
  const differingIn = (describe: (document: ListedDocument) => string): string[] =>
    shared.flatMap((path) => {
      const [left, right] = [expected, actual].map((side) => describe(side.get(path) as ListedDocument));
      return left === right ? [] : `${path}:${firstDifference(left, right)}`;
    });
  const metadataDifferences = differingIn(metadataText);
  const bodyDifferences = differingIn(({ content }) => outline(content));
  const refused = [...actual.keys()].filter((path) => !expected.has(path) && preen.log.includes(`${path}:`));
  const accepted = [...actual.keys()].filter((path) => !refused.includes(path));
  // A refused file brings pages of its own, and often a tag or an author.
  const [expectedFiles, actualFiles] = [filesOf(pelican), filesOf(preen)];
  const comparable = refused.length > 0 ? actualFiles.filter((path) => expectedFiles.includes(path)) : actualFiles;
  return {
    documents: expected.size,
    refused: refused.length,
    sameMetadata: shared.length - metadataDifferences.length,
    sameBodies: shared.length - bodyDifferences.length,
    modelDifferences: [
      ...unmatched([...expected.keys()], accepted),
      ...metadataDifferences,
      ...unmatched(expectedFiles, comparable),
    ],
    bodyDifferences,
  };
}

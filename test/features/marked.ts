// A site in memory whose files carry marks: ‸ is the cursor, and «…» a span that the test selects or expects.

import { Analysis } from '../../server/src/analysis/index.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { applyEdits } from '../../server/src/core/edits.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { type Change, cursorAt } from '../../server/src/features/index.ts';
import { Project } from '../../server/src/project/index.ts';
import { hostAt } from '../support/host.ts';
import { siteIn } from '../support/pelican.ts';

export type Files = Record<string, string>;

const TEMPLATES = '/site/theme/templates/';

const SITE: Files = {
  '/pelicanconf.py': `SITENAME = 'Birds'
THEME = 'theme'
PATH = 'content'
TIMEZONE = 'UTC'
JINJA_ENVIRONMENT = {'trim_blocks': True, 'lstrip_blocks': True, 'extensions': [
    'jinja2.ext.loopcontrols', 'jinja2_orderblocks.OrderBlocks', 'jinja2_dependency_manager.DependencyManager']}
`,
  '/content/wren.md': 'Title: Wren\nDate: 2024-03-01\nTags: small, brown\n\nA wren.\n',
  '/content/notes/blue tit.md': 'Title: Blue tit\nDate: 2024-04-01\n\nA tit.\n',
  '/content/images/wren.png': '',
  '/theme/static/css/main.css': '',
  'base.html': '<title>{% block title %}{% endblock %}</title>\n{% block content %}{% endblock %}\n',
};

/** A name is a template's, unless it starts with a slash: then it is a path in the site. */
export const pathOf = (name: string) => (name.startsWith('/') ? `/site${name}` : TEMPLATES + name);
export const nameOf = (path: string) => path.replace(TEMPLATES, '').replace(/^\/site/, '');

const unmarked = (text: string) => text.replace(/[‸«»]/g, '');
const offsetOf = (text: string, index: number) => unmarked(text.slice(0, index)).length;

/** A single text is `article.html`. */
export function marked(given: Files | string) {
  const files = typeof given === 'string' ? { 'article.html': given } : given;
  const texts = Object.fromEntries(Object.entries({ ...SITE, ...files }).map(([name, text]) => [name, unmarked(text)]));
  const overlay = new OverlayFiles(diskFiles);
  for (const [name, text] of Object.entries(texts)) overlay.set(pathOf(name), text);
  const host = hostAt('/site', overlay);
  const analysis = new Analysis(new Project(host, { path: '/site', mode: 'strict' }));
  const entries = Object.entries(files);
  const [name, text] =
    entries.find(([, text]) => text.includes('‸')) ?? entries.find(([, text]) => text.includes('«')) ?? entries[0];
  const path = pathOf(name);
  const offset = offsetOf(text, Math.max(text.indexOf('‸'), 0));
  const subject = () => ({ analysis, document: analysis.document(path)! });
  return {
    analysis,
    path,
    offset,
    text: texts[name],
    subject,
    cursor: () => cursorAt(subject(), offset),
    selection: () => ({
      ...subject(),
      span: { start: offsetOf(text, text.indexOf('«')), end: offsetOf(text, text.indexOf('»')) },
    }),

    /** The given files without the cursor: what `show` gives when it is right. */
    expected: Object.fromEntries(entries.map(([name, text]) => [name, text.replace('‸', '')])),

    /** The given files, and any other that a place is in, with these places marked. */
    show(places: readonly { path: string; span: { start: number; end: number } }[]) {
      const names = new Set([...Object.keys(files), ...places.map((place) => nameOf(place.path))]);
      return Object.fromEntries(
        [...names].map((name) => {
          const spans = places.filter((place) => place.path === pathOf(name)).map(({ span }) => span);
          const source = texts[name] ?? '';
          return [
            name,
            applyEdits(
              source,
              spans.map((span) => ({ ...span, text: `«${source.slice(span.start, span.end)}»` })),
            ),
          ];
        }),
      );
    },

    /** The given files after a change. */
    after({ edits, create, rename }: Change) {
      const result = Object.fromEntries(entries.map(([name]) => [name, texts[name]]));
      for (const [path, inFile] of edits) result[nameOf(path)] = applyEdits(texts[nameOf(path)], inFile);
      if (create) result[nameOf(create.path)] = create.text;
      if (rename) {
        result[nameOf(rename.to)] = result[nameOf(rename.from)];
        delete result[nameOf(rename.from)];
      }
      return result;
    },

    /** The page of the article "Wren". */
    render() {
      const site = siteIn(analysis.project);
      const route = site.route('wren.html');
      if (route?.type !== 'page') throw new Error('The site has no wren.html.');
      return site.render(route);
    },
  };
}

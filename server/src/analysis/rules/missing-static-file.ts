import { basename, join, relative } from 'pathe';
import { isInside, walkFiles } from '../../core/files.ts';
import { str } from '../../python/index.ts';
import { type AssetReference, assetsIn } from '../assets.ts';
import { htmlCommentsIn } from '../html-comments.ts';
import { defineRule } from '../rule.ts';
import type { Snapshot } from '../snapshot.ts';
import { closest, didYouMean } from '../spelling.ts';
import { unseenPython } from '../supplies.ts';
import { encloses } from '../syntax.ts';

const STATIC_ENDING = /\.(css|js|png|jpe?g|gif|svg|webp|avif|ico|woff2?|pdf)$/i;

function themeFiles({ project: { host, setup } }: Snapshot): string[] {
  const skip = (path: string): boolean => basename(path) === 'node_modules';
  return (setup?.themeStaticFolders ?? []).flatMap((folder) =>
    [...walkFiles(host.files, folder, skip)].map((path) => relative(folder, path)),
  );
}

/** What the site's own static files and the theme's bundles add to the output. */
function otherOutputs({ contentFacts, graph, project }: Snapshot): Set<string> {
  const staticFolder = str(project.setup?.settings.get('THEME_STATIC_DIR') ?? '');
  const bundles = graph.ownDocuments().flatMap(({ text }) => [...text.matchAll(/\boutput\s?=\s?["']([^"'\n]+)/g)]);
  return new Set([...(contentFacts?.staticOutputs ?? []), ...bundles.map(([, name]) => join(staticFolder, name))]);
}

function isMissing({ name, base, target, isPartial }: AssetReference, snapshot: Snapshot): boolean {
  const { project, contentFacts } = snapshot;
  const { setup } = project;
  if (!setup || isPartial || !/\.\w+$/.test(name) || /[*$+]|\.\./.test(name)) return false;
  if (base === 'bundle') return !target;
  if (base === 'theme')
    return !target && !snapshot.once(otherOutputs).has(join(str(setup.settings.get('THEME_STATIC_DIR') ?? ''), name));
  // Only a site's own theme can be expected to match the site's files.
  const isOwnTheme =
    project.kind === 'site' && isInside(project.root, setup.themeRoot) && !unseenPython(project, 'globals');
  return isOwnTheme && contentFacts !== undefined && STATIC_ENDING.test(name) && !snapshot.once(otherOutputs).has(name);
}

export const missingStaticFile = defineRule({
  code: 'missing-static-file',
  severity: 'warning',
  summary: 'An address or an `assets` tag names a static file that does not exist.',
  example: '<link rel="stylesheet" href="{{ SITEURL }}/{{ THEME_STATIC_DIR }}/css/mian.css">',
  explains: ['render-error'],
  visit: ({ snapshot, document, report }) => ({
    Template() {
      for (const asset of assetsIn(snapshot, document)) {
        const { name, span, base } = asset;
        if (!isMissing(asset, snapshot) || htmlCommentsIn(document).some((comment) => encloses(comment, span)))
          continue;
        const files = base === 'site' ? [...snapshot.once(otherOutputs)] : snapshot.once(themeFiles);
        const { question, fix } = didYouMean(
          span,
          closest(name, files) ?? files.find((file) => basename(file) === basename(name)),
        );
        report(span, `The ${base === 'site' ? 'site' : 'theme'} has no static file '${name}'.${question}`, { fix });
      }
    },
  }),
});

import { basename, join, relative } from 'pathe';
import { closest, didYouMean } from '../../../analysis/names/spelling.ts';
import { defineRule, type RuleContext } from '../../../analysis/rule.ts';
import type { Snapshot } from '../../../analysis/snapshot.ts';
import { nodesOf } from '../../../analysis/templates/documents.ts';
import { htmlCommentsIn } from '../../../analysis/templates/html-comments.ts';
import { isFile, isInside, walkFiles } from '../../../core/files.ts';
import { encloses } from '../../../core/lines.ts';
import { str } from '../../../python/index.ts';
import { siteFactsOf, siteOf } from './site-of.ts';
import { type AssetReference, assetsIn } from './static-references.ts';

const STATIC_ENDING = /\.(css|js|png|jpe?g|gif|svg|webp|avif|ico|woff2?|pdf)$/i;

function themeFiles(snapshot: Snapshot): string[] {
  const { host } = snapshot.project;
  const skip = (path: string): boolean => basename(path) === 'node_modules';
  return siteOf(snapshot).setup.themeStaticFolders.flatMap((folder) =>
    [...walkFiles(host.files, folder, skip)].map((path) => relative(folder, path)),
  );
}

/** What the site's own static files and the theme's bundles add to the output. */
function otherOutputs(snapshot: Snapshot): Set<string> {
  const staticFolder = str(siteOf(snapshot).setup.settings.get('THEME_STATIC_DIR') ?? '');
  const bundles = snapshot.graph
    .ownDocuments()
    .flatMap(({ text }) => [...text.matchAll(/\boutput\s?=\s?["']([^"'\n]+)/g)]);
  return new Set([
    ...(siteFactsOf(snapshot)?.staticOutputs ?? []),
    ...bundles.map(([, name]) => join(staticFolder, name)),
  ]);
}

function isMissing({ name, base, target, isPartial }: AssetReference, snapshot: Snapshot): boolean {
  const { project, contentFacts } = snapshot;
  const { setup, isLoneTheme, suppliers } = siteOf(snapshot);
  if (isPartial || !/\.\w+$/.test(name) || /[*$+]|\.\./.test(name)) return false;
  if (base === 'bundle') return !target;
  if (base === 'theme')
    return !target && !snapshot.once(otherOutputs).has(join(str(setup.settings.get('THEME_STATIC_DIR') ?? ''), name));
  // Only a site's own theme can be expected to match the site's files.
  const isOwnTheme = !isLoneTheme && isInside(project.root, setup.themeRoot) && !suppliers.unseenCode('global');
  return isOwnTheme && contentFacts !== undefined && STATIC_ENDING.test(name) && !snapshot.once(otherOutputs).has(name);
}

/** Behind a setting that is off, the file is one that a site adds when it turns the setting on. */
function isUsual({ span, base }: AssetReference, { document, facts }: RuleContext): boolean {
  return (
    base === 'bundle' || nodesOf(document, 'Text').some((text) => encloses(text, span) && facts.usualTexts.has(text))
  );
}

/** Whether a build step outside Pelican is likely to make the file. */
function mayBeBuilt({ name }: AssetReference, snapshot: Snapshot): boolean {
  const { host, root } = snapshot.project;
  const stem = (path: string): string => basename(path).replace(/(\.min)?\.\w+$/, '');
  const isSource = (path: string): boolean => /\.(s[ac]ss|less|styl|ts|coffee)$/.test(path) || name.includes('.min.');
  const hasTools = [root, siteOf(snapshot).setup.themeRoot].some((folder) =>
    isFile(host.files, join(folder, 'package.json')),
  );
  return (
    /\.(css|js)$/.test(name) &&
    (hasTools || snapshot.once(themeFiles).some((path) => stem(path) === stem(name) && isSource(path)))
  );
}

export const missingStaticFile = defineRule({
  code: 'missing-static-file',
  severity: 'warning',
  summary: 'An address or an `assets` tag names a static file that does not exist.',
  details:
    'It is a hint behind a setting that is off, and for a style sheet or script that a build step seems to make.',
  example: '<link rel="stylesheet" href="{{ SITEURL }}/{{ THEME_STATIC_DIR }}/css/mian.css">',
  explains: ['render-error'],
  visit: (context) => ({
    Template() {
      const { snapshot, document, report } = context;
      for (const asset of assetsIn(snapshot, document)) {
        const { name, span, base } = asset;
        if (!isMissing(asset, snapshot) || htmlCommentsIn(document).some((comment) => encloses(comment, span)))
          continue;
        const files = base === 'site' ? [...snapshot.once(otherOutputs)] : snapshot.once(themeFiles);
        const { question, fix } = didYouMean(
          span,
          closest(name, files) ?? files.find((file) => basename(file) === basename(name)),
        );
        report(span, `The ${base === 'site' ? 'site' : 'theme'} has no static file '${name}'.${question}`, {
          fix,
          severity: fix || (isUsual(asset, context) && !mayBeBuilt(asset, snapshot)) ? 'warning' : 'hint',
        });
      }
    },
  }),
});

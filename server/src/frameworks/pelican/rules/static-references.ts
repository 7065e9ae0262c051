import { join, resolve } from 'pathe';
import type { StaticReference, TemplateDocument } from '../../../analysis/model.ts';
import type { Snapshot } from '../../../analysis/snapshot.ts';
import { nodesOf } from '../../../analysis/templates/documents.ts';
import { insideQuotes, stringOf } from '../../../analysis/templates/syntax.ts';
import type { ExtensionTag, Output, Text } from '../../../jinja/index.ts';
import { str } from '../../../python/index.ts';
import { namesInSetting } from '../project/entry-points.ts';
import type { SiteSetup } from '../setup/setup.ts';
import { siteOf } from './site-of.ts';

export interface AssetReference extends StaticReference {
  /** Where it is written: below the theme's static folder, below the site's root, or in an `assets` tag. */
  readonly base: 'theme' | 'site' | 'bundle';
  /** Whether Jinja goes on to compute the rest of the name. */
  readonly isPartial: boolean;
}

type Mention = Pick<AssetReference, 'span' | 'base' | 'isPartial'>;

const ADDRESS = /(?<=^|["'(=\s])\.?(\/?)([^\s"'()<>?#,;\\`]*)/g;

function settingPrinted(output: Output | undefined): string | undefined {
  const value = output?.value.type === 'Filter' ? output.value.input : output?.value;
  return value?.type === 'Name' ? value.name : undefined;
}

function mentionsIn(node: Text, source: string, settingBefore: string | undefined, staticFolder: string): Mention[] {
  const text = source.slice(node.start, node.end);
  if (settingBefore === undefined && !text.includes(staticFolder)) return [];
  return [...text.matchAll(ADDRESS)].flatMap(({ 0: whole, 1: slash, 2: path, index }): Mention[] => {
    const end = node.start + index + whole.length;
    const at = (skipped: number, base: Mention['base']): Mention[] => [
      { span: { start: end - path.length + skipped, end }, base, isPartial: end === node.end && end < source.length },
    ];
    const setting = index === 0 && slash ? settingBefore : undefined;
    if (setting === 'THEME_STATIC_DIR') return at(0, 'theme');
    const startsAddress =
      setting === 'SITEURL' || /(=\s*["']?|url\(["']?)$/.test(text.slice(Math.max(0, index - 6), index));
    if (startsAddress && path.startsWith(staticFolder)) return at(staticFolder.length, 'theme');
    return setting === 'SITEURL' ? at(0, 'site') : [];
  });
}

/** The files of a bundle: its strings but the values of options such as `output=`. */
function bundleMentions({ expressions }: ExtensionTag, source: string): Mention[] {
  return expressions
    .filter(
      (node) => stringOf(node) !== undefined && !/=\s*$/.test(source.slice(Math.max(0, node.start - 4), node.start)),
    )
    .map((node) => ({ span: insideQuotes(node), base: 'bundle', isPartial: false }));
}

function foldersFor(
  base: Mention['base'],
  { settings, themeRoot, themeStaticFolders, contentRoot }: SiteSetup,
): string[] {
  if (base === 'site') return [contentRoot];
  const extra = ['WEBASSETS_SOURCE_PATHS', 'ASSET_SOURCE_PATHS'].flatMap((name) => namesInSetting(settings.get(name)));
  return [...themeStaticFolders, ...(base === 'bundle' ? extra.map((folder) => resolve(themeRoot, folder)) : [])];
}

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

export function assetsIn(snapshot: Snapshot, document: TemplateDocument): AssetReference[] {
  const { setup } = siteOf(snapshot);
  const { host } = snapshot.project;
  const { text } = document;
  const staticFolder = `${str(setup.settings.get('THEME_STATIC_DIR') ?? 'theme').replace(/^\/|\/$/g, '')}/`;
  const outputs = new Map(nodesOf(document, 'Output').map((output) => [output.end, output]));
  const mentions = [
    ...nodesOf(document, 'Text').flatMap((node) =>
      mentionsIn(node, text, settingPrinted(outputs.get(node.start)), staticFolder),
    ),
    ...nodesOf(document, 'ExtensionTag').flatMap((tag) => (tag.name === 'assets' ? bundleMentions(tag, text) : [])),
  ];
  return mentions.map((mention) => {
    const [name, folders] = [
      decoded(text.slice(mention.span.start, mention.span.end)),
      foldersFor(mention.base, setup),
    ];
    const target = folders.map((folder) => join(folder, name)).find((path) => host.files.stat(path)?.kind === 'file');
    return { ...mention, name, folders, target };
  });
}

/** The theme's static files that a template names. */
export function staticReferencesIn(snapshot: Snapshot, document: TemplateDocument): StaticReference[] {
  return assetsIn(snapshot, document).filter(({ base }) => base !== 'site');
}

import { PyError, withLocale, withOwnBudget } from '../../../python/index.ts';
import type { SiteModel } from '../model/model.ts';
import { oncePerModel } from '../model/model.ts';
import { themeFileRoutes } from '../model/static-files.ts';
import { PatternError, withoutEnding } from '../settings/address.ts';
import { addFeeds } from './feeds/routes.ts';
import { RouteTable } from './route-table.ts';
import { PageRouter } from './router.ts';

function addFile(table: RouteTable, saveAs: string, sourcePath: string, by: string): void {
  table.add(saveAs, { by, file: sourcePath, line: 1, rank: 'copied' }, (outputPath) => ({
    type: 'file',
    outputPath,
    sourcePath,
  }));
}

function addSources(model: SiteModel, table: RouteTable): void {
  const { settings } = model.setup;
  if (!settings.flag('OUTPUT_SOURCES')) return;
  const originals = [...model.articles.published.originals, ...model.pages.published.originals];
  for (const content of originals.flatMap((original) => [original, ...original.translations])) {
    const saveAs = withoutEnding(content.address('save_as')) + settings.text('OUTPUT_SOURCES_EXTENSION');
    addFile(table, saveAs, content.sourcePath, content.relativePath);
  }
}

function addStaticFiles({ setup, staticFiles, library }: SiteModel, table: RouteTable): void {
  for (const { outputPath, sourcePath } of themeFileRoutes(setup)) addFile(table, outputPath, sourcePath, 'the theme');
  for (const path of staticFiles.paths) {
    const { content, notices } = library.entry('Static', path);
    if (content) addFile(table, library.addressOf(content, 'save_as'), content.sourcePath, path);
    else table.notices.push(...notices);
  }
}

/** In the order in which Pelican writes, which decides who wins a path. */
function buildRouteTable(model: SiteModel): RouteTable {
  const table = new RouteTable();
  const steps = [
    () => addFeeds(model, table),
    ...new PageRouter(model, table).steps(),
    () => addSources(model, table),
    () => addStaticFiles(model, table),
  ];
  for (const step of steps) {
    try {
      withOwnBudget(() => withLocale(model.setup.ambientLocale, step));
    } catch (error) {
      // A pattern that cannot be filled in costs the pages that use it.
      if (!(error instanceof PyError)) throw error;
      const setting = error instanceof PatternError ? error.setting : '';
      table.notices.push(model.setup.settings.noticeAt(setting, 'error', 'invalid-setting', `${error.message}.`));
    }
  }
  return table;
}

export const routeTableOf = oncePerModel(buildRouteTable);

import { applyEdits, modify } from 'jsonc-parser';
import { join, relative } from 'pathe';
import {
  BABEL_CONFIG,
  findLayout,
  type Job,
  type Plan,
  planCompile,
  planInit,
  readBabelConfig,
  readPo,
} from '../catalogs/index.ts';
import { assetPath } from '../core/assets.ts';
import { diskFiles } from '../core/disk.ts';
import { OverlayFiles } from '../core/overlay.ts';
import { readText } from '../core/text.ts';
import { CONFIG_FILE_NAME } from '../project/index.ts';

function sharedText(name: string): string {
  return readText(diskFiles, assetPath('starters', name))?.text ?? '';
}

/** With these samples the theme runs on its own as it would on a site with the plugin. */
function withSampleSettings(config: string): string {
  const options = { formattingOptions: { insertSpaces: true, tabSize: 2 } };
  return Object.entries(JSON.parse(sharedText('translatable.json'))).reduce(
    (text, [name, setting]) => applyEdits(text, modify(text, ['settings', name], setting, options)),
    config,
  );
}

/** The files that make a starter translatable, by path in the theme. The catalogs come from `preen i18n`'s own code. */
export function translationFiles(
  folder: string,
  starter: ReadonlyMap<string, string>,
): Map<string, string | Uint8Array> {
  const added = new Map<string, string | Uint8Array>([
    [BABEL_CONFIG, sharedText(BABEL_CONFIG)],
    [CONFIG_FILE_NAME, withSampleSettings(starter.get(CONFIG_FILE_NAME) ?? '{}')],
  ]);
  const files = new OverlayFiles();
  for (const [name, content] of [...starter, ...added]) files.set(join(folder, name), content);
  const paths = [...starter.keys()].map((name) => join(folder, name));
  const mappings = readBabelConfig(files, join(folder, BABEL_CONFIG));
  const sources = { files, root: folder, paths, mappings, suppliedTags: [] };
  const job: Job = { layout: findLayout(files, folder), sources, newstyle: true, now: new Date() };
  const keep = (plan: Plan): void => {
    for (const { path, content = '' } of plan.files) {
      files.set(path, content);
      added.set(relative(folder, path), content);
    }
  };
  keep(planInit(job, 'fr', readPo(diskFiles, assetPath('starters', 'fr.po'))));
  keep(planCompile(job));
  return added;
}

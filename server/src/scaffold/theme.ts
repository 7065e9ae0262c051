import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'pathe';
import { assetPath } from '../core/assets.ts';
import { diskFiles } from '../core/disk.ts';
import { isFile, walkFiles } from '../core/files.ts';
import { InputError } from '../core/notice.ts';
import { readText } from '../core/text.ts';
import { Environment } from '../jinja/index.ts';
import { CONFIG_FILE_NAME } from '../project/index.ts';
import { getItem, parseJson, type Value } from '../python/index.ts';
import type { ThemeKind } from './kinds.ts';
import { translationFiles } from './translatable.ts';
import { withoutTranslation } from './untranslate.ts';

export interface ThemeOptions {
  readonly kind: ThemeKind;
  readonly translatable: boolean;
}

/** The starters are written translatable. This file serves nothing else. */
const LANGUAGE_BUTTONS = /^templates\/partials\/languages\./;

function starterFiles(name: string, { kind, translatable }: ThemeOptions): Map<string, string> {
  const starter = assetPath('starters', kind);
  const files = new Map<string, string>();
  for (const source of walkFiles(diskFiles, starter)) {
    const path = relative(starter, source);
    const text = readText(diskFiles, source)?.text ?? '';
    if (translatable) files.set(path, text);
    else if (!LANGUAGE_BUTTONS.test(path))
      files.set(path, path.startsWith('templates/') ? withoutTranslation(text) : text);
  }
  const readme = readText(diskFiles, assetPath('starters', 'README.md.j2'))?.text ?? '';
  const settings = getItem(parseJson(files.get(CONFIG_FILE_NAME) ?? '{}'), 'settings') ?? null;
  const variables = new Map<string, Value>(Object.entries({ name, kind, translatable, settings }));
  return files.set('README.md', new Environment({ trimBlocks: true }).fromString(readme).render(variables));
}

/** Writes a starter theme into a folder that is missing or empty, and returns the paths written. */
export function writeTheme(folder: string, options: ThemeOptions): string[] {
  if (isFile(diskFiles, folder) || diskFiles.list(folder).length > 0) {
    throw new InputError('This is not an empty folder, so nothing was written. Choose another name.', folder);
  }
  const starter = starterFiles(basename(folder), options);
  const files = new Map([...starter, ...(options.translatable ? translationFiles(folder, starter) : [])]);
  return [...files].map(([name, content]) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
    return path;
  });
}

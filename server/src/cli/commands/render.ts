import type { Command } from 'commander';
import { basename, dirname } from 'pathe';
import { diskFiles } from '../../core/disk.ts';
import { InputError } from '../../core/notice.ts';
import { frameworks } from '../../frameworks/index.ts';
import {
  Environment,
  type Extension,
  extensionNamed,
  installTranslations,
  knownExtensions,
  nullTranslations,
} from '../../jinja/index.ts';
import { readDataFile } from '../../project/data.ts';
import { readTemplate, TemplateSet } from '../../project/template-set.ts';
import { encodingNotices } from '../encodings.ts';
import { existingPath } from '../existing-path.ts';
import { printNotice } from '../terminal.ts';

interface RenderFlags {
  readonly data?: string;
  readonly templates?: string;
  readonly extension?: readonly string[];
}

function extensionsNamed(names: readonly string[], command: Command): Extension[] {
  const known = knownExtensions.map(({ names: [name] }) => name).join(', ');
  return names.map(
    (name) => extensionNamed(name) ?? command.error(`error: Preen has no extension ${name}. It has ${known}.`),
  );
}

export function run(file: string, flags: RenderFlags, command: Command): void {
  const extensions = extensionsNamed(flags.extension ?? [], command);
  const path = existingPath(file);
  const folder = flags.templates === undefined ? dirname(path) : existingPath(flags.templates);
  const loader = new TemplateSet({ files: diskFiles, frameworks }, [{ folder }]);
  const environment = new Environment({ loader, extensions });
  if (environment.tags.has('trans')) installTranslations(environment, nullTranslations, false);
  const text = readTemplate(diskFiles, path);
  if (text === undefined) throw new InputError('This is not a file that can be read.', path);
  const dataFiles = flags.data === undefined ? [] : [existingPath(flags.data)];
  try {
    const variables = new Map(dataFiles.flatMap((dataFile) => [...readDataFile(diskFiles, dataFile)]));
    process.stdout.write(environment.fromString(text, loader.nameOf(path) ?? basename(path), path).render(variables));
  } finally {
    const read = [path, ...dataFiles, ...loader.loadedPaths];
    for (const notice of encodingNotices(read, 'warning', 'so some letters may be wrong')) printNotice(notice);
  }
}

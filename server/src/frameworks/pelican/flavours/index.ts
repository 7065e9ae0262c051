import { basename, dirname, join } from 'pathe';
import { type FileSystem, isFile } from '../../../core/files.ts';
import type { Flavour } from './flavour.ts';
import { gemican } from './gemican.ts';
import { pelican } from './pelican.ts';

const FLAVOURS: readonly Flavour[] = [pelican, gemican];

/** The main settings file is named after its generator. Another, such as publishconf.py, goes by the one beside it. */
export function flavourOf(files: FileSystem, settingsFile: string | undefined): Flavour {
  if (settingsFile === undefined) return pelican;
  return (
    FLAVOURS.find(({ name }) => basename(settingsFile).startsWith(name)) ??
    FLAVOURS.find(({ name }) => isFile(files, join(dirname(settingsFile), `${name}conf.py`))) ??
    pelican
  );
}

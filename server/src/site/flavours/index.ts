import { basename } from 'pathe';
import type { Flavour } from './flavour.ts';
import { gemican } from './gemican.ts';
import { pelican } from './pelican.ts';

const FLAVOURS: readonly Flavour[] = [pelican, gemican];

/** A settings file is named after its generator. Any other name means Pelican. */
export function flavourOf(settingsFile = ''): Flavour {
  return FLAVOURS.find(({ name }) => basename(settingsFile).startsWith(name)) ?? pelican;
}

import type { Extension } from '../extension.ts';
import { i18nExtension } from './i18n.ts';
import { orderBlocksExtension } from './order-blocks.ts';
import { raiseExtension } from './raise.ts';
import { requireExtension } from './require.ts';
import { debugExtension, doExtension, loopControlsExtension } from './standard.ts';

export const knownExtensions: readonly Extension[] = [
  doExtension,
  loopControlsExtension,
  debugExtension,
  i18nExtension,
  orderBlocksExtension,
  requireExtension,
  raiseExtension,
];

/** Python takes `module:Class` as well as `module.Class`. */
export function extensionNamed(pythonName: string): Extension | undefined {
  return knownExtensions.find(({ names }) => names.includes(pythonName.replace(':', '.')));
}

export function explainUnknownTag(name: string): string {
  const supplier = knownExtensions.find(({ tags }) => tags?.some((tag) => tag.name === name));
  return `Unknown tag '${name}'.${supplier ? ` It needs the extension ${supplier.names[0]}.` : ''}`;
}

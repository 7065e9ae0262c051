import type { Plugin } from '../../model/plugin.ts';
import { isOwn, sourceFolders } from './sources.ts';
import { assetsTag } from './tag.ts';

export const webassets: Plugin = {
  name: 'webassets',
  aliases: ['assets'],
  setUp(setup) {
    setup.environment.addExtension({ names: ['webassets.ext.jinja2.AssetsExtension'], tags: [assetsTag(setup)] });
  },
  sourceFolders: (setup) => sourceFolders(setup).filter((folder) => isOwn(setup, folder)),
};

import { dirname, join, relative } from 'pathe';
import type { Notice } from '../../../../core/notice.ts';

export const REWRITES_ADDRESSES = 'cssrewrite';

/** Leaving one of these out changes a file's size, but not what it does. */
const MINIFIER = /min$|^(?:uglifyjs|cleancss|cssutils|slimit|jspacker|css_slimmer|yui_\w+|closure_js)$/;
const COMPILER =
  /^(?:less|less_ruby|s[ac]ss(?:_ruby)?|libsass|node-s[ac]ss|pyscss|compass|stylus|coffeescript|typescript)$/;
const CSS_ADDRESS = /(url\(\s{0,20}["']?)([^"'()\s][^"'()\n]*)/g;

/** Its sources are of no use to a browser, so they are joined even while debugging. */
export function isCompiler(filter: string): boolean {
  return COMPILER.test(filter);
}

export function skippedFilterNotice(filter: string, output: string): Notice {
  const isHarmless = MINIFIER.test(filter);
  const result = isHarmless ? 'is not minified' : 'holds its sources unchanged, unless the theme has that file';
  const message = `Preen cannot run the assets filter ${filter}, so ${output} ${result}.`;
  return { code: 'missing-assets-filter', severity: isHarmless ? 'info' : 'warning', message };
}

/** Keeps relative `url()`s pointing at their files when a style sheet moves from `source` to `output`. */
export function rewriteAddresses(css: string, source: string, output: string): string {
  return css.replace(CSS_ADDRESS, (written, opening: string, address: string) => {
    const [, path, rest] = /^([^?#]*)(.*)$/.exec(address) ?? [];
    if (/^(?:[a-z][a-z\d+.-]*:|\/|$)/i.test(path)) return written;
    // The stand-in root is deep enough for an address that leaves the static folder.
    const root = '/_'.repeat(path.split('../').length);
    return opening + relative(dirname(join(root, output)), join(root, dirname(source), path)) + rest;
  });
}

// The form of the bundles that server/src/launch/bundles.ts loads.
import { readFileSync, writeFileSync } from 'node:fs';

/**
 * A CommonJS module inside its function already, since wrapping it at each start would copy all its text.
 * It gets `require`, and neither `import()` nor `import.meta`.
 * @type {import('esbuild').BuildOptions}
 */
export const wrappedOptions = {
  format: 'cjs',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': '__url' },
  banner: { js: '(function (module, exports, require, __url) {' },
  footer: { js: '})' },
};

/**
 * An escape is matched whole, so that a backslash before such a character keeps its meaning.
 * @param {string} code
 * @returns {string}
 */
function escapeNonAscii(code) {
  return code.replace(/\\[\s\S]|[\x80-\uffff]/g, (text) =>
    text.length > 1 ? text : `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * esbuild leaves regular expressions as they are, and one character beyond Latin-1 doubles the text's size in memory.
 * @type {import('esbuild').Plugin}
 */
export const asciiOnly = {
  name: 'ascii-only',
  setup: (build) =>
    build.onEnd(({ metafile }) => {
      for (const path of Object.keys(metafile?.outputs ?? {}).filter((name) => name.endsWith('.js'))) {
        const code = readFileSync(path, 'utf8');
        // An escape would change what a raw string says.
        if (!/String\.raw`[^`]*[\x80-\uffff]/.test(code)) writeFileSync(path, escapeNonAscii(code));
      }
    }),
};

import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'pathe';
import { expect, test } from 'vitest';
import { Bundles } from '../../server/src/launch/bundles.ts';
import { temporaryFolder } from '../support/cli.ts';

const bundle = (code: string) => `(function (module, exports, require) {${code}})`;

function savedBundles() {
  const folder = temporaryFolder({
    'main.js': bundle("module.exports = 'one' + require('./lazy/part.js');"),
    'lazy/part.js': bundle("module.exports = require('node:path').posix.sep;"),
  });
  const bundles = new Bundles(folder, 'first');
  expect(bundles.load('./main.js')).toBe('one/');
  bundles.saveBytecode();
  const saved = join(folder, 'compiled', readdirSync(join(folder, 'compiled'))[0]);
  return { folder, saved };
}

test('saved bytecode runs again, but never for another build', () => {
  const { folder, saved } = savedBundles();
  expect(readdirSync(saved)).toEqual(['main.bin', 'part.bin']);
  // V8 cannot tell this text from the first, so the result shows which of the two ran.
  writeFileSync(join(folder, 'main.js'), bundle("module.exports = 'two' + require('./lazy/part.js');"));
  expect(new Bundles(folder, 'first').load('./main.js')).toBe('one/');
  expect(new Bundles(folder, 'second').load('./main.js')).toBe('two/');
});

test('damaged bytecode is passed over', () => {
  const { folder, saved } = savedBundles();
  writeFileSync(join(saved, 'main.bin'), 'nonsense');
  writeFileSync(join(folder, 'main.js'), bundle("module.exports = 'two' + require('./lazy/part.js');"));
  expect(new Bundles(folder, 'first').load('./main.js')).toBe('two/');
});

test('a folder that takes no bytecode is no failure', () => {
  const folder = temporaryFolder({ 'main.js': bundle('module.exports = 1;'), compiled: 'a file in the way' });
  const bundles = new Bundles(folder, 'first');
  expect(bundles.load('./main.js')).toBe(1);
  expect(() => bundles.saveBytecode()).not.toThrow();
});

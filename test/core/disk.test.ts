import { execFileSync } from 'node:child_process';
import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'pathe';
import { expect, test } from 'vitest';
import { diskFiles } from '../../server/src/core/disk.ts';
import { limits } from '../../server/src/core/limits.ts';
import { joinBelow } from '../../server/src/core/paths.ts';
import { readText } from '../../server/src/core/text.ts';
import { temporaryFolder } from '../support/cli.ts';

test.each([0, 1, 65_535, 65_536, 65_537])('a file of %i bytes is read whole, and stays so after the next', (size) => {
  const folder = temporaryFolder({ a: 'a'.repeat(size), b: 'b' });
  const bytes = diskFiles.read(join(folder, 'a'));
  diskFiles.read(join(folder, 'b'));
  expect(Buffer.from(bytes!).toString()).toBe('a'.repeat(size));
});

test.skipIf(process.platform === 'win32')('a pipe, a folder and a missing file give nothing', () => {
  const folder = temporaryFolder({ 'folder/a': '' });
  execFileSync('mkfifo', [join(folder, 'pipe')]);
  for (const name of ['pipe', 'folder', 'missing']) expect(diskFiles.read(join(folder, name))).toBeUndefined();
});

test('a file over the size limit is refused', () => {
  const path = join(temporaryFolder({ big: '' }), 'big');
  truncateSync(path, limits.fileBytes + 1);
  expect(() => readText(diskFiles, path)).toThrow(/larger than the limit/);
});

test('a listing says which entries are links', () => {
  const folder = temporaryFolder({ a: '' });
  symlinkSync('a', join(folder, 'b'));
  symlinkSync('missing', join(folder, 'c'));
  expect(diskFiles.list(folder)).toEqual([
    { name: 'a', kind: 'file' },
    { name: 'b', kind: 'file', isLink: true },
  ]);
});

test.each(['a.md', 'a/b-c.d', '../a', 'a/../b', 'a//b', './a', 'a\\b', 'é', '/a', 'a/', ''])(
  'joinBelow agrees with join on "%s"',
  (path) => {
    for (const folder of ['/', '/site', 'C:/', 'C:/site']) expect(joinBelow(folder, path)).toBe(join(folder, path));
  },
);

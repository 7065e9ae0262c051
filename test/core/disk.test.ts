import { execFileSync } from 'node:child_process';
import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'pathe';
import { expect, test } from 'vitest';
import { diskFiles } from '../../server/src/core/disk.ts';
import { limits } from '../../server/src/core/limits.ts';
import { readText } from '../../server/src/core/text.ts';
import { temporaryFolder } from '../support/cli.ts';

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

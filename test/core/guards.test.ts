import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diskFiles, writeAtomically } from '../../server/src/core/disk.ts';
import { walkFiles } from '../../server/src/core/files.ts';
import { temporaryFolder } from '../support/cli.ts';

const unixTest = test.skipIf(process.platform === 'win32');

describe('replacing a file', () => {
  test('keeps a link to it', () => {
    const folder = temporaryFolder({ real: 'old' });
    symlinkSync(`${folder}/real`, `${folder}/link`);
    writeAtomically(`${folder}/link`, 'new');
    expect([lstatSync(`${folder}/link`).isSymbolicLink(), readFileSync(`${folder}/real`, 'utf8')]).toEqual([
      true,
      'new',
    ]);
  });

  unixTest.each(['600', '664', '775'])('keeps its mode %s', (mode) => {
    const path = `${temporaryFolder({ file: 'old' })}/file`;
    chmodSync(path, mode);
    writeAtomically(path, 'new');
    expect((statSync(path).mode & 0o777).toString(8)).toBe(mode);
  });

  test('leaves nothing behind when it fails', () => {
    const folder = temporaryFolder({ 'taken/kept': '' });
    expect(() => writeAtomically(`${folder}/taken`, 'new')).toThrow();
    expect(readdirSync(folder, { recursive: true })).toHaveLength(2);
  });
});

unixTest('a link to a device is neither a file nor a folder', () => {
  const folder = temporaryFolder();
  symlinkSync('/dev/null', `${folder}/a.md`);
  expect([diskFiles.stat(`${folder}/a.md`), diskFiles.list(folder)]).toEqual([undefined, []]);
});

test.each([
  [100_000, 100_000],
  [99_999, undefined],
])('of a file of 100,000 bytes, a read of at most %i gives %s', (mostBytes, length) => {
  const folder = temporaryFolder({ large: 'x'.repeat(100_000) });
  expect(diskFiles.read(`${folder}/large`, mostBytes)?.length).toBe(length);
});

test('a walk follows no link back to an enclosing folder', () => {
  const folder = temporaryFolder({ 'a/file': '' });
  symlinkSync(folder, `${folder}/a/back`, 'junction');
  expect([...walkFiles(diskFiles, folder)]).toEqual([`${folder}/a/file`]);
});

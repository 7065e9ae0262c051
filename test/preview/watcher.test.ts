import { mkdirSync, renameSync, rmSync, symlinkSync, utimesSync, watch, writeFileSync } from 'node:fs';
import { relative } from 'pathe';
import { expect, onTestFinished, test, vi } from 'vitest';
import { diskFiles } from '../../server/src/core/disk.ts';
import { walkFiles } from '../../server/src/core/files.ts';
import { frameworks } from '../../server/src/frameworks/index.ts';
import { watchFolders } from '../../server/src/preview/index.ts';
import { temporaryFolder } from '../support/cli.ts';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof import('node:fs')>();
  return { ...real, watch: vi.fn(real.watch) };
});

const PATIENCE = { timeout: 30_000 };

function watching(initial: Record<string, string>) {
  const folder = temporaryFolder(initial);
  for (const path of walkFiles(diskFiles, folder)) utimesSync(path, 0, 0);
  const changes: string[] = [];
  const listed = new Set<string>();
  const list = (path: string) => listed.add(relative(folder, path)) && diskFiles.list(path);
  vi.mocked(watch).mockClear();
  const watcher = watchFolders({ files: { ...diskFiles, list }, frameworks }, [folder], ({ kind, path }) =>
    changes.push(`${kind} ${relative(folder, path)}`),
  );
  onTestFinished(() => watcher.close());
  return {
    folder,
    listed,
    handles: () => vi.mocked(watch).mock.calls.map(([path]) => relative(folder, String(path))),
    scanned: (name: string) => expect.poll(() => listed.has(name), PATIENCE).toBe(true),
    async sees(...expected: string[]) {
      await expect.poll(() => changes, PATIENCE).toEqual(expect.arrayContaining(expected));
      return changes.splice(0);
    },
  };
}

test('edits, new files, renames and deletions are reported for each file', async () => {
  const { folder, scanned, sees } = watching({ 'a/one.md': '1' });
  await scanned('a');
  writeFileSync(`${folder}/a/one.md`, '2');
  await sees('changed a/one.md');
  mkdirSync(`${folder}/a/b/c`, { recursive: true });
  writeFileSync(`${folder}/a/b/c/two.md`, '');
  await sees('created a/b/c/two.md');
  renameSync(`${folder}/a`, `${folder}/z`);
  await sees('deleted a/one.md', 'deleted a/b/c/two.md', 'created z/one.md', 'created z/b/c/two.md');
  writeFileSync(`${folder}/z/saving`, '3');
  renameSync(`${folder}/z/saving`, `${folder}/z/one.md`);
  await sees('changed z/one.md');
});

test('a folder that a branch switch deletes and makes again is still watched', async () => {
  const { folder, scanned, sees } = watching({ 'a/one.md': '1' });
  await scanned('a');
  rmSync(`${folder}/a`, { recursive: true });
  mkdirSync(`${folder}/a`);
  writeFileSync(`${folder}/a/two.md`, '');
  await sees('deleted a/one.md', 'created a/two.md');
  writeFileSync(`${folder}/a/two.md`, 'x');
  await sees('changed a/two.md');
});

test('a file that is emptied is reported, though only once it has stayed so', async () => {
  const { folder, scanned, sees } = watching({ 'a/one.md': '1', 'a/two.md': '2' });
  await scanned('a');
  writeFileSync(`${folder}/a/one.md`, '');
  writeFileSync(`${folder}/a/two.md`, '3');
  const changes = await sees('changed a/one.md', 'changed a/two.md');
  expect(changes.indexOf('changed a/one.md')).toBeGreaterThan(changes.indexOf('changed a/two.md'));
});

test('starting reads nothing, and an edit before the scan is not missed', async () => {
  const { folder, listed, sees } = watching({ 'a/one.md': '1' });
  expect(listed.size).toBe(0);
  writeFileSync(`${folder}/a/one.md`, '2');
  await sees('created a/one.md');
});

test('files take no handle, ignored folders are never entered, and a link back is no loop', async () => {
  const posts = Array.from({ length: 50 }, (_, index) => [`content/deep/${index}.md`, '']);
  const ignored = ['node_modules/x/a.js', '.git/HEAD', 'output/index.html', 'env/pyvenv.cfg'].map((name) => [name, '']);
  const { folder, scanned, listed, handles } = watching(
    Object.fromEntries([['pelicanconf.py', ''], ...posts, ...ignored]),
  );
  symlinkSync(folder, `${folder}/content/back`);
  await scanned('content/deep');
  expect([handles(), [...listed]]).toEqual([
    ['', 'content', 'content/deep'],
    ['', 'content', 'content/deep'],
  ]);
});

test('past a thousand folders, the rest are polled', async () => {
  const posts = Array.from({ length: 1100 }, (_, index) => [`${1000 + index}/index.md`, '']);
  const { folder, scanned, sees, handles } = watching(Object.fromEntries(posts));
  await scanned('2099');
  expect(handles()).toHaveLength(1000);
  writeFileSync(`${folder}/2099/index.md`, 'x');
  await sees('changed 2099/index.md');
});

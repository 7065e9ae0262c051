import { expect, test } from 'vitest';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { OpenDocuments } from '../../server/src/lsp/documents.ts';
import type { Update } from '../../server/src/lsp/sources.ts';
import { pathOf, uriOf } from '../../server/src/lsp/uri.ts';

test.each([
  ['file:///home/a/my%20site/caf%C3%A9.html', '/home/a/my site/café.html'],
  ['file:///home/a/100%25%23.html', '/home/a/100%#.html'],
  ['file://localhost/home/a', '/home/a'],
  ['file:///home/a/', '/home/a'],
  ['file:///', '/'],
  ['file:///c%3A/Sites/a.html', 'C:/Sites/a.html'],
  ['file:///C:/Sites/a.html', 'C:/Sites/a.html'],
  ['file:///c:%5CSites%5Ca.html', 'C:/Sites/a.html'],
  ['file:///c:/', 'C:/'],
  ['file://server/share/a.html', '//server/share/a.html'],
])('%s is %s', (uri, path) => {
  expect(pathOf(uri)).toBe(path);
  expect(pathOf(uriOf(path))).toBe(path);
});

test('a buffer that is no file never stands for one', () => {
  const paths = ['file:///a.html', 'git:/a.html?HEAD', 'git:/a.html?main', 'untitled:/a.html'].map(pathOf);
  expect(new Set(paths).size).toBe(4);
});

test('a file is known by the disk’s spelling and answered in the client’s', () => {
  const disk = new OverlayFiles(undefined, { 'C:/Site/Base.html': 'a' });
  disk.realPath = (path) => (path.toLowerCase() === 'c:/site/base.html' ? 'C:/Site/Base.html' : '/elsewhere');
  const updates: Update[] = [];
  const documents = new OpenDocuments(disk, (update) => updates.push(update));
  const uri = 'file:///c:/site/base.html';
  documents.opened({ uri, languageId: 'html', version: 1, text: 'a' });
  documents.changed('file:///C%3A/Site/Base.html', 2, [{ text: 'b' }]);
  expect(documents.uriOf('C:/Site/Base.html')).toBe(uri);
  documents.closed(uri);
  expect(updates).toEqual([
    { path: 'C:/Site/Base.html', text: 'a', kind: undefined },
    { path: 'C:/Site/Base.html', text: 'b', kind: 'changed' },
    { path: 'C:/Site/Base.html', text: null, kind: 'changed' },
  ]);
  expect(documents.pathOf('file:///link')).toBe('/link');
});

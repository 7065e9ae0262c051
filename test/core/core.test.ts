import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../server/src/core/edits.ts';
import { isInside, walkFiles } from '../../server/src/core/files.ts';
import { limits } from '../../server/src/core/limits.ts';
import { LineIndex } from '../../server/src/core/lines.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { decodeText, encodeText, readText } from '../../server/src/core/text.ts';

describe('text', () => {
  const text = 'Title: “Café” €5\r\n';
  it.each([
    ['utf-8', false, Buffer.from(text)],
    ['utf-8', true, Buffer.from(`\ufeff${text}`)],
    ['utf-16le', true, Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['utf-16le', false, Buffer.from(text, 'utf16le')],
    ['utf-16be', true, Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['windows-1252', false, Buffer.from('Title: \x93Caf\xe9\x94 \x805\r\n', 'latin1')],
  ])('reads %s (mark: %s) and writes the same bytes back', (encoding, hasByteOrderMark, bytes) => {
    expect(decodeText(bytes)).toEqual({ text, encoding, hasByteOrderMark });
    expect(Buffer.from(encodeText(decodeText(bytes)))).toEqual(bytes);
  });

  it('moves to UTF-8 rather than lose a character', () => {
    expect(decodeText(encodeText({ text: 'é 鳥', encoding: 'windows-1252', hasByteOrderMark: false })).text).toBe(
      'é 鳥',
    );
  });

  it('refuses a file over the size limit', () => {
    const files = new OverlayFiles(undefined, { '/big.md': new Uint8Array(limits.fileBytes + 1) });
    expect(() => readText(files, '/big.md')).toThrow(/larger than the limit/);
  });
});

describe('lines', () => {
  const lines = new LineIndex('ab\r\ncd\re\n');
  it.each([
    [0, 1, 1],
    [4, 2, 1],
    [6, 2, 3],
    [7, 3, 1],
    [9, 4, 1],
  ])('offset %i is line %i, column %i', (offset, line, column) => {
    expect(lines.positionAt(offset)).toEqual({ line, column });
    expect(lines.offsetAt({ line, column })).toBe(offset);
  });

  it('keeps a column past the end on its line', () => expect(lines.offsetAt({ line: 1, column: 99 })).toBe(2));
});

describe('files', () => {
  it('lays buffers over the files below, and lifts them again', () => {
    const files = new OverlayFiles(new OverlayFiles(undefined, { '/s/a': 'saved', '/s/z': '' }), {
      '/s/a': 'typed',
      '/s/new/b': '',
    });
    expect([...walkFiles(files, '/s')]).toEqual(['/s/a', '/s/new/b', '/s/z']);
    expect(readText(files, '/s/a')?.text).toBe('typed');
    files.delete('/s/a');
    expect(readText(files, '/s/a')?.text).toBe('saved');
  });

  it('does not take a longer name for a child', () => expect(isInside('/theme', '/theme2/a')).toBe(false));
});

it('applies edits in any order', () => {
  const edits = [
    { start: 2, end: 3, text: 'C' },
    { start: 0, end: 0, text: '>' },
  ];
  expect(applyEdits('abcd', edits)).toBe('>abCd');
});

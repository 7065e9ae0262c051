import { isUtf8 } from 'node:buffer';
import type { FileSystem } from './files.ts';
import { limits } from './limits.ts';
import { InputError } from './notice.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Without the byte-order mark; line ends are as they were saved. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

// Some Node releases decode windows-1252 as Latin-1, which differs in these 32 places.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function utf16Encoding(bytes: Uint8Array): Encoding | undefined {
  const { 0: first, 1: second } = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows itself by the zero halves of leading ASCII characters.
  if (bytes.length < 4 || bytes.length % 2 === 1) return undefined;
  if (first !== 0 && second === 0 && bytes[3] === 0) return 'utf-16le';
  return first === 0 && second !== 0 && bytes[2] === 0 ? 'utf-16be' : undefined;
}

export function decodeText(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Encoding(bytes);
  if (utf16) {
    return {
      text: new TextDecoder(utf16).decode(bytes),
      encoding: utf16,
      hasByteOrderMark: bytes[0] + bytes[1] === 0xff + 0xfe,
    };
  }
  const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const skipped = hasByteOrderMark ? 3 : 0;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset + skipped, bytes.length - skipped);
  if (isUtf8(buffer)) return { text: buffer.toString(), encoding: 'utf-8', hasByteOrderMark };
  const text = buffer
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH[character.charCodeAt(0) - 0x80]);
  return { text, encoding: 'windows-1252', hasByteOrderMark };
}

/** The reverse of `decodeText`, so that a rewritten file keeps its encoding. */
export function encodeText({ text, encoding, hasByteOrderMark }: DecodedText): Uint8Array {
  const marked = hasByteOrderMark ? `\ufeff${text}` : text;
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const narrowed = text.replace(/[\u0100-\uffff]/g, (character) =>
    WINDOWS_1252_HIGH.includes(character)
      ? String.fromCharCode(0x80 + WINDOWS_1252_HIGH.indexOf(character))
      : character,
  );
  const fitsWindows1252 = encoding === 'windows-1252' && !hasByteOrderMark && !/[\u0100-\uffff]/.test(narrowed);
  return fitsWindows1252 ? Buffer.from(narrowed, 'latin1') : Buffer.from(marked);
}

/** The file's bytes, or undefined when it is missing. Throws an `InputError` for a file over the size limit. */
export function readBytes(files: FileSystem, path: string): Uint8Array | undefined {
  const bytes = files.read(path, limits.fileBytes);
  if ((bytes?.length ?? files.stat(path)?.size ?? 0) > limits.fileBytes) {
    throw new InputError(`The file is larger than the limit of ${limits.fileBytes / 2 ** 20} MB.`, path, 1);
  }
  return bytes;
}

/** Like `readBytes`, decoded. */
export function readText(files: FileSystem, path: string): DecodedText | undefined {
  const bytes = readBytes(files, path);
  return bytes && decodeText(bytes);
}

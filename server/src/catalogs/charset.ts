import { LineIndex } from '../core/lines.ts';
import { InputError } from '../core/notice.ts';
import { decodeText } from '../core/text.ts';

/** The charset that a header names, given the text or the bytes as Latin-1. */
export function declaredCharset(text: string): string | undefined {
  const charset = /Content-Type:[^\r\n]{0,80}?charset=([\w.:-]+)/i.exec(text)?.[1];
  return charset === 'CHARSET' ? undefined : charset;
}

/** What does not fit the charset becomes U+FFFD. Undefined for a charset that is not known. */
export function decodeAs(bytes: Uint8Array, charset: string): string | undefined {
  try {
    const decoder = new TextDecoder(charset.replace(/^cp932$/i, 'shift_jis').replace(/^cp(874|949)$/i, 'windows-$1'));
    // Some Node releases get this one wrong.
    return decoder.encoding === 'windows-1252' ? decodeText(bytes).text : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Valid UTF-8 is taken as such whatever the header says: an editor's buffer arrives that way, a code page does not. */
export function decodeCatalog(bytes: Uint8Array, path: string): string {
  const guess = decodeText(bytes);
  if (guess.encoding !== 'windows-1252') return guess.text;
  const declared = declaredCharset(guess.text);
  const charset = declared && !/ascii/i.test(declared) ? declared : 'UTF-8';
  const text = decodeAs(bytes, charset);
  if (text === undefined) {
    const { line } = new LineIndex(guess.text).positionAt(guess.text.indexOf(`=${charset}`));
    throw new InputError(`Preen does not know the charset ${charset}. Convert the file to UTF-8.`, path, line);
  }
  if (!text.includes('\ufffd')) return text;
  const { line, column } = new LineIndex(text).positionAt(text.indexOf('\ufffd'));
  const message = `This line is not valid ${charset}. Save the file as ${charset}, or name its charset in Content-Type.`;
  throw new InputError(message, path, line, column);
}

import { type Header, readHeader } from '../markdown/header.ts';
import { countPieces } from '../pieces.ts';
import { gemtextLines } from './lines.ts';

/** Gemican takes any `key: value` lines up to the first blank one, and any indented line continues a value. */
function readPlainHeader(text: string): Header {
  const fields = new Map<string, { name: string; values: string[]; line: number }>();
  let values: string[] | undefined;
  let line = 0;
  const finish = (bodyStart: number, bodyLine: number): Header => ({
    fields: [...fields.values()],
    problems: [],
    body: text.slice(bodyStart),
    bodyLine,
  });
  for (const { text: written, start, end } of gemtextLines(text)) {
    countPieces(1, ++line);
    const colon = written.indexOf(':');
    if (written.trim() === '') {
      if (values) return finish(end, line + 1);
    } else if (values && /^\s/.test(written)) values.push(written.trim());
    else if (colon > 0) {
      const name = written.slice(0, colon).trim().toLowerCase();
      values = fields.get(name)?.values ?? [];
      values.push(written.slice(colon + 1).trim());
      if (!fields.has(name)) fields.set(name, { name, values, line });
    } else return finish(start, line);
  }
  return finish(text.length, line);
}

export function readGemicanHeader(text: string): Header {
  const fenced = text.startsWith('---') ? readHeader(text) : undefined;
  if (!fenced?.fields.length) return readPlainHeader(text);
  const message = 'Gemican will not find a header between --- lines. Write plain “Key: value” lines instead.';
  return { ...fenced, problems: [{ code: 'header-differs', severity: 'warning', message, line: 1 }] };
}

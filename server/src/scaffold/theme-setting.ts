import { relative } from 'pathe';
import type { TextEdit } from '../core/edits.ts';
import { InputError } from '../core/notice.ts';
import { type DecodedText, readText } from '../core/text.ts';
import { lineEndOf } from '../features/change.ts';
import { asPelican } from '../frameworks/pelican/project/pelican-project.ts';
import type { Project } from '../project/index.ts';
import { repr } from '../python/index.ts';

export interface SettingChange {
  readonly path: string;
  readonly file: DecodedText;
  readonly edit: TextEdit;
}

/** Up to the value, in a statement that assigns THEME and nothing else. */
const OWN_ASSIGNMENT = /^THEME\s*(?::[^=]*)?=\s*(?![\s\w.]+=[^=])(?=\S)/;

/** Escaped down to ASCII, which means the same in whatever encoding the file is saved or declared. */
function pythonString(text: string, quote: string | undefined): string {
  const literal = quote === '"' ? JSON.stringify(text) : repr(text);
  return literal.replace(/\P{ASCII}/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16);
    return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`;
  });
}

/** The one edit that points THEME at `theme`: a new value for the assignment that counts, or else a last line. */
export function themeSetting(project: Project, theme: string): SettingChange {
  const { location, root, host } = project;
  const setup = asPelican(project)?.setup;
  const path = location.kind === 'site' ? setup?.options.settingsFile : undefined;
  const file = path === undefined ? undefined : readText(host.files, path);
  if (!path || !file) throw new InputError('There is no settings file to set THEME in.', root);
  const broken = setup?.notices.find(({ code }) => code === 'settings-syntax');
  if (broken) throw new InputError(`THEME was not set. ${broken.message}`, broken.file, broken.line);

  const { text } = file;
  const definition = setup?.definitions.get('THEME');
  const span = definition?.file === path ? definition.span : undefined;
  const statement = span ? text.slice(span.start, span.end) : '';
  const value = pythonString(relative(root, theme), /["']/.exec(statement || text)?.[0]);
  const [target] = OWN_ASSIGNMENT.exec(statement) ?? [];
  if (span && target) return { path, file, edit: { start: span.start + target.length, end: span.end, text: value } };
  const lineEnd = lineEndOf(text);
  const gap = text === '' || text.endsWith('\n') ? '' : lineEnd;
  return { path, file, edit: { start: text.length, end: text.length, text: `${gap}THEME = ${value}${lineEnd}` } };
}

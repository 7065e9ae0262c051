import { createInterface } from 'node:readline/promises';
import type { Command } from 'commander';
import { resolve } from 'pathe';
import type { ThemeKind } from '../../scaffold/kinds.ts';
import { writeTheme } from '../../scaffold/theme.ts';
import { displayPath } from '../terminal.ts';

interface NewFlags {
  readonly kind: ThemeKind;
  readonly i18n?: boolean;
}

async function askForFolder(command: Command): Promise<string> {
  if (!process.stdin.isTTY) command.error('error: name the folder for the new theme');
  const prompt = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await prompt.question('Folder for the new theme [my-theme]: ');
  prompt.close();
  return answer.trim() || 'my-theme';
}

/** Quoted for a POSIX shell, as the hint is there to be pasted. */
function shellWord(text: string): string {
  return /^[\w./:][\w./:-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export async function run(given: string | undefined, flags: NewFlags, command: Command): Promise<void> {
  const folder = resolve(given ?? (await askForFolder(command)));
  writeTheme(folder, { kind: flags.kind, translatable: flags.i18n ?? false });
  const shown = shellWord(displayPath(folder));
  process.stdout.write(`Wrote a ${flags.kind} theme to ${shown}\nSee it with: preen preview ${shown}\n`);
}

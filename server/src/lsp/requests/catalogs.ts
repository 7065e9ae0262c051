import { diskFiles } from '../../core/disk.ts';
import { Project } from '../../project/index.ts';
import { type CatalogCommand, runCatalogCommand } from '../../scaffold/catalog-commands.ts';
import { reasonOf } from '../failure.ts';
import { CATALOG_COMMANDS, type CatalogArguments, type CatalogResult } from '../protocol.ts';
import type { Session } from '../session.ts';
import { refusal } from './router.ts';

export function catalogCommandNamed(id: string): CatalogCommand | undefined {
  return (Object.keys(CATALOG_COMMANDS) as CatalogCommand[]).find((command) => CATALOG_COMMANDS[command] === id);
}

/** It reads what is saved: an editor that guessed a catalog's charset wrong holds damaged text. */
export function runOnCatalogs(
  session: Session,
  command: CatalogCommand,
  { uri, language }: CatalogArguments,
): CatalogResult {
  const project = typeof uri === 'string' ? session.projectOf(session.documents.pathOf(uri)) : undefined;
  if (!project) throw refusal('This belongs to no site or theme.');
  try {
    const saved = new Project({ ...project.host, files: diskFiles }, project.request);
    const { files, warnings } = runCatalogCommand(saved, command, String(language ?? ''));
    // The client's next request comes before any watcher. An open file is the editor's to reload.
    for (const { path, content } of files)
      if (content && !session.documents.get(path)) session.update({ path, kind: 'created' });
    return {
      files: files.map(({ path, content, summary }) => ({
        uri: session.documents.uriOf(path),
        isChanged: !!content,
        summary,
      })),
      warnings: warnings.map(({ file, line, message }) => `${[file, line].filter(Boolean).join(':')}: ${message}`),
    };
  } catch (error) {
    throw refusal(reasonOf(error));
  }
}

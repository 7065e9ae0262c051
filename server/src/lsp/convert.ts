// Plain results become the protocol's shapes here.

import type * as Lsp from 'vscode-languageserver';
import type { Analysis, Diagnostic } from '../analysis/index.ts';
import { LineIndex } from '../core/lines.ts';
import { readText } from '../core/text.ts';
import type { Change } from '../features/index.ts';
import type { Place } from '../project/index.ts';
import { clientPosition, Positions } from './positions.ts';
import type { Session } from './session.ts';

const SEVERITIES = { error: 1, warning: 2, info: 3, hint: 4 } as const;
const UNNECESSARY_TAG = 1;

/** Help is written in Markdown that reads well enough as it is. */
export function markupOf(value: string, asMarkdown: boolean): Lsp.MarkupContent | string {
  return asMarkdown ? { kind: 'markdown', value } : value;
}

function linesOf(session: Session, analysis: Analysis, path: string): LineIndex {
  const known = analysis.project.isTemplate(path) ? analysis.document(path)?.lines : undefined;
  return known ?? new LineIndex(readText(session.sources.files, path)?.text ?? '');
}

export function locationOf(session: Session, analysis: Analysis, { path, span }: Place): Lsp.Location {
  // The start of a file needs no reading, and the file may be a large image.
  const lines = span.end === 0 ? new LineIndex('') : linesOf(session, analysis, path);
  return { uri: session.documents.uriOf(path), range: session.documents.positionsIn({ path, lines }).rangeOf(span) };
}

export function workspaceEditOf(
  session: Session,
  analysis: Analysis,
  { edits, create, rename }: Change,
): Lsp.WorkspaceEdit {
  const { documents } = session;
  const changes = [...edits].map(([path, inFile]) => ({
    textDocument: { uri: documents.uriOf(path), version: documents.get(path)?.buffer.version ?? null },
    edits: documents.positionsIn({ path, lines: linesOf(session, analysis, path) }).editsOf(inFile),
  }));
  if (!create && !rename) {
    return { changes: Object.fromEntries(changes.map((change) => [change.textDocument.uri, change.edits])) };
  }
  // With neither `overwrite` nor `ignoreIfExists`, a file that appeared meanwhile fails the edit before any text goes.
  const documentChanges: Lsp.WorkspaceEdit['documentChanges'] = [];
  if (create) {
    const uri = documents.uriOf(create.path);
    const content = new Positions(new LineIndex(''), false).editsOf([{ start: 0, end: 0, text: create.text }]);
    documentChanges.push({ kind: 'create', uri }, { textDocument: { uri, version: null }, edits: content });
  }
  documentChanges.push(...changes);
  if (rename)
    documentChanges.push({ kind: 'rename', oldUri: documents.uriOf(rename.from), newUri: documents.uriOf(rename.to) });
  return { documentChanges };
}

export function diagnosticOf({ client, documents }: Session, diagnostic: Diagnostic): Lsp.Diagnostic {
  const { line, column, endLine, endColumn, severity, code, message, unnecessary } = diagnostic;
  const hasMark = documents.hasMark(diagnostic.file);
  return {
    range: {
      start: clientPosition({ line, column }, hasMark),
      end: clientPosition({ line: endLine, column: endColumn }, hasMark),
    },
    severity: SEVERITIES[severity],
    code,
    source: 'preen',
    message,
    tags: unnecessary && client.diagnosticTags ? [UNNECESSARY_TAG] : undefined,
  };
}

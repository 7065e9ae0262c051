import {
  type DocumentSymbol,
  DocumentSymbolRequest,
  FoldingRangeRequest,
  type SymbolInformation,
  SymbolKind,
  WorkspaceSymbolRequest,
} from 'vscode-languageserver';
import type { TemplateDocument } from '../../analysis/index.ts';
import { uniqueBy } from '../../core/maps.ts';
import { foldsOf, type OutlineEntry, outlineOf } from '../../features/index.ts';
import type { Positions } from '../positions.ts';
import type { Session } from '../session.ts';
import type { Router } from './router.ts';

const KINDS: Readonly<Record<OutlineEntry['kind'], SymbolKind>> = {
  block: SymbolKind.Namespace,
  macro: SymbolKind.Function,
  variable: SymbolKind.Variable,
  import: SymbolKind.Module,
};

export function registerStructure(router: Router): void {
  const { session } = router;

  router.onTemplate(DocumentSymbolRequest.type, ({ document }, _params, positions) => {
    const outline = outlineOf(document);
    return session.client.nestedSymbols ? nestedSymbols(positions, outline) : flatSymbols(session, document, outline);
  });

  router.on(WorkspaceSymbolRequest.type, ({ query }) =>
    workspaceTemplates(session)
      .flatMap((document) => flatSymbols(session, document, outlineOf(document)))
      .filter(({ kind, name }) => kind !== KINDS.import && name.toLowerCase().includes(query.toLowerCase())),
  );

  router.onTemplate(FoldingRangeRequest.type, async ({ document }) =>
    (await foldsOf(document)).slice(0, session.client.mostFolds).map(({ firstLine, lastLine, isComment }) => ({
      startLine: firstLine - 1,
      endLine: lastLine - 1,
      kind: isComment ? 'comment' : undefined,
    })),
  );
}

function workspaceTemplates(session: Session): TemplateDocument[] {
  const documents = session.projects().flatMap((project) =>
    session
      .analysisOf(project)
      .documents()
      .filter(({ path }) => project.isTemplate(path)),
  );
  return uniqueBy(documents, ({ path }) => path);
}

function nestedSymbols(positions: Positions, entries: readonly OutlineEntry[]): DocumentSymbol[] {
  return entries.map(({ name, kind, detail, span, nameSpan, children }) => ({
    name,
    kind: KINDS[kind],
    detail,
    range: positions.rangeOf(span),
    selectionRange: positions.rangeOf(nameSpan),
    children: nestedSymbols(positions, children),
  }));
}

function flatSymbols(
  session: Session,
  document: TemplateDocument,
  entries: readonly OutlineEntry[],
  containerName?: string,
): SymbolInformation[] {
  const uri = session.documents.uriOf(document.path);
  const positions = session.documents.positionsIn(document);
  return entries.flatMap(({ name, kind, span, children }) => [
    { name, kind: KINDS[kind], containerName, location: { uri, range: positions.rangeOf(span) } },
    ...flatSymbols(session, document, children, name),
  ]);
}

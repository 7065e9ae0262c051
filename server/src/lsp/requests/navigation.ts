import {
  CodeLensRequest,
  DefinitionRequest,
  DocumentHighlightRequest,
  DocumentLinkRequest,
  ReferencesRequest,
} from 'vscode-languageserver';
import { definitionsAt, highlightsAt, lensesOf, linksOf, referencesAt } from '../../features/index.ts';
import { locationOf } from '../convert.ts';
import { SHOW_LOCATIONS_COMMAND, type ShowLocationsArguments } from '../protocol.ts';
import type { Router } from './router.ts';

export function registerNavigation(router: Router): void {
  const { session } = router;

  router.onCursor(DefinitionRequest.type, (cursor) =>
    definitionsAt(cursor).map((place) => locationOf(session, cursor.analysis, place)),
  );

  router.onCursor(ReferencesRequest.type, (cursor, { context }) =>
    referencesAt(cursor)
      .filter(({ isDefinition }) => !isDefinition || context?.includeDeclaration !== false)
      .map((place) => locationOf(session, cursor.analysis, place)),
  );

  router.onCursor(DocumentHighlightRequest.type, async (cursor, _params, positions) =>
    (await highlightsAt(cursor)).map((span) => ({ range: positions.rangeOf(span) })),
  );

  router.onTemplate(DocumentLinkRequest.type, (subject, _params, positions) =>
    linksOf(subject).map(({ span, target }) => ({
      range: positions.rangeOf(span),
      target: session.documents.uriOf(target),
    })),
  );

  router.onTemplate(CodeLensRequest.type, (subject, { textDocument: { uri } }, positions) =>
    lensesOf(subject).map(({ span, title, places }) => {
      const range = positions.rangeOf(span);
      const locations = places.map((place) => locationOf(session, subject.analysis, place));
      const argument: ShowLocationsArguments = { uri, position: range.start, locations };
      return { range, command: { title, command: SHOW_LOCATIONS_COMMAND, arguments: [argument] } };
    }),
  );
}

import {
  type CodeAction,
  CodeActionRequest,
  type Command,
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  MessageType,
  PrepareRenameRequest,
  RenameRequest,
  WillRenameFilesRequest,
} from 'vscode-languageserver';
import {
  type Action,
  followMoves,
  formatTemplate,
  quickFixes,
  refactoringsFor,
  renameAt,
  renameSpanAt,
  type Subject,
} from '../../features/index.ts';
import { diagnosticOf, workspaceEditOf } from '../convert.ts';
import type { Diagnostics } from '../diagnostics/index.ts';
import { APPLY_EDIT_COMMAND } from '../protocol.ts';
import type { Session } from '../session.ts';
import { pathOf } from '../uri.ts';
import { explainingRefusals, type Router, refusal } from './router.ts';

export function registerFormatting(router: Router): void {
  router.onTemplate(DocumentFormattingRequest.type, (subject, _params, positions) =>
    positions.editsOf(formatTemplate(subject)),
  );

  router.onTemplate(DocumentRangeFormattingRequest.type, (subject, { range }, positions) =>
    positions.editsOf(formatTemplate(subject, positions.spanOf(range))),
  );
}

export function registerRenaming(router: Router): void {
  const { session } = router;

  router.onCursor(PrepareRenameRequest.type, (cursor, _params, positions) => {
    const span = explainingRefusals(() => renameSpanAt(cursor));
    return span && positions.rangeOf(span);
  });

  router.onCursor(RenameRequest.type, (cursor, { newName }) => {
    const change = explainingRefusals(() => renameAt(cursor, newName));
    if (change?.rename && !session.client.renamesFiles) throw refusal('This editor cannot rename files for Preen.');
    if (change?.warning) session.tell(MessageType.Warning, change.warning);
    return change && workspaceEditOf(session, cursor.analysis, change);
  });

  router.on(WillRenameFilesRequest.type, ({ files }) => {
    const { documents } = session;
    const moves = files.map(({ oldUri, newUri }) => ({ from: documents.pathOf(oldUri), to: pathOf(newUri) }));
    const analyses = [...new Set(moves.flatMap(({ from }) => session.projectOf(from) ?? []))].map((project) =>
      session.analysisOf(project),
    );
    const changes = analyses.flatMap((analysis) =>
      Object.entries(workspaceEditOf(session, analysis, followMoves(analysis, moves)).changes ?? {}),
    );
    return changes.length > 0 ? { changes: Object.fromEntries(changes) } : undefined;
  });
}

export function registerActions(router: Router, diagnostics: Diagnostics): void {
  const { session } = router;

  router.onTemplate(CodeActionRequest.type, (subject, { range, context }, positions) => {
    const { analysis, document } = subject;
    const span = positions.spanOf(range);
    const found =
      diagnostics.checkerOf(analysis.project)?.diagnosticsOf(document.path) ?? analysis.diagnostics(document.path);
    const isAskedFor = (kind: string): boolean =>
      context?.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true;
    return [...quickFixes(found, span), ...refactoringsFor({ ...subject, span })]
      .filter(({ kind, change }) => isAskedFor(kind) && (!change.create || session.client.createsFiles))
      .map((action) => codeActionOf(session, subject, action));
  });
}

function codeActionOf(session: Session, { analysis }: Subject, action: Action): CodeAction | Command {
  const { title, kind, change, diagnostic, isPreferred } = action;
  const edit = workspaceEditOf(session, analysis, change);
  if (session.client.actionsAsCommands) return { title, command: APPLY_EDIT_COMMAND, arguments: [edit] };
  return { title, kind, edit, isPreferred, diagnostics: diagnostic && [diagnosticOf(session, diagnostic)] };
}

import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  CompletionRequest,
  CompletionTriggerKind,
  InsertTextFormat,
  RequestType,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { LineIndex } from '../../core/lines.ts';
import {
  type Completion,
  type CompletionKind,
  closingTagAt,
  completionsAt,
  cursorAt,
  isWorthTriggering,
} from '../../features/index.ts';
import type { Client } from '../client.ts';
import { markupOf } from '../convert.ts';
import type { Positions } from '../positions.ts';
import { CLOSE_TAG_REQUEST } from '../protocol.ts';
import type { Session } from '../session.ts';
import type { Router } from './router.ts';

const KINDS: Readonly<Record<CompletionKind, CompletionItemKind>> = {
  keyword: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
  setting: CompletionItemKind.Enum,
  attribute: CompletionItemKind.Property,
  function: CompletionItemKind.Function,
  module: CompletionItemKind.Module,
  block: CompletionItemKind.Class,
  file: CompletionItemKind.File,
  value: CompletionItemKind.Value,
  colour: CompletionItemKind.Color,
};

export function registerCompletion(router: Router): void {
  const { session } = router;
  router.on(CompletionRequest.type, (params) => inTemplate(session, params) ?? inContent(session, params));
  router.onCursor(new RequestType<TextDocumentPositionParams, string, void>(CLOSE_TAG_REQUEST), closingTagAt);
}

function inTemplate(
  session: Session,
  { textDocument, position, context }: CompletionParams,
): Promise<CompletionList | undefined> | undefined {
  const subject = session.subjectOf(textDocument.uri);
  if (!subject) return undefined;
  const positions = session.documents.positionsIn(subject.document);
  const cursor = cursorAt(subject, positions.offsetOf(position));
  if (context?.triggerKind === CompletionTriggerKind.TriggerCharacter && !isWorthTriggering(cursor)) return undefined;
  return completionsAt(cursor).then((items) => listOf(session.client, positions, items, false));
}

function inContent(session: Session, { textDocument, position }: CompletionParams): CompletionList | undefined {
  const path = session.documents.pathOf(textDocument.uri);
  const text = session.documents
    .get(path)
    ?.buffer.getText()
    .replace(/^\ufeff/, '');
  const project = session.projectOf(path);
  if (text === undefined || !project || session.isTemplate(path)) return undefined;
  const positions = session.documents.positionsIn({ path, lines: new LineIndex(text) });
  const found = project.framework.completeInContent?.(
    session.analysisOf(project),
    path,
    text,
    positions.offsetOf(position),
  );
  if (!found) return undefined;
  const { items, isPartial } = found;
  return items.length > 0 || isPartial ? listOf(session.client, positions, items, isPartial) : undefined;
}

function listOf(
  client: Client,
  positions: Positions,
  found: readonly Completion[],
  isIncomplete: boolean,
): CompletionList {
  const suggest = client.suggestCommand ? { title: 'Suggest', command: client.suggestCommand } : undefined;
  const usualSpan = found.at(-1)?.span;
  const editRange = usualSpan && positions.rangeOf(usualSpan);
  const items = found.map((item, index): CompletionItem => {
    const snippet = client.snippets ? item.snippet : undefined;
    const newText = snippet ?? item.text ?? item.label;
    const range = item.span === usualSpan && editRange ? editRange : positions.rangeOf(item.span);
    const usesDefault = client.sharesRange && range === editRange;
    return {
      label: item.label,
      kind: KINDS[item.kind],
      detail: item.detail,
      documentation: item.help ? markupOf(item.help, client.markdown.completion) : undefined,
      sortText: String(index).padStart(5, '0'),
      filterText: item.filterText,
      insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
      textEdit: usesDefault ? undefined : { range, newText },
      textEditText: usesDefault && newText !== item.label ? newText : undefined,
      command: item.leadsOn ? suggest : undefined,
    };
  });
  return { isIncomplete, itemDefaults: client.sharesRange ? { editRange } : undefined, items };
}

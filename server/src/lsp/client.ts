import type { ClientCapabilities, MarkupKind } from 'vscode-languageserver';
import type { InitializationOptions } from './protocol.ts';

/** What the client said it can do. All is off unless it said so. */
export interface Client {
  readonly snippets: boolean;
  /** Whether a list of completions can give one range for all its items. */
  readonly sharesRange: boolean;
  readonly markdown: { readonly completion: boolean; readonly hover: boolean; readonly signature: boolean };
  readonly labelOffsets: boolean;
  readonly nestedSymbols: boolean;
  readonly mostFolds?: number;
  readonly prepareRename: boolean;
  /** Set for a client that takes actions only as commands. */
  readonly actionsAsCommands: boolean;
  readonly createsFiles: boolean;
  readonly renamesFiles: boolean;
  readonly diagnosticTags: boolean;
  readonly registersWatchers: boolean;
  readonly showsDocuments: boolean;
  readonly suggestCommand?: string;
}

export function readClient(capabilities: ClientCapabilities | undefined, options: InitializationOptions): Client {
  const { textDocument, workspace, window } = capabilities ?? {};
  const item = textDocument?.completion?.completionItem;
  const signature = textDocument?.signatureHelp?.signatureInformation;
  const operations = workspace?.workspaceEdit?.resourceOperations ?? [];
  const hasMarkdown = (formats: MarkupKind[] | undefined): boolean => formats?.includes('markdown') === true;
  return {
    snippets: item?.snippetSupport === true,
    sharesRange: textDocument?.completion?.completionList?.itemDefaults?.includes('editRange') === true,
    markdown: {
      completion: hasMarkdown(item?.documentationFormat),
      hover: hasMarkdown(textDocument?.hover?.contentFormat),
      signature: hasMarkdown(signature?.documentationFormat),
    },
    labelOffsets: signature?.parameterInformation?.labelOffsetSupport === true,
    nestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    mostFolds: textDocument?.foldingRange?.rangeLimit,
    prepareRename: textDocument?.rename?.prepareSupport === true,
    actionsAsCommands: !textDocument?.codeAction?.codeActionLiteralSupport && workspace?.applyEdit === true,
    createsFiles: operations.includes('create'),
    renamesFiles: operations.includes('rename'),
    diagnosticTags: textDocument?.publishDiagnostics?.tagSupport !== undefined,
    registersWatchers: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    showsDocuments: window?.showDocument?.support === true,
    suggestCommand: typeof options.suggestCommand === 'string' ? options.suggestCommand : undefined,
  };
}

import { type ServerCapabilities, TextDocumentSyncKind } from 'vscode-languageserver';
import type { Client } from './client.ts';
import { APPLY_EDIT_COMMAND, CATALOG_COMMANDS, EDIT_COMMANDS, SHOW_LOCATIONS_COMMAND } from './protocol.ts';

export function serverCapabilities(client: Client): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    completionProvider: { triggerCharacters: ['.', '|', '"', "'", '/', '<', '{', '}', ' ', '(', ':'] },
    hoverProvider: true,
    signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: ['='] },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    documentLinkProvider: { resolveProvider: false },
    codeLensProvider: { resolveProvider: false },
    renameProvider: client.prepareRename ? { prepareProvider: true } : true,
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    codeActionProvider: client.actionsAsCommands || {
      codeActionKinds: ['quickfix', 'refactor.extract', 'refactor.rewrite'],
    },
    executeCommandProvider: {
      commands: [
        ...Object.values({ ...EDIT_COMMANDS, ...CATALOG_COMMANDS }),
        SHOW_LOCATIONS_COMMAND,
        APPLY_EDIT_COMMAND,
      ],
    },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      fileOperations: { willRename: { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] } },
    },
  };
}

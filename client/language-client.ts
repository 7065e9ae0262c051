import * as vscode from 'vscode';
import {
  type DocumentSelector,
  LanguageClient,
  type Middleware,
  RevealOutputChannelOn,
  type StaticFeature,
} from 'vscode-languageclient/node';
import {
  type InitializationOptions,
  SHOW_LOCATIONS_COMMAND,
  type ShowLocationsArguments,
} from '../server/src/lsp/protocol.ts';
import { outrankEmmet } from './outrank-emmet.ts';

const TEMPLATE_LANGUAGES = ['jinja', 'jinja-html', 'jinja-gemtext', 'jinja-css', 'jinja-js'];
/** Not templates, but their unsaved text shows in the preview. By ending, since several have no language of their own. */
const SOURCE_FILES = '**/*.{html,htm,xml,svg,css,js,md,markdown,mkd,mdown,rst,gmi,gemini,py,json,yaml,yml,po,txt}';

const TEMPLATES: DocumentSelector = [
  ...TEMPLATE_LANGUAGES.flatMap((language) => ['file', 'untitled'].map((scheme) => ({ language, scheme }))),
  // Better Jinja gives these the ids jinja-yaml, jinja-md and so on.
  { scheme: 'file', pattern: '**/*.{jinja,jinja2,j2}' },
];
const DOCUMENTS: DocumentSelector = [...TEMPLATES, { scheme: 'file', pattern: SOURCE_FILES }];

/** Providers get in the way by merely existing: with a second formatter, VS Code stops formatting and asks which. */
function keepProvidersToTemplates(client: LanguageClient): StaticFeature {
  return {
    fillClientCapabilities: () => undefined,
    getState: () => ({ kind: 'static' }),
    clear: () => undefined,
    initialize() {
      const features = [
        client.getFeature('textDocument/formatting'),
        client.getFeature('textDocument/rangeFormatting'),
        client.getFeature('textDocument/rename'),
        client.getFeature('textDocument/foldingRange'),
        client.getFeature('textDocument/documentSymbol'),
      ];
      const registerOptions = { documentSelector: TEMPLATES, prepareProvider: true };
      for (const feature of features) {
        feature.clear();
        feature.register({ id: 'templates', registerOptions });
      }
    },
  };
}

function initializationOptions(): InitializationOptions {
  return {
    trusted: vscode.workspace.isTrusted,
    simpleTheme: vscode.workspace.getConfiguration('preen').get('simpleTheme'),
    suggestCommand: 'editor.action.triggerSuggest',
  };
}

function peek(
  { protocol2CodeConverter: convert }: LanguageClient,
  { uri, position, locations }: ShowLocationsArguments,
): unknown {
  const places = locations.map((location) => convert.asLocation(location));
  return vscode.commands.executeCommand(
    'editor.action.goToLocations',
    convert.asUri(uri),
    convert.asPosition(position),
    places,
    'peek',
  );
}

/** The client's own error handler starts a server again that was killed. */
export function createClient(context: vscode.ExtensionContext): LanguageClient {
  const middleware: Middleware = {
    executeCommand: (command, args, next) =>
      command === SHOW_LOCATIONS_COMMAND ? peek(client, args[0]) : next(command, args),
    provideCompletionItem: async (document, position, trigger, token, next) =>
      outrankEmmet(await next(document, position, trigger, token), document, position),
  };
  const client: LanguageClient = new LanguageClient(
    'preen',
    'Preen',
    {
      command: process.execPath,
      args: [context.asAbsolutePath('dist/preen.js'), 'lsp', '--stdio'],
      options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
    },
    {
      documentSelector: DOCUMENTS,
      initializationOptions,
      middleware,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
    },
  );
  client.registerFeature(keepProvidersToTemplates(client));
  return client;
}

import { basename } from 'pathe';
import { ExecuteCommandRequest, MessageType, RequestType, type WorkspaceEdit } from 'vscode-languageserver';
import {
  type Change,
  extractMacro,
  extractPartial,
  overridableBlocks,
  overrideBlock,
  type Selection,
} from '../../features/index.ts';
import { checkEditable } from '../../features/subject.ts';
import { workspaceEditOf } from '../convert.ts';
import {
  APPLY_EDIT_COMMAND,
  type DocumentParams,
  EDIT_COMMANDS,
  type EditArguments,
  OVERRIDABLE_BLOCKS_REQUEST,
  type OverridableBlock,
  SHOW_LOCATIONS_COMMAND,
  type ShowLocationsArguments,
} from '../protocol.ts';
import type { Session } from '../session.ts';
import { pathOf } from '../uri.ts';
import { catalogCommandNamed, runOnCatalogs } from './catalogs.ts';
import { explainingRefusals, type Router, refusal } from './router.ts';

type Editor = (selection: Selection, name?: string) => Change;

const EDITORS = new Map<string, Editor>([
  [EDIT_COMMANDS.overrideBlock, (selection, name) => overrideBlock(selection, name ?? '')],
  [EDIT_COMMANDS.extractPartial, extractPartial],
  [EDIT_COMMANDS.extractMacro, extractMacro],
]);

export function registerCommands(router: Router): void {
  const { session } = router;

  router.on(ExecuteCommandRequest.type, ({ command, arguments: given }) => {
    const argument = given?.[0];
    const editor = EDITORS.get(command);
    if (typeof argument !== 'object' || argument === null) throw refusal(`${command} takes one object.`);
    if (editor) return explainingRefusals(() => edit(session, editor, argument));
    const catalogCommand = catalogCommandNamed(command);
    if (catalogCommand) return runOnCatalogs(session, catalogCommand, argument);
    // These ask the client for something, and do not wait: it may never answer.
    const failed = (error: unknown): void => session.logFailure(command, error);
    if (command === SHOW_LOCATIONS_COMMAND) showLocations(session, argument).catch(failed);
    else if (command === APPLY_EDIT_COMMAND) session.connection.workspace.applyEdit({ edit: argument }).catch(failed);
    else throw refusal(`There is no command ${command}.`);
  });

  router.on(new RequestType<DocumentParams, OverridableBlock[], void>(OVERRIDABLE_BLOCKS_REQUEST), ({ uri }) => {
    const subject = session.subjectOf(uri);
    return subject ? overridableBlocks(subject).map(({ name, owner }) => ({ name, template: owner.name })) : [];
  });
}

function edit(session: Session, editor: Editor, { uri, range, name }: EditArguments): WorkspaceEdit {
  const subject = typeof uri === 'string' ? session.subjectOf(uri) : undefined;
  if (!subject) throw refusal('This works only in a template.');
  checkEditable(subject);
  const span = range ? session.documents.positionsIn(subject.document).spanOf(range) : { start: 0, end: 0 };
  return workspaceEditOf(session, subject.analysis, editor({ ...subject, span }, name));
}

async function showLocations(session: Session, { locations }: ShowLocationsArguments): Promise<void> {
  const { connection, client } = session;
  const choices = locations.map((location) => ({
    title: `${basename(pathOf(location.uri))}:${location.range.start.line + 1}`,
    location,
  }));
  if (!client.showsDocuments) {
    return session.tell(MessageType.Info, choices.map(({ title }) => title).join(', '));
  }
  const actions = choices.map(({ title }) => ({ title }));
  const picked =
    actions.length === 1 ? actions[0] : await connection.window.showInformationMessage('Open which?', ...actions);
  const location = choices.find(({ title }) => title === picked?.title)?.location;
  if (location) await connection.window.showDocument({ uri: location.uri, selection: location.range, takeFocus: true });
}

// The toolbar around a previewed site, the same in an editor's panel and in a browser.
import type { EditorToShell, ViewState } from '../../messages.ts';
import { byId } from '../dom.ts';
import { listenToServer } from '../socket.ts';
import { ChoiceSwitches } from './choices.ts';
import { host } from './host.ts';
import { answersWithoutCookies, ask, command, root } from './server.ts';
import { Shell } from './shell.ts';
import { enableArrowKeys, wearColours } from './toolbar.ts';

/** Where pages must be kept from the editor's origin and cannot load without it, their scripts are blocked instead. */
async function chooseIsolation(isNeeded: boolean): Promise<boolean> {
  if (!isNeeded || (await answersWithoutCookies())) return isNeeded;
  await command('block-scripts');
  byId('scripts-off').hidden = false;
  return false;
}

async function start(view: ViewState, file: string | undefined): Promise<Shell> {
  const switches = new ChoiceSwitches(view.choices);
  if (Object.values(view.choices ?? {}).some(Boolean)) await switches.send();
  const shell = new Shell(view, switches, await chooseIsolation((await ask('isolation')) ?? true));
  shell.go(view.address ?? (file && (await ask('follow', { file }))) ?? '');
  switches.refresh();
  listenToServer(root, {
    onEvent: (event) => shell.hearServer(event),
    onConnection(isConnected) {
      byId('offline').hidden = isConnected;
      if (!isConnected) host.serverLost();
    },
  });
  return shell;
}

let started: Promise<Shell> | undefined;

async function receive(message: EditorToShell): Promise<void> {
  if (message.type === 'colours') wearColours(message.kind, message.variables);
  else if (message.type === 'start') started ??= start(message.state, message.file);
  else if (message.type === 'follow') await (await started)?.follow(message.file);
  else if (message.type === 'cursor') (await started)?.moveCursor(message.cursor);
}

byId('pin').hidden = !host.isEditor;
enableArrowKeys(byId('toolbar'));
host.listen(receive);

// The script that runs in every previewed page, before any of the theme's.
import type { ShellToPage } from '../../messages.ts';
import { listenToServer } from '../socket.ts';
import { addressOf, root, shell, tellShell, whenParsed } from './context.ts';
import { Inspector } from './inspect.ts';
import { steerLinks } from './links.ts';
import { prefixScriptedRequests } from './prefix.ts';
import { standInForStorage } from './storage.ts';
import { PageUpdates } from './updates.ts';

const inspector = new Inspector();
const updates = new PageUpdates(() => inspector.pageChanged());

async function receive(message: ShellToPage): Promise<void> {
  if (message.type === 'live') updates.handle(message.event);
  else if (message.type === 'inspect') inspector.toggle(message.on);
  else if (message.type === 'cursor') await inspector.moveCursor(message.cursor);
  else await whenParsed().then(() => scrollTo({ top: message.top, behavior: 'instant' }));
}

function joinShell(): void {
  const announce = (): void => tellShell({ type: 'arrived', address: addressOf(location.href) });
  addEventListener('message', (event) => {
    if (event.source !== shell) return;
    // The theme's own listeners expect no such messages.
    event.stopImmediatePropagation();
    receive(event.data);
  });
  addEventListener('hashchange', announce);
  addEventListener('scroll', () => tellShell({ type: 'scrolled', top: scrollY }), { passive: true });
  announce();
}

standInForStorage();
prefixScriptedRequests();
steerLinks();
if (shell) joinShell();
else listenToServer(root, { onEvent: (event) => updates.handle(event) });
// A later patch needs the page as it was served, which the DOM no longer is once scripts have run.
updates.refresh();

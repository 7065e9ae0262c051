import {
  type EditorToShell,
  editorLink,
  type LabelledPlace,
  type ShellToEditor,
  type ViewState,
} from '../../messages.ts';
import { byId } from '../dom.ts';
import { root } from './server.ts';

const TOAST_TIME = 6000;

/** What lies around the shell: an editor's panel or a browser's tab. */
interface ShellHost {
  readonly isEditor: boolean;
  /** The first message is `start`. */
  listen(receive: (message: EditorToShell) => void): void;
  remember(state: ViewState): void;
  openPlace(place: LabelledPlace): void;
  openExternal(url: string): void;
  openPage(address: string): void;
  serverLost(): void;
}

function tellEditor(message: ShellToEditor): void {
  parent.postMessage(message, '*');
}

const editorHost: ShellHost = {
  isEditor: true,
  listen(receive) {
    addEventListener('message', ({ source, data }) => source === parent && receive(data));
    tellEditor({ type: 'ready' });
  },
  remember: (state) => tellEditor({ type: 'state', state }),
  openPlace: (place) => tellEditor({ type: 'open', place }),
  openExternal: (url) => tellEditor({ type: 'external', url }),
  openPage: (address) => tellEditor({ type: 'browser', address }),
  serverLost: () => tellEditor({ type: 'disconnected' }),
};

let toastTimer: number | undefined;

const browserHost: ShellHost = {
  isEditor: false,
  listen(receive) {
    addEventListener('hashchange', () => location.reload());
    receive({ type: 'start', state: { address: location.hash.slice('#/'.length) } });
  },
  remember: ({ address }) => history.replaceState(null, '', `#/${address ?? ''}`),
  // The place is also spelt out, for those whose editor the link does not open.
  openPlace(place) {
    const toast = byId<HTMLAnchorElement>('toast');
    Object.assign(toast, { textContent: place.label, href: editorLink(place), hidden: false });
    toast.click();
    clearTimeout(toastTimer);
    toastTimer = setTimeout(() => toast.toggleAttribute('hidden', true), TOAST_TIME);
  },
  openExternal(url) {
    if (/^(https?|mailto|tel|gemini):/.test(url)) open(url, '_blank', 'noopener');
  },
  openPage: (address) => open(root + address, '_blank', 'noopener'),
  serverLost: () => {},
};

export const host = parent !== window && new URLSearchParams(location.search).has('editor') ? editorHost : browserHost;

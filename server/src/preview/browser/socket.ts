import { type LiveEvent, RESERVED_FOLDER } from '../messages.ts';

const FIRST_RETRY = 200;
const SLOWEST_RETRY = 2000;

export interface LiveListener {
  onEvent(event: LiveEvent): void;
  onConnection?(isConnected: boolean): void;
}

/** Listens to the server for as long as the document lives. A server that comes back has replaced every page. */
export function listenToServer(root: string, listener: LiveListener): void {
  let delay = FIRST_RETRY;
  let wasLost = false;
  const connect = (): void => {
    const socket = new WebSocket(`${root.replace(/^http/, 'ws')}${RESERVED_FOLDER}/live`);
    socket.addEventListener('message', ({ data }) => listener.onEvent(JSON.parse(data)));
    socket.addEventListener('open', () => {
      delay = FIRST_RETRY;
      listener.onConnection?.(true);
      // A change may also have come between the page and its first connection.
      listener.onEvent({ type: wasLost ? 'replaced' : 'changed', assets: [] });
    });
    socket.addEventListener('close', () => {
      wasLost = true;
      listener.onConnection?.(false);
      setTimeout(connect, delay);
      delay = Math.min(delay * 2, SLOWEST_RETRY);
    });
  };
  connect();
}

import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import { previewMethods } from './preview-protocol.ts';
import { PREVIEW_PREFIX } from './protocol.ts';
import type { Session } from './session.ts';

/** Passes the preview's messages between the client and the worker, both ways and unchanged. */
export function relayPreview(session: Session): void {
  const { connection, worker } = session;
  let isInUse = false;
  connection.onRequest((method, params, token) => {
    if (!method.startsWith(PREVIEW_PREFIX))
      return new ResponseError(ErrorCodes.MethodNotFound, `Unknown request ${method}`);
    isInUse = true;
    return worker.connect().sendRequest(method, params, token);
  });
  connection.onNotification((method, params) => {
    if (isInUse && method.startsWith(PREVIEW_PREFIX)) return worker.connect().sendNotification(method, params);
  });
  worker.onStart((thread) => {
    thread.onRequest((method, params, token) => connection.sendRequest(method, params, token));
    thread.onNotification((method, params) => connection.sendNotification(method, params));
  });
  worker.onDeath(() => {
    if (isInUse) void connection.sendNotification(previewMethods.lost, {});
    isInUse = false;
  });
}

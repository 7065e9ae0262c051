import { once } from 'node:events';
import { createServer, type IncomingMessage, request } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { onTestFinished } from 'vitest';
import { webviewHtml } from '../../client/preview/webview.ts';
import type { previewOf } from '../support/preview.ts';
import { newTab, siteFrame } from './chromium.ts';

const PREFIX = '/proxy/7';

type Preview = Awaited<ReturnType<typeof previewOf>>;

interface Options {
  /** Shows the preview through a path-prefixing proxy on the editor's own origin, as code-server does. */
  proxy?: 'open' | 'login';
  view?: object;
}

/** Serves the panel's real document at `/`, and the preview below a prefix. */
export async function startProxy(target: string, needsLogin = false, panel = () => '') {
  const strays: string[] = [];
  const isRefused = ({ headers }: IncomingMessage) => needsLogin && !headers.cookie?.includes('login=1');
  const server = createServer((incoming, response) => {
    const { url = '', method, headers } = incoming;
    if (url === '/')
      response.writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'login=1; SameSite=Lax' }).end(panel());
    else if (!url.startsWith(`${PREFIX}/`))
      response.writeHead(404).end(`${url === '/favicon.ico' || strays.push(url)}`);
    else if (isRefused(incoming)) response.writeHead(401).end();
    else {
      const relayed = request(target, { path: url.slice(PREFIX.length), method, headers, agent: false }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
      );
      incoming.pipe(relayed.on('error', () => response.writeHead(502).end()));
    }
  });
  server.on('upgrade', ({ url = '', headers }, socket) => {
    const upstream = connect(Number(new URL(target).port), '127.0.0.1');
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    upstream.write(`GET ${url.slice(PREFIX.length)} HTTP/1.1\r\n${lines.join('')}\r\n`);
    for (const end of [socket, upstream]) end.on('error', () => [socket.destroy(), upstream.destroy()]);
    socket.pipe(upstream).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, root: `${origin}${PREFIX}/`, strays };
}

/** The panel's document in a plain tab, with the test playing the extension's part. */
export async function loadPanel(preview: Preview, { proxy, view = {} }: Options = {}) {
  const { origin, root, strays } = await startProxy(preview.url, proxy === 'login', () =>
    webviewHtml(shown, { target: {}, view }),
  );
  const shown = proxy ? root : preview.url;
  preview.server().forwardAs(shown);
  const tab = await newTab();
  const received: any[] = [];
  const tell = (message: object) => tab.evaluate((sent) => postMessage(sent, '*'), message);
  // Through the console, as a call into the page would count as a user's action.
  tab.on('console', (line) => line.type() === 'debug' && received.push(JSON.parse(line.text())));
  await tab.addInitScript(`if (window === top) window.acquireVsCodeApi = () => ({
    setState() {},
    postMessage(message) {
      console.debug(JSON.stringify(message));
      if (message.type === 'ready') postMessage({ type: 'start', state: ${JSON.stringify(view)} }, '*');
    },
  })`);
  await tab.goto(origin);
  const sent = (type: string) => received.filter((message) => message.type === type);
  return { tab, tell, sent, strays, root: shown };
}

export async function openPanel(preview: Preview, options?: Options) {
  const panel = await loadPanel(preview, options);
  const frame = await siteFrame(panel.tab);
  return { ...panel, frame, shell: frame.parentFrame()! };
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'pathe';
import { onTestFinished } from 'vitest';
import { assetPath } from '../../server/src/core/assets.ts';
import { diskFiles } from '../../server/src/core/disk.ts';
import { OverlayFiles } from '../../server/src/core/overlay.ts';
import { frameworks } from '../../server/src/frameworks/index.ts';
import { startPreview } from '../../server/src/preview/index.ts';
import { Project, type ProjectRequest } from '../../server/src/project/index.ts';
import { temporaryFolder } from './cli.ts';

export const SETTINGS = "PATH = 'content'\nTHEME = 'theme'\nTIMEZONE = 'UTC'\nSITENAME = 'Tides'\n";

export function post(title: string, body = 'Some words.', header = '') {
  return `Title: ${title}\nDate: 2024-03-01\n${header}\n${body}\n`;
}

export function layout(body: string, head = '') {
  return `<!doctype html>
<html lang="en">
<head><title>{{ SITENAME }}</title><link rel="stylesheet" href="{{ SITEURL }}/theme/site.css">${head}</head>
<body>
${body}
</body>
</html>`;
}

export const smallSite: Record<string, string> = {
  'pelicanconf.py': SETTINGS,
  'content/ebb.md': post('Ebb', 'The water leaves.\n\nThe mud *shines* at noon.'),
  'content/flood.md': post('Flood', 'The water returns.'),
  'theme/static/site.css': 'body { color: rgb(1, 2, 3); }',
  'theme/templates/base.html': layout('{% include "parts/menu.html" %}\n{% block content %}{% endblock %}'),
  'theme/templates/parts/menu.html': '<nav>\n<a id="home" href="{{ SITEURL }}/">Home</a>\n</nav>\n',
  'theme/templates/index.html': `{% extends "base.html" %}
{% block content %}
{% for article in articles_page.object_list %}
<h2><a href="{{ SITEURL }}/{{ article.url }}">{{ article.title }}</a></h2>
{{ article.summary }}
{% endfor %}
{% endblock %}`,
  'theme/templates/article.html': `{% extends "base.html" %}
{% block content %}
<h1>{{ article.title }}</h1>
<article>{{ article.content }}</article>
{% endblock %}`,
};

export interface Answer {
  status: number;
  headers: Record<string, any>;
  text: string;
}

/** Unlike `fetch`, this sends the path and the Host header just as they are given. */
export function httpRequest(url: string, path: string, headers: Record<string, string> = {}, method = 'GET') {
  return new Promise<Answer>((resolve, reject) => {
    const sent = request(url, { path, headers, method, agent: false }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode!, headers: response.headers, text });
    });
    sent.on('error', reject).end();
  });
}

export function withoutOurScript(html: string) {
  return html.replace(/<script src="[^"]*__preen__\/page\.js"[^>]*><\/script>/, '');
}

interface Options {
  /** Relative to the folder of files, like `file` and `workspace`. */
  path?: string;
  file?: string;
  workspace?: string;
  request?: Partial<ProjectRequest>;
  environment?: (folder: string) => Record<string, string>;
  trusted?: boolean;
  watch?: boolean;
}

/** Writes the files to a temporary folder and previews them until the test ends. */
export async function previewOf(initial: Record<string, string | Uint8Array>, options: Options = {}) {
  const folder = temporaryFolder(initial);
  const files = new OverlayFiles(diskFiles);
  const faults: string[] = [];
  const host = {
    files,
    frameworks,
    environment: new Map(Object.entries(options.environment?.(folder) ?? {})),
    trusted: options.trusted ?? true,
    workspaceRoots: [join(folder, options.workspace ?? '')],
    workingDirectory: folder,
    simpleTheme: Object.keys(initial).some((name) => name.endsWith('.gmi')) ? undefined : assetPath('fallback/pelican'),
    log: (message: string) => faults.push(message),
  };
  const openProject = () =>
    new Project(host, { path: join(folder, options.path ?? ''), mode: 'forgiving', ...options.request });
  const start = (port: number) =>
    startPreview(openProject(), {
      port,
      watch: options.watch ?? false,
      file: options.file && join(folder, options.file),
    });
  let server = await start(0);
  const { url, toolbarUrl } = server;
  let isRunning = true;
  const stop = async () => {
    if (isRunning) await server.close();
    isRunning = false;
  };
  onTestFinished(async () => {
    await stop();
    if (faults.length > 0) throw new Error(faults.join('\n'));
  });
  return {
    folder,
    files,
    url,
    toolbarUrl,
    openProject,
    stop,
    server: () => server,
    async resume() {
      server = await start(Number(new URL(url).port));
      isRunning = true;
    },
    get: (path: string, headers?: Record<string, string>) => httpRequest(url, path, headers),
    async ask(name: string, query: Record<string, string> | string[][] = {}) {
      return JSON.parse((await httpRequest(url, `/__preen__/${name}?${new URLSearchParams(query)}`)).text);
    },
    choose: (choices: Record<string, string>, headers?: Record<string, string>) =>
      httpRequest(url, `/__preen__/choose?${new URLSearchParams(choices)}`, headers, 'POST'),
    /** An edit in the editor that has not been saved. */
    type(name: string, text: string) {
      const path = join(folder, name);
      const kind = files.stat(path) ? 'changed' : 'created';
      files.set(path, text);
      server.fileChanged({ path, kind });
    },
    save(name: string, text: string) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    },
  };
}

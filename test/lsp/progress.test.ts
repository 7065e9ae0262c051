import { expect, test } from 'vitest';
import { ARTICLE, eventually, SITE, startServer } from './client.ts';

const WITH_PROGRESS = () => ({ capabilities: { window: { workDoneProgress: true } } });

test('reading a site shows as progress, which ends', async () => {
  const server = await startServer(SITE, WITH_PROGRESS);
  server.connection.onRequest('window/workDoneProgress/create', ({ token }) => {
    server.connection.onProgress({} as any, token, (value: any) => void kinds.push(value.kind));
    return null;
  });
  const kinds: string[] = [];
  await server.type(ARTICLE);
  await eventually(() => expect(kinds).toEqual(['begin', 'end']));
});

test('a client that never answers the request for progress still gets its diagnostics', async () => {
  const server = await startServer(SITE, WITH_PROGRESS);
  await server.type(ARTICLE, '{{ 1 / (article.tags|length) }}');
  await eventually(() => expect(server.problems(ARTICLE)?.join()).toContain('ZeroDivisionError'));
});

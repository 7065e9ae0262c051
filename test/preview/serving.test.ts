import { describe, expect, test } from 'vitest';
import { startPreview } from '../../server/src/preview/index.ts';
import { siteIn } from '../support/pelican.ts';
import { layout, post, previewOf, SETTINGS, smallSite, withoutOurScript } from '../support/preview.ts';

const BROWSER = { accept: 'text/html,*/*' };

describe('pages', () => {
  test('every page is the built one plus our script', async () => {
    const preview = await previewOf(smallSite);
    const site = siteIn(preview.openProject().variant({ mode: 'strict' }));
    const pages = [...site.routes().values()].filter((route) => route.type === 'page');
    expect(pages.length).toBeGreaterThan(6);
    for (const page of pages) {
      const { status, text } = await preview.get(`/${page.outputPath}`);
      expect(status).toBe(200);
      expect(text).toContain('/__preen__/page.js');
      expect(withoutOurScript(text)).toBe(site.render(page));
    }
  });

  test.each([
    ['/', 'Flood</a>'],
    ['/ebb', '<h1>Ebb</h1>'],
    ['/ebb/', '<h1>Ebb</h1>'],
    ['/ebb.html?x=1', '<h1>Ebb</h1>'],
    ['/deep/', '<h1>Deep</h1>'],
    ['/deep', '<h1>Deep</h1>'],
    ['//deep//index.html', '<h1>Deep</h1>'],
    ['/caf%C3%A9%20au%20lait.html', '<h1>Milk</h1>'],
    ['/v1.2', '<h1>Release</h1>'],
    ['/drafts/later.html', '<h1>Later</h1>'],
  ])('%s is found', async (path, expected) => {
    const preview = await previewOf({
      ...smallSite,
      'content/deep.md': post('Deep', 'x', 'Save_as: deep/index.html\n'),
      'content/milk.md': post('Milk', 'x', 'Save_as: café au lait.html\n'),
      'content/release.md': post('Release', 'x', 'Save_as: v1.2\n'),
      'content/later.md': post('Later', 'x', 'Status: draft\n'),
    });
    const { status, text, headers } = await preview.get(path);
    expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
    expect(text).toContain(expected);
  });

  test('relative links need the closing slash of a folder', async () => {
    const settings = `${SETTINGS}RELATIVE_URLS = True\nARTICLE_SAVE_AS = 'posts/{slug}/index.html'`;
    const preview = await previewOf({ ...smallSite, 'pelicanconf.py': settings });
    expect((await preview.get('/posts/ebb')).headers.location).toBe('./ebb/');
  });

  test.each([
    ['<!doctype html><html><head id="h"><script>a</script>', '<!doctype html><html><head id="h">«»<script>'],
    ['<!-- <head> --><!doctype html>\n<title>x</title>', '<!-- <head> --><!doctype html>\n«»<title>'],
    ['<!doctype html><html lang="en"><header>x', '<!doctype html><html lang="en">«»<header>'],
    ['\ufeff<!doctype html><head>', '\ufeff<!doctype html><head>«»'],
    ['words', '«»words'],
  ])('our script goes first in the head of %j', async (page, expected) => {
    const preview = await previewOf({ ...smallSite, 'theme/templates/index.html': page });
    const { text } = await preview.get('/');
    expect(text.replace(/<script src=.*?<\/script>/, '«»').slice(0, expected.length)).toBe(expected);
  });

  test('static files keep their type, and can be read in ranges', async () => {
    const preview = await previewOf({ ...smallSite, 'theme/static/film.mp4': '0123456789' });
    const sheet = await preview.get('/theme/site.css');
    expect([sheet.text, sheet.headers['content-type']]).toEqual([
      smallSite['theme/static/site.css'],
      'text/css; charset=utf-8',
    ]);
    const part = await preview.get('/theme/film.mp4', { range: 'bytes=2-4' });
    expect([part.status, part.text, part.headers['content-range']]).toEqual([206, '234', 'bytes 2-4/10']);
  });

  test('a template page that is no HTML is served as it is', async () => {
    const preview = await previewOf({
      ...smallSite,
      'pelicanconf.py': `${SETTINGS}TEMPLATE_PAGES = {'list.json': 'list.json'}`,
      'content/list.json': '{{ articles|map(attribute="title")|sort|tojson }}',
    });
    const { text, headers } = await preview.get('/list.json');
    expect([text, headers['content-type']]).toEqual(['["Ebb", "Flood"]', 'application/json']);
  });

  test('a busy port is named, with the remedy', async () => {
    const preview = await previewOf(smallSite);
    const port = Number(new URL(preview.url).port);
    await expect(startPreview(preview.openProject(), { port, watch: false })).rejects.toThrow(
      `Port ${port} is in use by another program. Name another with -p`,
    );
  });
});

describe('a production SITEURL', () => {
  const files = {
    ...smallSite,
    'pelicanconf.py': `${SETTINGS}SITEURL = 'https://tides.example/blog'\nLOGO = SITEURL + '/logo.png'`,
    'theme/templates/index.html': layout('<img src="{{ LOGO }}"><p>See {{ SITEURL }}</p>'),
  };

  test('links point at the preview, also those that settings derive; text stays', async () => {
    const preview = await previewOf(files);
    const { text } = await preview.get('/');
    expect(text).toContain(`href="${preview.url}theme/site.css"`);
    expect(text).toContain(`<img src="${preview.url}logo.png"><p>See https://tides.example/blog</p>`);
    expect((await preview.get('/feeds/all.atom.xml')).text).toContain(`${preview.url}ebb.html`);
  });

  test("its folder is taken off a link's path", async () => {
    const preview = await previewOf(files);
    expect((await preview.get('/blog/ebb.html')).text).toContain('<h1>Ebb</h1>');
  });
});

describe('failures', () => {
  test('a failing page answers 500 with place, source and chain, and recovers', async () => {
    const preview = await previewOf(smallSite);
    preview.type('theme/templates/parts/menu.html', '<nav>\n<b>{{ missing.name }}</b>');
    const { status, text } = await preview.get('/ebb.html');
    expect(status).toBe(500);
    expect(text).toMatch(/theme\/templates\/parts\/menu\.html:2:\d+: UndefinedError: 'missing' is undefined/);
    expect(text).toContain('&lt;b&gt;{{ missing.name }}&lt;/b&gt;');
    expect(text).toMatch(/>theme\/templates\/base\.html:5<.*>theme\/templates\/article\.html:1</s);
    preview.type('theme/templates/parts/menu.html', 'mended');
    expect(await preview.get('/ebb.html')).toMatchObject({ status: 200, text: expect.stringContaining('mended') });
  });

  test('an unknown path suggests pages', async () => {
    const preview = await previewOf(smallSite);
    const { status, text } = await preview.get('/posts/flood.html');
    expect(status).toBe(404);
    expect(/<li><a href="([^"]*)"/.exec(text)?.[1]).toBe('/flood.html');
  });

  test("an unknown path shows the site's own 404 page", async () => {
    const own = 'Title: Lost\nStatus: hidden\nSave_as: 404.html\n\nOut to sea.';
    const preview = await previewOf({ ...smallSite, 'content/pages/404.md': own });
    expect(await preview.get('/nowhere')).toMatchObject({ status: 404, text: expect.stringContaining('Out to sea.') });
  });

  test('an open page follows its post to a new address, and hears why it has none', async () => {
    const preview = await previewOf(smallSite);
    await preview.get('/ebb.html');
    preview.type('content/ebb.md', post('Ebb tide'));
    expect((await preview.get('/ebb.html')).status).toBe(404);
    expect((await preview.get('/ebb.html?preen-follow')).headers.location).toBe(
      `${preview.url}ebb-tide.html?preen-follow=`,
    );
    preview.type('content/ebb.md', 'Title: Ebb\nDate: soon\n\nText');
    expect(await preview.get('/ebb.html?preen-follow')).toMatchObject({
      status: 500,
      text: expect.stringContaining('content/ebb.md:2:'),
    });
  });
});

describe('a Gemini site', () => {
  const capsule = {
    'gemicanconf.py': `${SETTINGS}SITEURL = 'gemini://tides.example'`,
    'content/ebb.gmi': post('Ebb', 'Low <water>.'),
    'theme/templates/index.gmi':
      '# {{ SITENAME }}\n{% for a in articles %}\n=> {{ SITEURL }}/{{ a.url }} {{ a.title }}\n{% endfor %}',
  };

  test('is drawn as HTML with links into the preview', async () => {
    const preview = await previewOf(capsule);
    const { text } = await preview.get('/');
    expect(text).toContain('>Tides</h1>');
    expect(text).toContain(`href="${preview.url}ebb.gmi"`);
    expect((await preview.get('/ebb.gmi')).text).toContain('Low &lt;water&gt;.');
  });

  test('has a raw view', async () => {
    const preview = await previewOf(capsule);
    expect((await preview.get('/?preen-raw')).text).toContain('=&gt; gemini://tides.example/ebb.gmi Ebb');
  });
});

describe('plain templates', () => {
  const files = {
    'card.html.j2': '<link rel="stylesheet" href="card.css"><h1>{{ name }}</h1>',
    'card.json': '{"name": "Ada"}',
    'card.css': 'h1 { color: red }',
    'app.conf.j2': 'limit <b> {{ limit }}',
    'app.yaml': 'limit: 3',
  };

  test('HTML is a page, with its data and its stylesheet', async () => {
    const preview = await previewOf(files, { file: 'card.html.j2' });
    expect((await preview.get('/')).text).toContain('<h1>Ada</h1>');
    expect((await preview.get('/card.css')).text).toBe(files['card.css']);
    preview.type('card.json', '{"name": "Grace"}');
    expect((await preview.get('/card.html.j2')).text).toContain('<h1>Grace</h1>');
  });

  test('anything else is text', async () => {
    const preview = await previewOf(files, { file: 'app.conf.j2' });
    expect(await preview.get('/')).toMatchObject({
      text: 'limit <b> 3',
      headers: { 'content-type': 'text/plain; charset=utf-8' },
    });
    expect((await preview.get('/', BROWSER)).text).toContain('limit &lt;b&gt; 3');
  });

  test('without data, the preview says where it goes', async () => {
    const preview = await previewOf({ ...files, 'mail.html.j2': '{{ name }}' });
    expect((await preview.ask('inspection', { address: 'mail.html.j2' })).warnings).toEqual([
      expect.stringContaining('mail.json or mail.yml'),
    ]);
    expect((await preview.ask('inspection', { address: 'card.html.j2' })).warnings).toEqual([]);
  });

  test('index.html is reached although another template is the home page', async () => {
    const templates = { 'preen.json': '{"data": {}}', 'templates/index.html': 'Index', 'templates/a.html': 'A' };
    const preview = await previewOf(templates, { file: 'templates/a.html' });
    const address = await preview.ask('follow', { file: `${preview.folder}/templates/index.html`, address: '' });
    expect((await preview.get(`/${address}`)).text).toContain('Index');
  });

  test('bad data is an error at its line', async () => {
    const preview = await previewOf({ ...files, 'card.json': '{\n"name": }' }, { file: 'card.html.j2' });
    expect(await preview.get('/')).toMatchObject({ status: 500, text: expect.stringContaining('card.json:2:') });
  });
});

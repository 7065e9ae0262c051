import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { preen, preenScript, temporaryFolder } from '../support/cli.ts';

const SETTINGS = 'PATH = "content"\nTIMEZONE = "UTC"\nSITEURL = "https://example.org"\nTHEME = "theme"\n';
const POST = 'Title: One\nDate: 2024-01-01\n\nText';
const site = (extra = {}) =>
  temporaryFolder({
    'pelicanconf.py': SETTINGS,
    'content/one.md': POST,
    'theme/templates/article.html': '{{ SITENAME }}: {{ article.title }}',
    ...extra,
  });
const read = (path) => readFileSync(path, 'utf8');

describe('usage', () => {
  it.each(['new', 'preview', 'build', 'check', 'render', 'lsp'])('%s --help gives an example', (command) => {
    expect(preen('.', command, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Example:\n  preen ${command}`),
    });
  });

  it.each([
    ['nonsense'],
    ['new'],
    ['new', 'x', '--kind', 'huge'],
    ['preview', '-p', 'x'],
    ['build', '-e', 'A=text'],
    ['render', 'a', '--extension', 'nope'],
  ])('%s %s %s is wrong usage', (...args) =>
    expect(preen(temporaryFolder(), ...args)).toMatchObject({ status: 2, stdout: '' }),
  );
});

describe('render', () => {
  it('prints exactly the result', () => {
    const folder = temporaryFolder({
      't/a.j2': '{% include "b.j2" %}{% do n.append(2) %}{{ n }}\n',
      't/b.j2': '<',
      'd.yaml': 'n: [1.0]',
    });
    const result = preen(folder, 'render', 't/a.j2', '--data', 'd.yaml', '--extension', 'jinja2.ext.do');
    expect(result).toEqual({ status: 0, stdout: '<[1.0, 2]', stderr: '' });
  });

  it('gives the place, class, source and chain of an error', () => {
    const { status, stdout, stderr } = preen(
      temporaryFolder({ 'a.j2': 'x\n{% include "b.j2" %}', 'b.j2': '\n\n{{ 1 / 0 }}' }),
      'render',
      'a.j2',
    );
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^b\.j2:3:\d+: ZeroDivisionError: .*\{\{ 1 \/ 0 \}\}.*a\.j2:2/s);
  });

  it('says when it had to guess an encoding', () => {
    const folder = temporaryFolder({ 'a.j2': '{{ name }}', 'd.json': Buffer.from('{\n"name": "Zoë"}', 'latin1') });
    expect(preen(folder, 'render', 'a.j2', '--data', 'd.json')).toEqual({
      status: 0,
      stdout: 'Zoë',
      stderr: expect.stringMatching(/^d\.json:2:12: warning: .*read as windows-1252/),
    });
  });

  it('follows no link out of the template folder', () => {
    const folder = temporaryFolder({ 't/a.j2': '{% include "link" %}', secret: 'secret' });
    symlinkSync(`${folder}/secret`, `${folder}/t/link`);
    expect(preen(folder, 'render', 't/a.j2')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('TemplateNotFound'),
    });
  });
});

describe('build', () => {
  it("takes Pelican's flags", () => {
    const folder = site();
    expect(
      preen(folder, 'build', 'content', '-s', 'pelicanconf.py', '-t', 'theme', '-o', 'public', '-e', 'SITENAME="A=B"')
        .status,
    ).toBe(0);
    expect(read(`${folder}/public/one.html`)).toBe('A=B: One');
  });

  it('builds a lone theme on the sample site, into the current folder', () => {
    const folder = temporaryFolder({ 'templates/article.html': '{{ article.title }}' });
    expect(preen(folder, 'build').status).toBe(0);
    expect(read(`${folder}/output/a-walk-in-fog.html`)).toBe('A walk in fog');
  });

  it('names a file that Pelican skips, and succeeds as Pelican does', () => {
    const result = preen(site({ 'content/notes.md': 'No header' }), 'build');
    expect(result).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^content\/notes\.md:1:1: warning: .*no title/),
    });
  });

  it('fails on a template that is not UTF-8, as Pelican does', () => {
    const result = preen(site({ 'theme/templates/article.html': Buffer.from('a\né', 'latin1') }), 'build');
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('article.html:2:1: error: This file is not UTF-8'),
    });
  });

  it('also fails on such a template that only a sub-site loads', () => {
    const folder = site({
      'pelicanconf.py': `${SETTINGS}PLUGINS = ['i18n_subsites']\nI18N_SUBSITES = {'de': {'THEME': 'other'}}`,
      'other/templates/index.html': Buffer.from('é', 'latin1'),
    });
    expect(preen(folder, 'build')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('other/templates/index.html:1:1: error: This file is not UTF-8'),
    });
  });

  it('stops at the failing line', () => {
    const result = preen(site({ 'theme/templates/article.html': '\n{{ article.nope.nope }}' }), 'build');
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^theme\/templates\/article\.html:2:\d+: UndefinedError/m),
    });
  });

  it('refuses a Save_as that leaves the output folder', () => {
    const folder = site({ 'content/out.md': 'Title: Out\nDate: 2024-01-02\nSave_as: ../escaped.html\n\nText' });
    expect(preen(folder, 'build')).toMatchObject({ status: 1, stderr: expect.stringContaining('content/out.md') });
    expect(existsSync(`${folder}/escaped.html`)).toBe(false);
  });

  it.each(['content', 'theme/templates'])('refuses to write into %s', (output) => {
    const folder = site();
    const before = readdirSync(`${folder}/${output}`);
    expect(preen(folder, 'build', '-o', output).status).toBe(1);
    expect(readdirSync(`${folder}/${output}`)).toEqual(before);
  });

  it('writes through no link in the output folder', () => {
    const folder = site({ 'elsewhere/kept': 'kept' });
    mkdirSync(`${folder}/output`);
    symlinkSync(`${folder}/elsewhere/kept`, `${folder}/output/one.html`);
    expect(preen(folder, 'build').status).toBe(0);
    expect(read(`${folder}/elsewhere/kept`)).toBe('kept');
    mkdirSync(`${folder}/public`);
    symlinkSync(`${folder}/elsewhere`, `${folder}/public/category`);
    expect(preen(folder, 'build', '-o', 'public').status).toBe(1);
    expect(readdirSync(`${folder}/elsewhere`)).toEqual(['kept']);
  });
});

describe('check', () => {
  const broken = { 'theme/templates/page,1.html': 'ok\n{{ 1|nope }}' };

  it('prints JSON with positions from 1', () => {
    const { status, stdout } = preen(site(broken), 'check', '--format', 'json');
    expect(status).toBe(1);
    expect(JSON.parse(stdout).filter(({ severity }) => severity === 'error')).toEqual([
      {
        file: 'theme/templates/page,1.html',
        line: 2,
        column: 6,
        endLine: 2,
        endColumn: 10,
        severity: 'error',
        code: 'unknown-filter',
        message: expect.stringContaining('nope'),
      },
    ]);
  });

  it('escapes what it prints for GitHub', () => {
    expect(preen(site(broken), 'check', '--format', 'github').stdout).toContain(
      '::error file=theme/templates/page%2C1.html,line=2,col=6,',
    );
  });

  it('reports only on the file that it is given', () => {
    expect(preen(site(broken), 'check', 'theme/templates/article.html')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it("keeps a fixed file's encoding and line ends", () => {
    const saved = (call) =>
      Buffer.from(`\ufeffé\r\n{% for a, b in article.metadata.${call}() %}{{ a }}{{ b }}{% endfor %}\r\n`);
    const folder = site({ 'theme/templates/article.html': saved('iteritems') });
    expect(preen(folder, 'check', '--fix').status).toBe(0);
    expect(readFileSync(`${folder}/theme/templates/article.html`)).toEqual(saved('items'));
  });

  it('fails where there is nothing to check', () => expect(preen(temporaryFolder(), 'check').status).toBe(1));
});

it('preview prints its address first, serves, and ends when told to', async () => {
  const child = spawn(process.execPath, [preenScript, 'preview', '-p', '0', '-e', 'SITENAME="Live"'], { cwd: site() });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [firstLine] = String(await once(child.stdout, 'data')).split('\n');
  const page = await fetch(new URL('one.html', /http:\/\/127\.0\.0\.1:\d+\S*/.exec(firstLine)![0]));
  expect(await page.text()).toContain('Live: One');
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

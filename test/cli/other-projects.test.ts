import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { preen, temporaryFolder } from '../support/cli.ts';

const PAGE = '{% load static %}\n{% for frog in frogs %}{{ forloop.counter }}{% empty %}none{% endfor %}\n';
const DJANGO = { 'site/manage.py': 'import django', 'site/templates/a.html': PAGE, 'site/pond/templates/b.html': PAGE };

function check(folder: string, ...args: string[]) {
  const { status, stdout } = preen(folder, 'check', '--format', 'json', ...args);
  return [status, ...JSON.parse(stdout).map(({ file, severity, code }) => `${file} ${severity} ${code}`)];
}

test.each(['.', 'site', 'site/pond', 'site/templates', 'site/templates/a.html'])(
  'check --fix %s gives a Django project one note and no edit',
  (path) => {
    const folder = temporaryFolder(DJANGO);
    expect(check(folder, '--fix', path)).toEqual([0, 'site/manage.py info django-project']);
    expect(readFileSync(`${folder}/site/templates/a.html`, 'utf8')).toBe(PAGE);
    expect(readFileSync(`${folder}/site/pond/templates/b.html`, 'utf8')).toBe(PAGE);
  },
);

test('the Jinja files of a Django project are still checked', () => {
  const folder = temporaryFolder({ ...DJANGO, 'site/deploy/nginx.conf.j2': '{% if a %}' });
  const error = 'site/deploy/nginx.conf.j2 error syntax-error';
  expect(check(folder, 'site')).toEqual([1, error, 'site/manage.py info django-project']);
  expect(check(folder, 'site/deploy')).toEqual([1, error]);
});

test('a Django project gets no preview and no catalogs', () => {
  const site = `${temporaryFolder(DJANGO)}/site`;
  expect(preen(site, 'preview', '-p', '0')).toMatchObject({ status: 1, stderr: expect.stringContaining('Django') });
  expect(preen(site, 'i18n', 'extract').status).toBe(1);
  expect(readdirSync(site)).toEqual(['manage.py', 'pond', 'templates']);
});

test("a Flask package with Pelican's file names is checked as plain Jinja", () => {
  const folder = temporaryFolder({
    'pond/__init__.py': 'from flask import Flask',
    'pond/templates/categories.html': '{{ url_for("home") }} {{ request.path|shout }}',
  });
  expect(check(folder)).toEqual([0, 'pond/templates/categories.html info site-requirement']);
});

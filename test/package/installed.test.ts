// Installs the command line outside the checkout. Installing from git builds it, which needs the npm registry.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { join } from 'pathe';
import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../server/src/core/assets.ts';
import { temporaryFolder } from '../support/cli.ts';

/** Without what `npm run` adds, which would lead back into the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|INIT_CWD|GIT_)/.test(name)),
);

function run(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
    shell: process.platform === 'win32',
  });
}

/** What a clone would hold if the work tree were committed now. */
function freshCheckout() {
  const folder = temporaryFolder();
  const names = run(packageRoot, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const name of names.filter((name) => name && existsSync(join(packageRoot, name)))) {
    cpSync(join(packageRoot, name), join(folder, name));
  }
  return folder;
}

function tarball() {
  const folder = freshCheckout();
  symlinkSync(join(packageRoot, 'node_modules'), join(folder, 'node_modules'), 'junction');
  run(folder, 'npm', 'pack');
  return join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz'))!);
}

function gitUrl() {
  const folder = freshCheckout();
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

test.each([
  ['the npm pack tarball', tarball],
  ['a local git URL', gitUrl],
])('installed from %s, preen scaffolds and previews', async (_source, specifier) => {
  const folder = temporaryFolder({ 'package.json': '{}' });
  run(folder, 'npm', 'install', '--prefer-offline', specifier());
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['preen']);
  run(folder, join(folder, 'node_modules/.bin/preen'), 'new', 'heron');

  const preview = spawn(process.execPath, ['node_modules/preen/dist/preen.js', 'preview', 'heron', '-p', '0'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void preview.kill());
  const [line] = await Promise.race([once(createInterface(preview.stdout), 'line'), once(preview, 'exit')]);
  const [address] = /http:\S+/.exec(line) ?? [];
  expect(await (await fetch(address!)).text()).toContain('class="teaser"');
  expect(await (await fetch(`${address}theme/css/style.css`)).text()).toContain('.site-header');

  // Every page of the stress site, so that each reader and highlighter that loads late is in the package.
  run(
    folder,
    join(folder, 'node_modules/.bin/preen'),
    'build',
    '-t',
    'heron',
    '-s',
    'node_modules/preen/server/assets/sites/stress/pelicanconf.py',
    '-o',
    'output',
  );
  expect(existsSync(join(folder, 'output/index.html'))).toBe(true);
});

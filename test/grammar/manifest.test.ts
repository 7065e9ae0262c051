import { readFileSync } from 'node:fs';
import { join } from 'pathe';
import { expect, test } from 'vitest';
import { packageRoot } from '../../server/src/core/assets.ts';

const read = (path: string) => readFileSync(join(packageRoot, path), 'utf8');
const { commands, configuration, menus, snippets } = JSON.parse(read('package.json')).contributes;
const documented = read('docs/vscode.md').match(/(?<=`)[\w.]+(?=`)/g)!;

test('every command, setting and snippet is in docs/vscode.md', () => {
  const prefixes = snippets.flatMap(({ path }: any) =>
    Object.values(JSON.parse(read(path))).map(({ prefix }: any) => prefix),
  );
  const names = [...commands.map(({ command }: any) => command), ...Object.keys(configuration.properties), ...prefixes];
  expect(names.filter((name) => !documented.includes(name))).toEqual([]);
});

test('every setting is described', () => {
  expect(
    Object.values(configuration.properties).filter(({ markdownDescription }: any) => !markdownDescription),
  ).toEqual([]);
});

test('only New Theme is offered everywhere', () => {
  const limited = menus.commandPalette.map(({ command }: any) => command);
  expect(commands.map(({ command }: any) => command).filter((id: string) => !limited.includes(id))).toEqual([
    'preen.newTheme',
  ]);
});

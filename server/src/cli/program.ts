import { Command, InvalidArgumentError, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { THEME_KINDS } from '../scaffold/kinds.ts';

// Each command's code is imported when it runs, so that none pays for the others.

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

function collectSetting(text: string, earlier: string[] = []): string[] {
  const [, name, value] = /^(\w+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as KEY=JSON.');
  try {
    JSON.parse(value);
  } catch {
    throw new InvalidArgumentError(`The value must be JSON. A string needs its quotes: ${name}='"text"'`);
  }
  return [...earlier, text];
}

const settingsOption = (): Option => new Option('-s, --settings <file>', 'the settings file (default: pelicanconf.py)');
const themeOption = (): Option =>
  new Option('-t, --theme-path <theme>', 'a theme folder, or the name of an installed theme');
const extraOption = (): Option =>
  new Option('-e, --extra-settings <key=json...>', 'settings that override the file').argParser(collectSetting);

function addCommand(parent: Command, usage: string, description: string, example: string): Command {
  return parent.command(usage).description(description).addHelpText('after', `\nExample:\n  ${example}`);
}

function addCatalogCommands(program: Command): void {
  const i18n = addCommand(
    program,
    'i18n',
    "keep a theme's gettext catalogs",
    'preen i18n init de && preen i18n compile',
  );
  const commands = [
    ['extract', '', "collect the templates' messages in the .pot file", '-t themes/my-theme'],
    ['init', ' <lang>', 'start the .po file of a language', 'pt_BR'],
    ['update', '', 'extract, then merge the messages into every .po file', '-t themes/my-theme'],
    ['compile', '', 'write the .mo files that Pelican reads', '-t themes/my-theme'],
  ] as const;
  for (const [name, parameter, description, example] of commands) {
    const command = addCommand(i18n, name + parameter, description, `preen i18n ${name} ${example}`)
      .addOption(settingsOption())
      .addOption(themeOption())
      .action(async () => (await import('./commands/i18n.ts')).run(name, command.opts(), command.args[0]));
  }
}

export function createProgram(): Command {
  const program = new Command('preen')
    .description('Scaffold, preview, build and check Pelican themes and other Jinja templates, without Python.')
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('after', '\nExample:\n  preen new my-theme && preen preview my-theme');

  addCommand(program, 'new [dir]', 'write a new theme into an empty folder', 'preen new my-theme --kind minimal')
    .addOption(new Option('--kind <kind>', 'what to start from').choices(Object.keys(THEME_KINDS)).default('full'))
    .option('--i18n', 'make the theme translatable')
    .action(async (folder, options, command) => (await import('./commands/new.ts')).run(folder, options, command));

  addCommand(
    program,
    'preview [path]',
    'serve a site, theme or template live on 127.0.0.1',
    'preen preview my-theme -p 8000',
  )
    .addOption(settingsOption())
    .addOption(themeOption())
    .option('-p, --port <port>', 'the port; 0 picks a free one', parsePort, 8000)
    .addOption(extraOption())
    .action(async (path, options) => (await import('./commands/preview.ts')).run(path, options));

  addCommand(
    program,
    'build [content]',
    'write the files that Pelican would',
    'preen build content -s publishconf.py -o public',
  )
    .addOption(settingsOption())
    .addOption(themeOption())
    .option('-o, --output <dir>', 'where to write (default: OUTPUT_PATH)')
    .addOption(extraOption())
    .action(async (content, options) => (await import('./commands/build.ts')).run(content, options));

  addCommand(
    program,
    'check [paths...]',
    'report the mistakes in sites, themes or templates',
    'preen check my-theme --format github',
  )
    .addOption(settingsOption())
    .addOption(themeOption())
    .addOption(new Option('--format <format>', 'how to print').choices(['text', 'json', 'github']).default('text'))
    .option('--fix', 'apply the safe fixes first')
    .action(async (paths, options) => (await import('./commands/check.ts')).run(paths, options));

  addCommand(
    program,
    'render <file>',
    "render one template with Jinja's defaults",
    'preen render mail.txt.j2 --data order.yaml',
  )
    .option('--data <file>', 'variables, in JSON or YAML')
    .option('--templates <dir>', "where other templates load from (default: the file's folder)")
    .option('--extension <names...>', 'Jinja extensions by their Python names, such as jinja2.ext.do')
    .action(async (file, options, command) => (await import('./commands/render.ts')).run(file, options, command));

  addCatalogCommands(program);

  addCommand(program, 'lsp', 'run the language server', 'preen lsp --stdio')
    .option('--stdio', 'speak over standard input and output')
    .addOption(new Option('--clientProcessId <id>', 'end when this process does').hideHelp())
    .action(async () => (await import('../lsp/server.ts')).startLanguageServer());

  return program;
}

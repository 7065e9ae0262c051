import { basename, dirname, join } from 'pathe';
import { isDirectory } from '../core/files.ts';
import { BUNDLED_SITES, type Project, Workspace } from '../site/project/index.ts';
import { installedThemes } from '../site/python-environment.ts';
import type { CHOICE_NAMES, ChoiceOption, Choices, Overview } from './messages.ts';

export const NO_CHOICES: Choices = { content: '', theme: '', language: '' };
const SITE_LABELS = { sample: 'Sample blog', empty: 'Empty site', stress: 'Stress site' };

export function projectWith(base: Project, { content, theme, language }: Choices): Project {
  return base.variant({
    content: BUNDLED_SITES.find((name) => name === content) ?? base.request.content,
    theme: theme || base.request.theme,
    language: language || base.request.language,
  });
}

function contentOptions({ kind }: Project): ChoiceOption[] {
  const bundled = BUNDLED_SITES.map((value) => ({ value, label: SITE_LABELS[value] }));
  if (kind === 'site') return [{ value: '', label: 'Your site' }, ...bundled];
  return bundled.map((option) => (option.value === 'sample' ? { ...option, value: '' } : option));
}

function themeOptions({ host, root, setup }: Project): ChoiceOption[] {
  if (!setup) return [];
  const isTheme = (folder: string): boolean =>
    folder !== setup.themeRoot && isDirectory(host.files, join(folder, 'templates'));
  const inWorkspace = new Workspace(host).projects().flatMap((project) => project.setup?.themeRoot ?? []);
  const installed = [...installedThemes(host, root, setup.flavour.name).values()];
  const options = [...new Set([...inWorkspace, ...installed])].filter(isTheme).map((folder) => ({
    value: folder,
    // Many a theme's folder is just called "theme".
    label: basename(folder) === 'theme' ? `${basename(dirname(folder))}/theme` : basename(folder),
    group: installed.includes(folder) ? 'Installed' : 'In the workspace',
  }));
  return [{ value: '', label: basename(setup.themeRoot) }, ...options];
}

function languageOptions(project: Project): ChoiceOption[] {
  const languages = (project as { languages?(): string[] }).languages?.() ?? [];
  return [{ value: '', label: 'Default language' }, ...languages.map((value) => ({ value, label: value }))];
}

/** What may be chosen. The languages are those of the theme on show. */
export function optionsFor(base: Project, shown: Project): Overview['options'] {
  if (base.kind === 'plain') return { content: [], theme: [], language: [] };
  return { content: contentOptions(base), theme: themeOptions(base), language: languageOptions(shown) };
}

/** A theme's script can send a request too, so a value that is not on offer, such as any other folder, is dropped. */
export function offeredChoices(base: Project, asked: URLSearchParams): Choices {
  const among = (options: readonly ChoiceOption[], name: (typeof CHOICE_NAMES)[number]): string =>
    options.find(({ value }) => value === asked.get(name))?.value ?? '';
  if (base.kind === 'plain') return NO_CHOICES;
  const choices = {
    ...NO_CHOICES,
    content: among(contentOptions(base), 'content'),
    theme: among(themeOptions(base), 'theme'),
  };
  return { ...choices, language: among(languageOptions(projectWith(base, choices)), 'language') };
}

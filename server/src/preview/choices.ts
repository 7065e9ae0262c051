import { basename, dirname, join } from 'pathe';
import { PSEUDO_LANGUAGE } from '../catalogs/index.ts';
import { type FileChange, isDirectory } from '../core/files.ts';
import { BUNDLED_SITES, type Project, Workspace } from '../project/index.ts';
import { installedThemes } from '../frameworks/pelican/setup/python-environment.ts';
import type { ChoiceName, ChoiceOption, Choices, Overview } from './messages.ts';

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
  const labelOf = (value: string): string => (value === PSEUDO_LANGUAGE ? 'Pseudo-language' : value);
  const options = project.languages().map((value) => ({ value, label: labelOf(value) }));
  return [{ value: '', label: 'Default language' }, ...options];
}

/** What the toolbar's switches offer for a project. */
export class Offer {
  private themes?: ChoiceOption[];

  constructor(private readonly base: Project) {}

  /** The languages are those of the theme on show. */
  options(shown: Project): Overview['options'] {
    const { base } = this;
    if (base.kind === 'plain') return { content: [], theme: [], language: [] };
    this.themes ??= themeOptions(base);
    return { content: contentOptions(base), theme: this.themes, language: languageOptions(shown) };
  }

  /** A theme's script can send a request too, so a value that is not on offer, such as any other folder, is dropped. */
  accept(asked: URLSearchParams): Choices {
    this.themes = undefined;
    const among = (shown: Project, name: ChoiceName): string =>
      this.options(shown)[name].find(({ value }) => value === asked.get(name))?.value ?? '';
    const choices = { content: among(this.base, 'content'), theme: among(this.base, 'theme'), language: '' };
    return { ...choices, language: among(projectWith(this.base, choices), 'language') };
  }

  /** Looking for themes walks the workspace, which no mere edit to a template or post calls for. */
  fileChanged({ path, kind }: FileChange): void {
    if (kind !== 'changed' || path.endsWith('.py')) this.themes = undefined;
  }
}

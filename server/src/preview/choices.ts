import type { FileChange } from '../core/files.ts';
import type { Project } from '../project/index.ts';
import type { ChoiceName, ChoiceOption, Choices, Overview } from './messages.ts';

export const NO_CHOICES: Choices = { content: '', theme: '', language: '' };

export function projectWith(base: Project, { content, theme, language }: Choices): Project {
  const { request } = base;
  return base.variant({
    content: content || request.content,
    theme: theme || request.theme,
    language: language || request.language,
  });
}

/** What the toolbar's switches offer for a project. */
export class ChoiceOptions {
  private themes?: ChoiceOption[];

  constructor(private readonly base: Project) {}

  /** The languages are those of the theme on show. */
  list(shown: Project): Overview['options'] {
    const variants = ({ model }: Project, name: ChoiceName): ChoiceOption[] => model.variants?.(name) ?? [];
    this.themes ??= variants(this.base, 'theme');
    return { content: variants(this.base, 'content'), theme: this.themes, language: variants(shown, 'language') };
  }

  /** A theme's script can send a request too, so a value that is not on offer, such as any other folder, is dropped. */
  accept(asked: URLSearchParams): Choices {
    this.themes = undefined;
    const among = (shown: Project, name: ChoiceName): string =>
      this.list(shown)[name].find(({ value }) => value === asked.get(name))?.value ?? '';
    const choices = { content: among(this.base, 'content'), theme: among(this.base, 'theme'), language: '' };
    return { ...choices, language: among(projectWith(this.base, choices), 'language') };
  }

  /** Looking for themes walks the workspace, which no mere edit to a template or post calls for. */
  fileChanged({ path, kind }: FileChange): void {
    if (kind !== 'changed' || path.endsWith('.py')) this.themes = undefined;
  }
}

import { raised, renderError } from '../../server/src/analysis/rendering/descriptions.ts';
import { staleCatalog, unreadableCatalog } from '../../server/src/analysis/rules/catalog-files.ts';
import { jinjaRules } from '../../server/src/analysis/rules/index.ts';
import { frameworks } from '../../server/src/frameworks/index.ts';
import { page, table } from './markdown.ts';

export function rulesPage(): string {
  const general = [renderError, raised, ...jinjaRules, unreadableCatalog, staleCatalog];
  const own = frameworks.flatMap(({ name, rules = [] }) => rules.map((rule) => ({ ...rule, projects: name })));
  const all = [...general.map((rule) => ({ ...rule, projects: 'all' })), ...own];
  return page([
    '# Rules',
    'What the editor and `preen check` report in templates. [Checking](checking.md) explains severities, silencing and fixes.',
    table(
      ['Code', 'Severity', 'Projects', 'Reports'],
      all.map(({ code, severity, projects, summary }) => [`[${code}](#${code})`, severity, projects, summary]),
    ),
    ...all.flatMap(({ code, summary, details, example }) => [
      `## ${code}`,
      details ? `${summary} ${details}` : summary,
      example && `\`\`\`jinja\n${example}\n\`\`\``,
    ]),
  ]);
}

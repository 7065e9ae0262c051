import { raised, renderError } from '../../server/src/analysis/rendering/descriptions.ts';
import { staleCatalog, unreadableCatalog } from '../../server/src/analysis/rules/catalog-files.ts';
import { rules } from '../../server/src/analysis/rules/index.ts';
import { page, table } from './markdown.ts';

export function rulesPage(): string {
  const all = [renderError, raised, ...rules, unreadableCatalog, staleCatalog];
  return page([
    '# Rules',
    'What the editor and `preen check` report in templates. [Checking](checking.md) explains severities, silencing and fixes.',
    table(
      ['Code', 'Severity', 'Reports'],
      all.map(({ code, severity, summary }) => [`[${code}](#${code})`, severity, summary]),
    ),
    ...all.flatMap(({ code, summary, details, example }) => [
      `## ${code}`,
      details ? `${summary} ${details}` : summary,
      example && `\`\`\`jinja\n${example}\n\`\`\``,
    ]),
  ]);
}

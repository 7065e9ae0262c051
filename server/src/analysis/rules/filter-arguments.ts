import { inWords } from '../../core/wording.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import { defineRule } from '../rule.ts';

/** The names in a signature such as `length=255, end=', '`; nothing where it takes any arguments. */
function parametersOf(signature: string): string[] | undefined {
  const bare = signature.replace(/'[^']*'|"[^"]*"/g, '');
  return bare.includes('*') ? undefined : (bare.match(/(?<=^|, )\w+/g) ?? []);
}

export const filterArguments = defineRule({
  code: 'filter-arguments',
  severity: 'warning',
  summary: "One of Jinja's filters is given too many arguments, or a keyword that it does not have.",
  example: '{{ article.title|truncate(lenght=40) }}',
  explains: ['render-error'],
  visit: ({ project, report }) => ({
    Filter({ name, args }) {
      if (args.start === args.end || project.isSuppliedByUser('filter', name.text)) return;
      const parameters = parametersOf(project.environment.filters.get(name.text)?.signature ?? '*');
      if (!parameters) return;
      const span = { start: name.start, end: args.end };
      if (args.positional.length > parameters.length) {
        report(span, `Too many arguments: '${name.text}' takes ${inWords(parameters) || 'none'}.`);
      }
      for (const keyword of args.keywords.map((argument) => argument.name)) {
        if (parameters.includes(keyword.text)) continue;
        const { question, fix } = didYouMean(keyword, closest(keyword.text, parameters));
        report(span, `'${name.text}' has no parameter '${keyword.text}'.${question}`, { fix });
      }
    },
  }),
});

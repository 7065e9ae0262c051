import type { Identifier } from '../../jinja/index.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import { defineRule } from '../rule.ts';
import { stringOf } from '../templates/syntax.ts';
import { mentionsIn } from '../templates/word-uses.ts';

export const unknownImport = defineRule({
  code: 'unknown-import',
  severity: 'warning',
  summary: 'An imported template does not define the macro or variable that is taken from it.',
  example: "{% from 'macros.html' import tag_lst %}",
  explains: ['render-error'],
  visit: ({ snapshot, document, typeOf, report }) => {
    const check = (path: string | undefined, name: Identifier): void => {
      const module = path === undefined ? undefined : snapshot.graph.document(path);
      if (!module || module.tree.errors.length > 0 || name.text === '') return;
      const names = [module, ...snapshot.graph.ancestorsOf(module.path)].flatMap((source) => [
        ...snapshot.exportsOf(source.path).keys(),
      ]);
      if (names.includes(name.text)) return;
      const { question, fix } = didYouMean(name, closest(name.text, names));
      report(name, `${module.name} does not export '${name.text}'.${question}`, { fix });
    };
    return {
      FromImport({ template, names }) {
        // Jinja minds a missing name only when it is used.
        const used = names.filter(
          ({ name, alias }) =>
            mentionsIn(document).has((alias ?? name).text) || snapshot.graph.descendantsOf(document.path).length > 0,
        );
        for (const { name } of used) check(snapshot.graph.resolve(stringOf(template) ?? ''), name);
      },
      Attribute({ object, name }) {
        const type = typeOf(object);
        if (type.kind === 'module') check(type.path, name);
      },
    };
  },
});

import type { Expression, ExtensionTag } from '../../jinja/index.ts';
import type { TemplateDocument } from '../model.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import { defineRule } from '../rule.ts';
import { nodesOf } from '../templates/documents.ts';
import { alternativesOf } from '../templates/loads.ts';
import { insideQuotes, stringOf } from '../templates/syntax.ts';

function orderTagsIn(document: TemplateDocument): ExtensionTag[] {
  return nodesOf(document, 'ExtensionTag').filter(({ name }) => name === 'orderblocks');
}

export const orderblocksUnknownBlock = defineRule({
  code: 'orderblocks-unknown-block',
  severity: 'warning',
  summary: 'The order given to `orderblocks` names a block that is not directly inside it.',
  example: "{% orderblocks ['linsk'] %}{% block links %}…{% endblock %}{% endorderblocks %}",
  visit: ({ snapshot, document, report }) => {
    const check = (order: Expression, tags: readonly ExtensionTag[]): void => {
      const blocks = tags.flatMap(({ body }) =>
        body.flatMap((node) => (node.type === 'Block' ? [node.name.text] : [])),
      );
      for (const item of tags.length > 0 ? alternativesOf(order) : []) {
        const name = stringOf(item);
        if (name === undefined || blocks.includes(name)) continue;
        const { question, fix } = didYouMean(insideQuotes(item), closest(name, blocks));
        report(
          insideQuotes(item),
          `orderblocks has no block '${name}' directly inside it, and skips the name.${question}`,
          { fix },
        );
      }
    };
    return {
      ExtensionTag(tag) {
        if (tag.name === 'orderblocks' && tag.expressions[0]) check(tag.expressions[0], [tag]);
      },
      Assign({ target, value }) {
        if (target.type !== 'Name' || (value.type !== 'List' && value.type !== 'Tuple')) return;
        const readsTarget = ({ expressions }: ExtensionTag): boolean =>
          expressions.flatMap(alternativesOf).some((node) => node.type === 'Name' && node.name === target.name);
        check(value, [document, ...snapshot.graph.ancestorsOf(document.path)].flatMap(orderTagsIn).filter(readsTarget));
      },
    };
  },
});

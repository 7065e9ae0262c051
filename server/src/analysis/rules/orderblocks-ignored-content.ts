import type { Statement } from '../../jinja/index.ts';
import { defineRule } from '../rule.ts';
import { printedStretches } from '../templates/dropped-output.ts';

const MESSAGE = 'orderblocks keeps only the blocks directly inside it, so this is dropped.';

export const orderblocksIgnoredContent = defineRule({
  code: 'orderblocks-ignored-content',
  severity: 'warning',
  summary: 'Something other than a block stands directly inside `orderblocks`, which drops it.',
  example: '{% orderblocks ORDER %}<hr>{% block links %}…{% endblock %}{% endorderblocks %}',
  unnecessary: true,
  visit: ({ document, report }) => ({
    ExtensionTag({ name, body }) {
      if (name !== 'orderblocks') return;
      const isOutput = ({ type }: Statement): boolean => type === 'Text' || type === 'Output' || type === 'Block';
      for (const span of printedStretches(body.filter(isOutput), document.text)) report(span, MESSAGE);
      for (const statement of body) if (!isOutput(statement)) report(statement, MESSAGE);
    },
  }),
});

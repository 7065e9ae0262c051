import { present } from '../../types/index.ts';
import { rewrite } from '../reporting/fixes.ts';
import { defineRule } from '../rule.ts';

const DICT_METHOD = /^(?:iter|view)(items|keys|values)$/;
const STANDS_ALONE = ['If', 'Logical', 'Output', 'Assign', 'Unary'];
const SIMPLE_OPERANDS = ['Literal', 'Name', 'Attribute', 'Subscript', 'Call'];

export const python2Method = defineRule({
  code: 'python2-method',
  severity: 'warning',
  summary: 'A method exists only in Python 2.',
  example: '{% for name, address in PROFILES.iteritems() %}',
  explains: ['render-error', 'unknown-attribute'],
  visit: ({ typeOf, report, sourceText }) => ({
    Call(node, ancestors) {
      const { callee, args } = node;
      if (callee.type !== 'Attribute') return;
      const { object, name } = callee;
      const gone = `Python 3 has no '${name.text}'.`;
      const [, modern] = DICT_METHOD.exec(name.text) ?? [];
      if (modern) report(name, `${gone} Use '${modern}'.`, { fix: rewrite(name, modern) });
      else if (name.text === 'has_key' && args.positional.length === 1) {
        const [key] = args.positional;
        const operand = SIMPLE_OPERANDS.includes(key.type) ? sourceText(key) : `(${sourceText(key)})`;
        const test = `${operand} in ${sourceText({ start: node.start, end: name.start }).replace(/\s*\.\s*$/, '')}`;
        const text = STANDS_ALONE.includes(ancestors.at(-1)?.type ?? '') ? test : `(${test})`;
        report(node, `${gone} Use 'in'.`, { fix: rewrite(node, text) });
      } else if (name.text === 'decode' && present(typeOf(object)).kind === 'str') {
        const span = { start: name.start - 1, end: node.end };
        report(span, 'Text is already decoded in Python 3.', { fix: rewrite(span, '', 'Remove the call') });
      }
    },
  }),
});

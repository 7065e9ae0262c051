import { formulaToHtml } from '../math/formula.ts';
import { plainText } from '../nodes.ts';
import { encode, startTag } from './tags.ts';
import type { ElementWriter } from './writer.ts';

/** A formula as `math_output` asks: as HTML, or as LaTeX for MathJax or for reading. */
export const writeMath: ElementWriter = (node, writer) => {
  const latex = plainText(node);
  const isBlock = node.type === 'math-block';
  const format = writer.settings.math_output.split(' ')[0].toLowerCase();
  const enclosed = (tag: string, className: string, content: string): string =>
    isBlock
      ? `${startTag(node, tag, { class: className }, '\n')}${content}\n</${tag}>\n`
      : `${startTag(node, tag, { class: className })}${content}</${tag}>`;
  if (format === 'latex') return enclosed(isBlock ? 'pre' : 'tt', 'math', encode(latex));
  if (format !== 'mathjax') return enclosed(isBlock ? 'div' : 'span', 'formula', formulaToHtml(latex, isBlock));
  if (!isBlock) return enclosed('span', 'math', `\\(${encode(latex)}\\)`);
  const environment = latex.includes('\\\\') && !latex.includes('\\begin') ? 'align*' : 'equation*';
  return enclosed('div', 'math', `\\begin{${environment}}\n${encode(latex)}\n\\end{${environment}}`);
};

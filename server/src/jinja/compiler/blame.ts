import type { Span } from '../../core/lines.ts';
import type { Expression } from '../ast.ts';

/** The part of a printed expression on whose line Jinja reports any error inside it: its outermost operation. */
export function blamedPart(node: Expression): Span {
  switch (node.type) {
    case 'Attribute':
    case 'Filter':
    case 'Test':
      return node.name;
    case 'Compare':
      return node.rest[node.rest.length - 1].operand;
    case 'Tuple':
      return node.items.at(-2) ?? node;
    case 'Call':
      return node.args;
    case 'Subscript':
      return { start: node.object.end, end: node.end };
    case 'Binary':
    case 'Logical': {
      const { left } = node;
      const continuesChain = left.type === node.type && left.operator === node.operator && left.start === node.start;
      return continuesChain ? node.right : node;
    }
    default:
      return node;
  }
}

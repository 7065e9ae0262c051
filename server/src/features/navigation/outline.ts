import type { TemplateDocument } from '../../analysis/index.ts';
import type { Span } from '../../core/lines.ts';
import { type AnyNode, children, type Expression, type Identifier } from '../../jinja/index.ts';
import { sourceText, spanOf } from '../subject.ts';

export interface OutlineEntry {
  readonly name: string;
  readonly kind: 'block' | 'macro' | 'variable' | 'import';
  readonly detail?: string;
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineEntry[];
}

type Declared = Pick<OutlineEntry, 'kind' | 'detail'> & { readonly name: Identifier };

/** The blocks, macros, variables and imports that a template declares, nested as they are written. */
export function outlineOf(document: TemplateDocument, node: AnyNode = document.tree): OutlineEntry[] {
  const inside = children(node).flatMap((child) => outlineOf(document, child));
  const declared = declaredBy(document, node).filter(({ name }) => name.text !== '');
  if (declared.length === 0) return inside;
  return declared.map(({ name, kind, detail }, index) => ({
    name: name.text,
    kind,
    detail,
    span: spanOf(node),
    nameSpan: spanOf(name),
    children: index === 0 ? inside : [],
  }));
}

function declaredBy(document: TemplateDocument, node: AnyNode): Declared[] {
  switch (node.type) {
    case 'Block':
      return [{ name: node.name, kind: 'block', detail: 'block' }];
    case 'Macro': {
      const parameters = node.parameters.map((parameter) => sourceText(document, parameter));
      return [{ name: node.name, kind: 'macro', detail: `(${parameters.join(', ')})` }];
    }
    case 'Assign':
    case 'AssignBlock':
      return namesIn(node.target).map((name) => ({ name, kind: 'variable' }));
    case 'Import':
      return [{ name: node.alias, kind: 'import', detail: sourceText(document, node.template) }];
    case 'FromImport': {
      const detail = sourceText(document, node.template);
      return node.names.map(({ name, alias }) => ({ name: alias ?? name, kind: 'import', detail }));
    }
    default:
      return [];
  }
}

/** The names that a statement adds to the scope that it stands in. */
export function namesDeclaredBy(document: TemplateDocument, node: AnyNode): Identifier[] {
  return node.type === 'Block' ? [] : declaredBy(document, node).map(({ name }) => name);
}

function namesIn(target: Expression): Identifier[] {
  if (target.type === 'Name') return [{ ...spanOf(target), text: target.name }];
  return target.type === 'Tuple' ? target.items.flatMap(namesIn) : [];
}

import type { Expression } from '../../jinja/index.ts';
import type { TemplateDocument, TemplateReference } from '../model.ts';
import { nodesOf } from './documents.ts';
import { stringOf } from './syntax.ts';

/** A template name that is computed, as far as its ends are written out. */
interface NamePattern {
  readonly prefix: string;
  readonly suffix: string;
}

/** One tag that loads another template. */
export interface Load {
  readonly kind: TemplateReference['kind'];
  readonly template: Expression;
  readonly ignoresMissing: boolean;
}

export function loadsIn(document: TemplateDocument): Load[] {
  const plain = (kind: Load['kind'], template: Expression): Load => ({ kind, template, ignoresMissing: false });
  return [
    ...nodesOf(document, 'Extends').map(({ template }) => plain('extends', template)),
    ...nodesOf(document, 'Include').map(
      ({ template, ignoreMissing }): Load => ({ kind: 'include', template, ignoresMissing: ignoreMissing }),
    ),
    ...nodesOf(document, 'Import').map(({ template }) => plain('import', template)),
    ...nodesOf(document, 'FromImport').map(({ template }) => plain('import', template)),
    ...nodesOf(document, 'ExtensionTag')
      .filter(({ name }) => name === 'require')
      .flatMap(({ expressions }) => expressions.map((template) => plain('require', template))),
  ].sort((left, right) => left.template.start - right.template.start);
}

/** The expressions that a load may take its name from. */
export function alternativesOf(template: Expression): Expression[] {
  switch (template.type) {
    case 'List':
    case 'Tuple':
      return template.items.flatMap(alternativesOf);
    case 'Conditional':
      return [template.consequent, ...(template.alternate ? [template.alternate] : [])].flatMap(alternativesOf);
    case 'Logical':
      return [template.left, template.right].flatMap(alternativesOf);
    case 'Filter': {
      const isDefault = template.input && ['default', 'd'].includes(template.name.text);
      return isDefault ? [template.input, ...template.args.positional.slice(0, 1)].flatMap(alternativesOf) : [template];
    }
    default:
      return [template];
  }
}

function formatPattern(format: string | undefined): NamePattern {
  const parts = format?.split(/%\(?\w*\)?[sd]|\{\w*\}/) ?? [''];
  return { prefix: parts[0], suffix: parts.at(-1) ?? '' };
}

export function patternOf(name: Expression): NamePattern {
  switch (name.type) {
    case 'Concat':
      return { prefix: patternOf(name.items[0]).prefix, suffix: patternOf(name.items[name.items.length - 1]).suffix };
    case 'Binary':
      if (name.operator === '%') return formatPattern(stringOf(name.left));
      return { prefix: patternOf(name.left).prefix, suffix: patternOf(name.right).suffix };
    case 'Filter':
      return formatPattern(name.name.text === 'format' ? stringOf(name.input) : undefined);
    case 'Call':
      return formatPattern(name.callee.type === 'Attribute' ? stringOf(name.callee.object) : undefined);
    default:
      return { prefix: stringOf(name) ?? '', suffix: stringOf(name) ?? '' };
  }
}

import { readDestination } from '../blocks/targets.ts';
import { MarkupError } from '../document.ts';
import { joinAddress } from '../inline/addresses.ts';
import { classNames } from '../names.ts';
import { childElements, type Element, element, markEscapes, plainText } from '../nodes.ts';
import {
  ANY,
  COMMON_OPTIONS,
  type Directives,
  type DirectiveUse,
  HORIZONTAL,
  LENGTH_OR_PERCENTAGE,
  WORDS,
  withCommonOptions,
} from './directive.ts';

const IMAGE_OPTIONS = {
  ...COMMON_OPTIONS,
  alt: ANY,
  height: /^[\d.]+ *(?:em|ex|px|in|cm|mm|pt|pc)?$/,
  width: LENGTH_OR_PERCENTAGE,
  scale: /^\d+ *%?$/,
  align: /^(?:top|middle|bottom|left|center|right)$/i,
  target: WORDS,
};

function cssLength(written: string, scale: string | undefined): string {
  const [, amount, unit] = /^([\d.]+) *(.*)/.exec(written) ?? [];
  if (scale === undefined) return amount + (unit || 'px');
  const scaled = Number(amount) * (Number.parseInt(scale, 10) / 100);
  return (Number.isInteger(scaled) ? scaled.toFixed(1) : scaled) + (unit || 'px');
}

const alignClass = (align: string | undefined): string | undefined => align && `align-${align.toLowerCase()}`;

function image(use: DirectiveUse, align: string | undefined): Element {
  const { options, line } = use;
  const sizes = ['width', 'height'].flatMap((side) => {
    const length = options.get(side);
    return length ? `${side}: ${cssLength(length, options.get('scale'))};` : [];
  });
  const attributes = {
    alt: options.get('alt') ?? use.substitution?.source ?? '',
    class: alignClass(align),
    style: sizes.join(' ') || undefined,
  };
  const picture = withCommonOptions(
    use,
    element('image', line, [], { uri: joinAddress(markEscapes(use.argument)), attributes }),
  );
  const target = options.get('target');
  return target ? element('reference', line, [picture], readDestination(target)) : picture;
}

/** The first paragraph is the caption and the rest is the legend. An empty comment stands for no caption. */
function captionAndLegend({ parser, content, line }: DirectiveUse): Element[] {
  const [first, ...rest] = childElements(parser.block('legend', content));
  if (!first) return [];
  const legend = rest.length > 0 ? [element('legend', line, rest)] : [];
  if (first.type === 'paragraph') return [element('caption', line, first.children), ...legend];
  if (first.type === 'comment' && plainText(first) === '') return legend;
  throw new MarkupError("A figure's caption must be a paragraph or an empty comment.");
}

export const imageDirectives: Directives = {
  image: {
    argument: 'required',
    options: IMAGE_OPTIONS,
    run(use) {
      const align = use.options.get('align');
      if (align && HORIZONTAL.test(align) === Boolean(use.substitution)) {
        throw new MarkupError(
          `An image ${use.substitution ? 'in' : 'outside'} a substitution cannot be aligned "${align}".`,
        );
      }
      return [image(use, align)];
    },
  },
  figure: {
    argument: 'required',
    content: 'optional',
    options: {
      ...IMAGE_OPTIONS,
      align: HORIZONTAL,
      figclass: WORDS,
      figwidth: new RegExp(`^image$|${LENGTH_OR_PERCENTAGE.source}`),
    },
    run(use) {
      const width = use.options.get('figwidth') ?? 'image';
      const attributes = {
        class: alignClass(use.options.get('align')),
        style: width === 'image' ? undefined : `width: ${cssLength(width, undefined)}`,
      };
      const classes = classNames(use.options.get('figclass'));
      return [element('figure', use.line, [image(use, undefined), ...captionAndLegend(use)], { attributes, classes })];
    },
  },
};

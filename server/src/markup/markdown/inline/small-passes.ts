import { mark, resolveEscapes } from '../marks.ts';
import { serialize } from '../serialize.ts';
import { Element, verbatimElement } from '../tree.ts';
import { type InlinePass, patternPass } from './scope.ts';

export const escapes = patternPass('\\', /\\(.)/gs, ([, character], { conversion }) =>
  conversion.dialect.escapable.includes(character) ? mark('e', character.charCodeAt(0)) : undefined,
);

export const automaticLinks = patternPass('://', /<((?:f|ht)tps?:\/\/[^<>]*)>/gi, ([, address], scope) =>
  scope.markFor(verbatimElement('a', scope.flatten(address)).set('href', scope.flatten(address))),
);

function disguise(text: string): string {
  return Array.from(text, (character) => `&#${character.codePointAt(0)};`).join('');
}

export const mailLinks = patternPass('@', /<(?=[^<> ]*>)([^<> !]+@[^@<> ]+)>/g, ([, written], scope) => {
  const address = resolveEscapes(scope.flatten(written)).replace(/^mailto:/, '');
  return scope.markFor(verbatimElement('a', disguise(address)).set('href', disguise(`mailto:${address}`)));
});

export function lineBreaks(ending: string): InlinePass {
  return patternPass(ending, new RegExp(ending, 'g'), (_, scope) => scope.markFor(new Element('br')));
}

const TAG_OR_COMMENT = /<(?:\/?[a-zA-Z][^<>@ ]*(?: [^<>]*)?|!--(?:(?!<!--|-->).)*--)>/gs;

export const inlineHtml = patternPass('<', TAG_OR_COMMENT, ([html], scope) => {
  const written = scope.flatten(html, (element) => serialize([element], scope.conversion.dialect.xhtml));
  return scope.conversion.held.hold(resolveEscapes(written, '\\'));
});

export const entities = patternPass('&', /&(?:#\d+|#x[\da-fA-F]+|[a-zA-Z\d]+);/g, ([entity], scope) =>
  scope.conversion.held.hold(entity),
);

/** A `*` or `_` between spaces is text. */
export function loneDelimiters(character: string): InlinePass {
  return patternPass(character, new RegExp(`(?:^|\\s)[${character}](?:\\s|$)`, 'g'), ([text], scope) =>
    scope.markFor(text),
  );
}

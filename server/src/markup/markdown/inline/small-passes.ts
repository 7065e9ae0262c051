import { escapePattern } from '../../../core/patterns.ts';
import type { Options } from '../../reader.ts';
import { textOption } from '../dialect.ts';
import { MARK_END, MARK_START, mark, resolveEscapes } from '../marks.ts';
import { serialize } from '../serialize.ts';
import { WORD } from '../strings.ts';
import { Element, verbatimElement } from '../tree.ts';
import { type InlinePass, patternPass } from './scope.ts';

export function escapes(escapable: string): InlinePass {
  return patternPass('\\', /\\(.)/gs, ([, character]) =>
    escapable.includes(character) ? mark('e', character.charCodeAt(0)) : undefined,
  );
}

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

export const inlineHtml = patternPass(
  '<',
  /<(?:\/?[a-zA-Z][^<>@ ]*(?: [^<>]*)?|!--(?:(?!<!--|-->).)*--)>/gs,
  ([html], scope) => {
    const { held, dialect } = scope.conversion;
    return held.hold(
      resolveEscapes(
        scope.flatten(html, (element) => serialize([element], dialect.xhtml)),
        '\\',
      ),
    );
  },
);

export const entities = patternPass('&', /&(?:#\d+|#x[\da-fA-F]+|[a-zA-Z\d]+);/g, ([entity], scope) =>
  scope.conversion.held.hold(entity),
);

/** A `*` or `_` between spaces is text. */
export function loneDelimiters(character: string): InlinePass {
  return patternPass(character, new RegExp(`(?:^|\\s)[${character}](?:\\s|$)`, 'g'), ([text], scope) =>
    scope.markFor(text),
  );
}

export function wikiLinks(config: Options): InlinePass {
  const className = textOption(config.html_class, 'wikilink');
  return patternPass('[[', new RegExp(`\\[\\[([${WORD} -]+)\\]\\]`, 'gu'), ([, written], scope) => {
    const label = written.trim();
    if (!label) return '';
    const page = label.replace(/ +_|_ +| +/g, '_');
    const link = scope
      .enclose('a', label)
      .set('href', textOption(config.base_url, '/') + page + textOption(config.end_url, '/'));
    return scope.markFor(className ? link.set('class', className) : link);
  });
}

/** Where two abbreviations start at one place, the one defined first wins. */
export function abbreviations(titles: ReadonlyMap<string, string>): InlinePass {
  const terms = [...titles.keys()].filter(Boolean).map(escapePattern);
  const boundary = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;
  const pattern = new RegExp(`${MARK_START}\\w+${MARK_END}|${boundary}(${terms.join('|')})${boundary}`, 'gu');
  return patternPass('', pattern, ([, term], scope) =>
    term ? scope.markFor(verbatimElement('abbr', term).set('title', titles.get(term) ?? '')) : undefined,
  );
}

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { limits } from '../../../server/src/core/limits.ts';
import { highlight, tokenize } from '../../../server/src/markup/highlight/index.ts';
import { languageNames } from '../../../server/src/markup/highlight/languages.ts';
import { propertyRuns } from '../../support/properties.ts';
import { recordedCases } from '../../support/recorded-cases.ts';

const SAMPLE = '# a\n$ x = f("b", 1) // c\n+ <p>{{ d }}</p>\n>>> \\e *g*\nFROM h: i\nTraceback (j)\n';

describe('highlight', () => {
  it.each(recordedCases(new URL('cases.txt', import.meta.url)))('writes what Pygments does: $name', (each) => {
    expect(highlight(each.text, each.options)).toBe(each.expected);
  });

  it.each(['no-such-language', 'constructor', undefined])('shows %s as plain text', (language) => {
    expect(highlight('if 1', { language })).toBe('<div class="highlight"><pre><span></span>if 1\n</pre></div>\n');
  });

  it('takes any line ends and any letter case in a name', () => {
    expect(highlight('a\r\nb\r', { language: 'Python' })).toBe(highlight('a\nb', { language: 'py' }));
  });

  it('guesses a language only when asked to', () => {
    const code = '#!/bin/sh\necho a';
    expect(highlight(code, { guessLanguage: true })).toBe(highlight(code, { language: 'bash' }));
    expect(highlight(code, {})).not.toContain('<span class');
  });

  it('keeps options as text', () => {
    const evil = '"><script>';
    const options = { cssClass: evil, classPrefix: evil, filename: evil, lineAnchors: evil, lineSpans: evil };
    expect(highlight('1', { language: 'python', ...options })).not.toContain('<script>');
  });

  it('marks a long block, but not one over the limit', () => {
    expect(tokenize('x = 1\n'.repeat(1000), 'python').length).toBeGreaterThan(1000);
    expect(tokenize('1 '.repeat(limits.highlightLength), 'python')).toHaveLength(1);
  });

  it('gives up on a block that would take minutes', () => {
    const code = `1 ${'{{'.repeat(100_000)}{% a %`;
    expect(tokenize(code, 'html+jinja')).toEqual([{ kind: '', text: code }]);
  });

  it.each(languageNames().filter((name) => name !== 'text'))('loads %s and marks something', (language) => {
    expect(tokenize(SAMPLE, language).some(({ kind }) => kind !== '')).toBe(true);
  });

  it('leaves no global behind', () => {
    highlight('a', { language: 'python' });
    expect('Prism' in globalThis).toBe(false);
  });

  it('never loses or invents a character', () => {
    const piece = fc.constantFrom(...'"\'`\\#$%{}()<>/*=:-.|@ \n\té1a'.split(''), 'def ', 'f"', '"""', '>>> ', '<a ');
    const code = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(code, fc.constantFrom(...languageNames()), (text, language) => {
        expect(
          tokenize(text, language)
            .map((token) => token.text)
            .join(''),
        ).toBe(text);
      }),
      propertyRuns(1500),
    );
  });
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  createGemtextMarkdownReader,
  readGemtext,
  stripGemtext,
  truncateGemtextWords,
} from '../../../server/src/markup/gemtext/index.ts';
import { readHtml } from '../../../server/src/markup/html/reader.ts';
import { truncateHtmlWords } from '../../../server/src/markup/html/truncate.ts';
import { createMarkdown } from '../../../server/src/markup/markdown/index.ts';
import { typogrify } from '../../../server/src/markup/typogrify/index.ts';
import { fieldsOf, gemicanMarkdown } from './support.ts';

function readWith(reader, text) {
  const document = reader(text);
  const body = document.renderBody();
  expect([...document.problems, ...body.problems]).toEqual([]);
  return { fields: fieldsOf(document), content: body.content };
}

/** The same topics and defaults as in test/reference/record-markdown.py. */
const TOPICS = {
  markdown: (text, options = { extensions: ['extra'] }) =>
    readWith(createMarkdown({ output_format: 'html5', ...options }).read, text),
  html: (text) => readWith(readHtml, text),
  typogrify: (text, { TYPOGRIFY_IGNORE_TAGS = [], TYPOGRIFY_DASHES = 'default' } = {}) =>
    typogrify(text, { ignoreTags: TYPOGRIFY_IGNORE_TAGS, dashes: TYPOGRIFY_DASHES, omitFilters: [] }),
  summaries: (text, { words }) => truncateHtmlWords(text, words, '…'),
  gemtext: (text) => readWith(readGemtext, text),
  'gemtext-markdown': (text, options = gemicanMarkdown) => readWith(createGemtextMarkdownReader(options), text),
  'gemtext-summaries': (text, { words }) => ({
    truncated: truncateGemtextWords(text, words, '…'),
    stripped: stripGemtext(text),
  }),
};

describe.each(Object.entries(TOPICS))('%s, as recorded', (topic, run) => {
  const read = (ending) => readFileSync(new URL(`cases/${topic}.${ending}`, import.meta.url), 'utf8');
  const recorded = JSON.parse(read('json'));
  for (const section of read('txt').split(/^@@ /m).slice(1)) {
    const [heading, name, options] = /^(.+?)(?: (\{.*\}))?\n/.exec(section);
    test(name, () => {
      expect(run(section.slice(heading.length), options && JSON.parse(options))).toEqual(recorded[name]);
    });
  }
});

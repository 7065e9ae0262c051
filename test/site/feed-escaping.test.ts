import { expect, test } from 'vitest';
import { memorySite, post } from './support.ts';

test.each([
  ['a control character in a title', post('A\x01b'), '<title>Ab</title>'],
  ['a control character in a body', post('A', '', 'a\x1bb'), '&lt;p&gt;ab&lt;/p&gt;'],
  ['both quotes in a tag', post('A', `Tags: it's "<b>"`), `<category term="it's &quot;&lt;b&gt;&quot;">`],
])('%s leaves a feed well-formed', (_, text, expected) => {
  expect(memorySite({ 'content/a.md': text }).page('feeds/all.atom.xml')).toContain(expected);
});

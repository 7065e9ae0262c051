import { expect, test } from 'vitest';
import { gemtextToHtml } from '../../server/src/markup/gemtext/index.ts';

test('the address of a gemtext link that is not followed stays text', () => {
  expect(gemtextToHtml('=> data:"><img> a')).toBe('<p dir="auto"><a title="data:&#34;&gt;&lt;img&gt;">a</a></p>');
});

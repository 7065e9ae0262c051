import { readFileSync } from 'node:fs';

/** The cases in NAME.txt, each under a line `@@ name {options}`, with what NAME.json recorded for them. */
export function recordedCases(textFile: URL) {
  const parts = readFileSync(textFile, 'utf8')
    .split(/^@@ (.+?)(?: (\{.*\}))?\n/m)
    .slice(1);
  const recorded = JSON.parse(readFileSync(new URL(textFile.href.replace(/txt$/, 'json')), 'utf8'));
  return Array.from({ length: parts.length / 3 }, (_, index) => {
    const [name, options = '{}', text] = parts.slice(index * 3);
    return { name, options: JSON.parse(options), text, expected: recorded[name] };
  });
}

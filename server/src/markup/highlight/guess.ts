const OPENINGS: readonly (readonly [RegExp, string])[] = [
  [/^#!.*\bpython/, 'python'],
  [/^#!.*\b(?:ba|z)?sh\b/, 'bash'],
  [/^#!.*\bperl/, 'perl'],
  [/^#!.*\bruby/, 'ruby'],
  [/^<\?php/, 'php'],
  [/^<!doctype html/i, 'html'],
  [/^<\?xml/, 'xml'],
  [/^(?:diff |Index: |--- )/, 'diff'],
  [/^#include\s*[<"]/, 'c'],
  [/^(?:from [\w.]+ )?import [\w.]+/, 'python'],
];

/** The language that the code's first line gives away, if any. */
export function guessLanguage(code: string): string | undefined {
  const opening = code.slice(0, 200);
  return OPENINGS.find(([pattern]) => pattern.test(opening))?.[1];
}

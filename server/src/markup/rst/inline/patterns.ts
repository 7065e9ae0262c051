/** Words joined by single punctuation marks. The count is bounded so that a long chain is not scanned from each link. */
export const SIMPLE_NAME = String.raw`[\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+){0,30}`;
export const FOOTNOTE_LABEL = String.raw`\d+|#(?:${SIMPLE_NAME})?|\*`;

/** Inline markup starts after, and ends before, white space or certain punctuation. */
export const MAY_START = String.raw`(?<=^|[\s"'(<[{\-/:]|(?![!-~])[\p{Ps}\p{Pi}\p{Pf}\p{Pd}\p{Po}])`;
export const MAY_END = String.raw`(?=$|[\s\0\\.,;!?"')>\]}\-/:]|(?![!-~])[\p{Pe}\p{Pi}\p{Pf}\p{Pd}\p{Po}])`;

/** Unicode classes are costly to compile, and most runs read no reStructuredText. */
export function lazyPattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, 'u');
    return pattern;
  };
}

const PAIRS = new Set(
  `"" '' () <> [] {} «» »« »» ‘’ ’’ ‚‘ ‚’ “” ”” „“ „” ‹› ›‹ ›› （） ［］ ｛｝ 「」 『』 【】 〈〉 《》 〔〕`.split(' '),
);

/** A start mark between a pair of quotes or brackets, as in `(*)`, is text. */
export function isPair(before: string, after: string): boolean {
  return PAIRS.has(before + after);
}

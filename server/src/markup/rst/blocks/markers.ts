const OPTION_ARGUMENT = '[a-zA-Z][\\w-]*|<[^<>]+>';
export const OPTION = `([-+][a-zA-Z0-9])(?:( ?)(${OPTION_ARGUMENT}))?|((?:--|/)[a-zA-Z0-9][\\w-]*)(?:([ =])(${OPTION_ARGUMENT}))?`;

/** How each construct's first line starts, in the order of precedence. Any other line is text. */
export const MARKERS = {
  indent: /^ /,
  bullet: /^[-+*•‣⁃](?: +|$)/,
  enumerator: /^(?:(\()(?=[^.)]+\)))?(\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)([.)])(?: +|$)/,
  field: /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/,
  option: new RegExp(`^(?:${OPTION})(?:, (?:${OPTION}))*(?:  +| ?$)`),
  doctest: /^>>>(?: +|$)/,
  lineBlock: /^\|(?: +|$)/,
  gridTable: /^\+-[-+]+-\+$/,
  simpleTable: /^=+(?: +=+)+$/,
  explicit: /^\.\.(?: +|$)/,
  anonymousTarget: /^__(?: +|$)/,
  adornment: /^([!-/:-@[-`{-~])\1*$/,
} as const;

export type Marker = keyof typeof MARKERS;

const markers = Object.keys(MARKERS) as Marker[];

export function markerOf(text: string): Marker | undefined {
  return markers.find((marker) => MARKERS[marker].test(text));
}

export function markerWidth(marker: Marker, text: string): number {
  return MARKERS[marker].exec(text)?.[0].length ?? 0;
}

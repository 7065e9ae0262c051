/** The starter themes under server/assets/starters, each with the line that describes it in a picker. */
export const THEME_KINDS = {
  full: 'A complete theme, ready to publish',
  minimal: "A base template and a stylesheet over Pelican's simple theme",
  gemini: 'A gemtext theme for Gemican',
} as const;

export type ThemeKind = keyof typeof THEME_KINDS;

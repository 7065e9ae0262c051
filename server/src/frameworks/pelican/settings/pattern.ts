import { compileRegex, LimitError, type Regex, type RegexMatch, withOwnBudget } from '../../../python/index.ts';

/** A regular expression from the settings. It meets every file, so once it has run away it is not tried again. */
export class SettingPattern {
  private regex?: Regex;

  constructor(
    private readonly setting: string,
    pattern: string,
    flags?: string,
  ) {
    this.regex = compileRegex(pattern, flags);
  }

  match(text: string): RegexMatch | undefined {
    return this.attempt((regex) => regex.match(text));
  }

  replace(text: string, replacement: string): string {
    return this.attempt((regex) => regex.sub(replacement, text)) ?? text;
  }

  private attempt<T>(work: (regex: Regex) => T): T | undefined {
    const { regex, setting } = this;
    try {
      // A template that is running out of time must not get the pattern blamed.
      return regex && withOwnBudget(() => work(regex));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.regex = undefined;
      throw new LimitError(`The pattern ${regex?.pattern} in ${setting} takes too long here, and is now switched off`);
    }
  }
}

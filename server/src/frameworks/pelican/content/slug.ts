import { transliterate } from '../../../markup/slug.ts';
import { str, stripTags } from '../../../python/index.ts';
import { SettingPattern } from '../settings/pattern.ts';
import { itemsOf, type Settings } from '../settings/settings.ts';

export type Slugifier = (text: string) => string;

/** `owner` picks the substitutions, as in `TAG_REGEX_SUBSTITUTIONS`; those for slugs serve where it has none. */
export function createSlugifier(settings: Settings, owner: string): Slugifier {
  const own = `${owner}_REGEX_SUBSTITUTIONS`;
  const setting = settings.has(own) ? own : 'SLUG_REGEX_SUBSTITUTIONS';
  const substitutions = settings.list(setting).map((row) => {
    const [pattern, replacement] = (itemsOf(row) ?? []).map((item) => str(item).normalize('NFKC'));
    return { regex: new SettingPattern(setting, pattern, 'i'), replacement };
  });
  const keepsUnicode = settings.flag('SLUGIFY_USE_UNICODE');
  const keepsCase = settings.flag('SLUGIFY_PRESERVE_CASE');
  return (text) => {
    const plain = stripTags(text).normalize('NFKC');
    const slug = substitutions.reduce(
      (result, { regex, replacement }) => regex.replace(result, replacement),
      keepsUnicode ? plain : transliterate(plain),
    );
    return (keepsCase ? slug : slug.toLowerCase()).trim();
  };
}

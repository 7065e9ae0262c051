import { PyDict, PyTuple, split, str, type Value } from '../../../python/index.ts';
import type { Content } from '../content/content.ts';
import { isListed, type Plugin, type PluginAttribute } from '../model/plugin.ts';
import type { Settings } from '../settings/settings.ts';
import { oncePerBody, textRuns } from './body.ts';

// Two plugins have this name: one in the pelican-plugins collection, and the pelican-readtime package.
const COLLECTION_SPEED = 230;
const PACKAGE_SPEED = 200;
const UNITS = { min: 'minute', sec: 'second' };

/** The collection's `{'minutes': 3}`. Printed whole, it shows the package's number, so themes for either work. */
class ReadingTime extends PyDict {
  constructor(
    minutes: number,
    private readonly printed: number,
  ) {
    super([['minutes', minutes]]);
  }

  override str(): string {
    return String(this.printed);
  }
}

function isPackage(settings: Settings): boolean {
  return settings.has('READTIME_WPM') || settings.texts('PLUGINS').includes('pelican.plugins.readtime');
}

/** READTIME_WPM is a speed, or a speed and unit names for each language. */
function optionFor({ library, language }: Content, name: string): Value | undefined {
  const { settings } = library.setup;
  const byLanguage = settings.dict('READTIME_WPM');
  const options = byLanguage.get(language) ?? byLanguage.get('default');
  if (options instanceof PyDict) return options.get(name);
  return name === 'wpm' ? settings.integer('READTIME_WPM') : undefined;
}

const packageTime = oncePerBody(({ markup }, content) => {
  const given = optionFor(content, 'wpm');
  const speed = typeof given === 'number' && given > 0 ? given : PACKAGE_SPEED;
  const words = split(markup).length;
  const min = Math.floor(words / speed);
  return { min, sec: Math.trunc((words / speed) * 60 - min * 60) };
});

const collectionMinutes = oncePerBody(({ markup }) => {
  const text = textRuns(markup).reduce((all, run) => all + run.text, '');
  return Math.ceil(text.split(/[^a-z\d]+/i).length / COLLECTION_SPEED);
});

function inWords(content: Content, unit: keyof typeof UNITS): string {
  const amount = packageTime(content)[unit];
  const [form, usual] = amount === 1 ? ['singular', UNITS[unit]] : ['plural', `${UNITS[unit]}s`];
  return `${amount} ${str(optionFor(content, `${unit}_${form}`) ?? usual)}`;
}

/** The package leaves out drafts, translations and whatever states its own reading time. */
function fromPackage(attribute: (content: Content) => Value): PluginAttribute {
  return (content, model) => {
    const { settings } = model.setup;
    const kinds = settings.has('READTIME_CONTENT_SUPPORT') ? settings.texts('READTIME_CONTENT_SUPPORT') : undefined;
    const isTimed = isListed(content, model) && (kinds?.includes(content.typeName) ?? true);
    return isTimed && !content.fields.has('readtime') ? attribute(content) : undefined;
  };
}

const wholeMinutes = fromPackage((content) => packageTime(content).min);

export const readtime: Plugin = {
  name: 'readtime',
  attributes: {
    readtime: (content, model) =>
      isPackage(model.setup.settings)
        ? wholeMinutes(content, model)
        : new ReadingTime(collectionMinutes(content), packageTime(content).min),
    readtime_string: fromPackage((content) => inWords(content, 'min')),
    readtime_with_seconds: fromPackage((content) => new PyTuple(Object.values(packageTime(content)))),
    readtime_string_with_seconds: fromPackage((content) => `${inWords(content, 'min')}, ${inWords(content, 'sec')}`),
  },
};

import { basename, join } from 'pathe';
import { createHash } from '../../../../core/hash.ts';
import { normalizeNewlines } from '../../../../core/lines.ts';
import type { Notice } from '../../../../core/notice.ts';
import { PyDict, str, truthy, type Value } from '../../../../python/index.ts';
import { safeOutputPath } from '../../settings/address.ts';
import { itemsOf } from '../../settings/settings.ts';
import type { SiteSetup } from '../../setup/setup.ts';
import { assetSetting, type Bundle } from './bundle.ts';
import { isCompiler, REWRITES_ADDRESSES, rewriteAddresses, skippedFilterNotice } from './filters.ts';
import { bundleError, findSources, readSource, type Source } from './sources.ts';

const VERSION = '%(version)s';
const IS_ADDRESS = /^(?:[a-z][a-z\d+.-]+:)?\/\//i;

/** One turn of the `assets` tag's body. */
export interface Asset {
  readonly url: string;
  readonly integrity: string | null;
}

const md5 = (text: string): string => createHash('md5').update(text).digest('hex');

/** Turns one bundle into files of the site, and says what it had to leave undone. */
export class Bundler {
  readonly notices: Notice[] = [];
  private readonly config: PyDict;

  constructor(private readonly setup: SiteSetup) {
    const rows = setup.settings.list(assetSetting(setup.settings, 'CONFIG')).map((row) => itemsOf(row) ?? []);
    this.config = new PyDict(rows.map(([name = '', value = null]) => [str(name).toLowerCase(), value]));
  }

  assetsOf(bundle: Bundle, outerFilters: readonly string[] = [], outerDebug = this.siteDebug): Asset[] {
    const filters = [...bundle.filters, ...outerFilters];
    const debug = debugLevel(outerDebug, bundle.debug ?? (filters.some(isCompiler) ? 'merge' : null));
    const holdsFiles = bundle.contents.some((item) => typeof item === 'string');
    if (debug !== true && (bundle.output || (holdsFiles && bundle.filters.length > 0))) {
      return this.joined(bundle, filters, debug === false);
    }
    return bundle.contents.flatMap((item) => {
      if (typeof item !== 'string') return this.assetsOf(item, filters, debug);
      if (IS_ADDRESS.test(item)) return { url: item, integrity: null };
      return findSources(this.setup, item).map((source) => this.copied(source));
    });
  }

  private get siteDebug(): Value {
    const { settings } = this.setup;
    const debug = settings.known(assetSetting(settings, 'DEBUG')) ?? false;
    return debug === 'merge' ? debug : truthy(debug);
  }

  private copied(source: Source): Asset {
    const name = `webassets-external/${md5(source.path)}_${basename(source.path)}`;
    return this.publish(source.path, name, readSource(this.setup, source));
  }

  private joined(bundle: Bundle, filters: readonly string[], minifies: boolean): Asset[] {
    const { output } = bundle;
    if (!output) throw bundleError('A bundle with filters needs an output, such as output="css/all.css"');
    const parts = partsOf(bundle, filters);
    for (const filter of new Set(parts.flatMap((part) => part.filters))) {
      const isWanted = minifies || isCompiler(filter);
      if (isWanted && filter !== REWRITES_ADDRESSES) this.notices.push(skippedFilterNotice(filter, output));
    }
    const remote = parts.filter(({ name }) => IS_ADDRESS.test(name));
    for (const { name } of remote) {
      const message = `Preen downloads nothing, so ${name} is linked beside ${output} instead of being part of it.`;
      this.notices.push({ code: 'remote-asset', severity: 'info', message });
    }
    const texts = parts.filter((part) => !remote.includes(part)).flatMap((part) => this.textsOf(part, output));
    if (texts.length + remote.length === 0) throw bundleError(`The bundle ${output} has no files`);
    const text = texts.join('\n');
    const version = md5(text).slice(0, 8);
    const { url, integrity } = this.publish(output, output.replaceAll(VERSION, version), text);
    const expires = truthy(this.config.get('url_expire') ?? !output.includes(VERSION));
    const links = remote.map(({ name }) => ({ url: name, integrity: null }));
    return [...links, { url: expires ? `${url}?${version}` : url, integrity }];
  }

  private textsOf({ name, filters }: Part, output: string): string[] {
    return findSources(this.setup, name)
      .filter((source) => source.name === name || source.name !== output)
      .map((source) => {
        const text = normalizeNewlines(readSource(this.setup, source));
        return filters.includes(REWRITES_ADDRESSES) ? rewriteAddresses(text, source.name, output) : text;
      });
  }

  private publish(key: string, name: string, text: string): Asset {
    const { settings, requested, outputFolder } = this.setup;
    const folder = settings.text('THEME_STATIC_DIR') || '.';
    const outputPath = name.startsWith('/') ? undefined : safeOutputPath(join(outputFolder, folder, name));
    if (outputPath === undefined) throw bundleError(`${name} lies outside the output folder`);
    requested.routes.set(join(outputFolder, folder, key), {
      type: 'generated',
      outputPath,
      generate: () => text,
    });
    return { url: `${folder}/${name}`, integrity: `sha384-${createHash('sha384').update(text).digest('base64')}` };
  }
}

interface Part {
  readonly name: string;
  readonly filters: readonly string[];
}

function partsOf({ contents }: Bundle, filters: readonly string[]): Part[] {
  return contents.flatMap((item) =>
    typeof item === 'string' ? { name: item, filters } : partsOf(item, [...item.filters, ...filters]),
  );
}

/** A bundle can ask for less debugging than what encloses it, never for more. */
function debugLevel(outer: Value, own: Value): Value {
  const levels: Value[] = [false, 'merge', true];
  return levels.includes(own) && levels.indexOf(own) < levels.indexOf(outer) ? own : outer;
}

import { join, parse } from 'pathe';
import type { Analysis } from '../analysis/index.ts';
import { assetPath } from '../core/assets.ts';
import { isDirectory, isInside } from '../core/files.ts';
import { InputError } from '../core/notice.ts';
import { readText } from '../core/text.ts';
import { pageKinds } from '../frameworks/pelican/description/pages.ts';
import { asPelican } from '../frameworks/pelican/project/pelican-project.ts';
import type { SiteSetup } from '../frameworks/pelican/setup/setup.ts';
import { Environment } from '../jinja/index.ts';
import { blocksOffered, mainBlock, parentFor } from './frame.ts';

export interface NewSource {
  readonly path: string;
  readonly text: string;
}

export interface MissingTemplate {
  readonly name: string;
  readonly help: string;
}

const STANDARD_TEMPLATES = [
  { template: 'base', help: 'The frame that all other templates extend.' },
  ...Object.values(pageKinds),
];

function themeSetup({ project }: Analysis): SiteSetup {
  const { root, host } = project;
  const setup = asPelican(project)?.setup;
  const theme = setup?.themeRoot ?? '';
  const isInstalled = isInside(assetPath(), theme) || /\/(site|dist)-packages\//.test(theme);
  if (setup && !isInstalled && isDirectory(host.files, theme)) return setup;
  throw new InputError('There is no theme of your own here. "Preen: New Theme" makes one.', root);
}

/** The standard templates that the theme takes from `simple`. */
export function missingTemplates(analysis: Analysis): MissingTemplate[] {
  const { flavour, settings, templates } = themeSetup(analysis);
  const endings = [...settings.texts('TEMPLATE_EXTENSIONS'), ...flavour.templateExtensions];
  const isOwn = (name: string): boolean => analysis.project.isTemplate(templates.resolve(name) ?? '');
  return STANDARD_TEMPLATES.flatMap(({ template, help }) =>
    !template || endings.some((ending) => isOwn(template + ending)) ? [] : { name: template + endings[0], help },
  );
}

/** Our fallback theme's template, with its parent and blocks changed to those that this theme has. */
function fitToTheme(analysis: Analysis, model: string): string {
  const [, wanted = ''] = /extends "(.*?)"/.exec(model) ?? [];
  const parent = parentFor(analysis, wanted);
  if (!parent) throw new InputError(`The template would extend ${wanted}, which is missing. Add that first.`);
  const offered = blocksOffered(analysis, parent);
  const main = mainBlock(analysis, parent, offered);
  const blocks = new Environment().parse(model).body.flatMap((node) => {
    if (node.type !== 'Block') return [];
    const body = model.slice(node.tags[0].end, node.tags.at(-1)?.start);
    const name = node.name.text === 'content' ? main : node.name.text;
    if (node.name.text === 'content' && !main)
      throw new InputError(
        'This template has no block for a page to fill. Add {% block content %} to it first.',
        parent.path,
      );
    if (!name || !offered.has(name)) return [];
    const holdsTitleElement = name === 'title' && /<title\b/i.test(offered.get(name) ?? '');
    return `{% block ${name} %}${holdsTitleElement ? `<title>${body}</title>` : body}{% endblock %}\n`;
  });
  return [`{% extends "${parent.name}" %}\n`, ...blocks].join('\n');
}

/** A theme's own translations template need not have the macros of simple's. */
function withoutForeignMacros({ project }: Analysis, model: string): string {
  const [, name] = /import "(translations\.\w+)"/.exec(model) ?? [];
  if (!name || !project.isTemplate(project.templates.resolve(name) ?? '')) return model;
  return model
    .replace(/^.*\btranslations\..*\n/gm, '')
    .replace(/\{% block \w+ %\}\s*\{\{ super\(\) \}\}\s*\{% endblock %\}/g, '');
}

function withOwnDelimiters({ project }: Analysis, text: string): string {
  const { blockStart, blockEnd, variableStart, variableEnd } = project.environment.options;
  const own = new Map([
    ['{%', blockStart],
    ['%}', blockEnd],
    ['{{', variableStart],
    ['}}', variableEnd],
  ]);
  return text.replace(/\{[{%]|[%}]\}/g, (delimiter) => own.get(delimiter) ?? delimiter);
}

export function newTemplate(analysis: Analysis, wanted: string): NewSource {
  const { flavour, themeRoot } = themeSetup(analysis);
  const missing = missingTemplates(analysis).map(({ name }) => name);
  const name = missing.find((candidate) => [candidate, parse(candidate).name].includes(wanted));
  if (!name)
    throw new InputError(
      `${wanted} is not among the standard templates that this theme lacks (${missing.join(', ') || 'none'}).`,
    );
  const modelName = parse(name).name + flavour.templateExtensions[0];
  const model =
    readText(analysis.project.host.files, assetPath('fallback', flavour.name, 'templates', modelName))?.text ?? '';
  const text = modelName.startsWith('base.')
    ? `{% extends "!simple/${modelName}" %}\n\n{% block footer %}\n{{ super() }}\n{% endblock %}\n`
    : fitToTheme(analysis, withoutForeignMacros(analysis, model));
  return { path: join(themeRoot, 'templates', name), text: withOwnDelimiters(analysis, text) };
}

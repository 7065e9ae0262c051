import { LineIndex } from '../../../../core/lines.ts';
import type { Notice } from '../../../../core/notice.ts';
import {
  type Expression,
  type Name,
  noteInRender,
  type SourcePlace,
  type TagDefinition,
} from '../../../../jinja/index.ts';
import { PyDict, PyError, repr, type Value } from '../../../../python/index.ts';
import type { SiteSetup } from '../../setup/setup.ts';
import { type Bundle, makeBundle, namedBundles, namesIn } from './bundle.ts';
import { Bundler } from './bundler.ts';
import { bundleError } from './sources.ts';

const BODY_NAMES = ['ASSET_URL', 'ASSET_SRI', 'EXTRA'];
const OPTIONS = ['filters', 'filter', 'output', 'debug', 'depends'];

interface Built {
  /** The values of `BODY_NAMES`, for each run of the body. */
  readonly turns: readonly Value[][];
  readonly notes: readonly Notice[];
}

/** The tag's data holds each expression's option name, or nothing for a file. */
function bundleOf(names: readonly string[], values: readonly Value[], named: ReadonlyMap<string, Bundle>): Bundle {
  const unknown = names.find((name) => name && !OPTIONS.includes(name));
  if (unknown) throw bundleError(`The assets tag has no option '${unknown}'`);
  const files = values.filter((_value, index) => !names[index]).flatMap(namesIn);
  const options = new PyDict(names.map((name, index) => [name, values[index]]));
  return makeBundle(
    files.map((file) => named.get(file) ?? file),
    options,
  );
}

function extraOf({ contents }: Bundle): PyDict {
  return new PyDict(contents.flatMap((item) => (typeof item === 'string' ? [] : [...item.extra.entries()])));
}

function build(setup: SiteSetup, bundle: Bundle, { source, span }: SourcePlace): Built {
  const bundler = new Bundler(setup);
  const turns = bundler.assetsOf(bundle).map(({ url, integrity }) => [url, integrity, extraOf(bundle)]);
  const place = { file: source.path, ...new LineIndex(source.text).positionAt(span.start) };
  setup.requested.notices.push(...bundler.notices.map((notice) => ({ ...notice, ...place })));
  return { turns, notes: bundler.notices };
}

/** A lone theme may name a bundle that only its site defines, which must not cost the preview the page. */
function buildLeniently(setup: SiteSetup, bundle: Bundle, place: SourcePlace): Built {
  try {
    return build(setup, bundle, place);
  } catch (error) {
    if (!(error instanceof PyError) || error.className !== 'BundleError') throw error;
    const message = `${error.message}. The preview leaves this bundle out.`;
    return { turns: [], notes: [{ code: 'missing-asset', severity: 'warning', message }] };
  }
}

/** Rendering the tag is what makes its files, so they are exactly those that some page links to. */
export function assetsTag(setup: SiteSetup): TagDefinition {
  const named = namedBundles(setup.settings);
  const make = setup.plugins.includes('webassets') ? build : buildLeniently;
  return {
    name: 'assets',
    end: 'endassets',
    help: 'Joins style sheets or scripts into one file, whose address is `ASSET_URL` inside the tag.',
    parse(parser) {
      const expressions: Expression[] = [];
      const names: string[] = [];
      while (!parser.atTagEnd() && !parser.failed) {
        names.push(parser.atKeyword() ? parser.identifier('an option').text : '');
        parser.skip('=');
        expressions.push(parser.expression());
        parser.skip(',');
      }
      return { expressions, data: names, body: parser.body('endassets') };
    },
    compile(node, compiler) {
      const evaluators = node.expressions.map((expression) => compiler.expression(expression));
      const targets = BODY_NAMES.map((name): Name => ({ type: 'Name', name, start: node.start, end: node.start }));
      const run = compiler.body(node.body, targets);
      const place = compiler.place(node.tags[0]);
      const built = new WeakMap<object, Map<string, Built>>();
      return (frame) => {
        const values = evaluators.map((evaluate) => evaluate(frame));
        const { edition } = setup.requested;
        const known = built.get(edition) ?? new Map<string, Built>();
        const key = repr(values);
        const result = known.get(key) ?? make(setup, bundleOf(node.data as string[], values, named), place);
        built.set(edition, known.set(key, result));
        frame.render.place = place;
        for (const { code, message } of result.notes) noteInRender(code, message);
        for (const turn of result.turns) run(frame, turn);
      };
    },
  };
}

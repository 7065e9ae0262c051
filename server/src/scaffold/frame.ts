// What a new template can extend and fill in a theme that chose its own names.
import { join, parse } from 'pathe';
import type { Analysis, TemplateDocument } from '../analysis/index.ts';
import { encloses } from '../core/lines.ts';
import type { Block } from '../jinja/index.ts';

/** What themes call the block that holds a page's own part, likeliest first. */
const MAIN_BLOCK_NAMES = ['content', 'main', 'main_content', 'page_content', 'contents', 'body'];

function commonest<Item>(items: readonly Item[]): Item | undefined {
  const count = (item: Item): number => items.filter((other) => other === item).length;
  return items.toSorted((left, right) => count(right) - count(left))[0];
}

/** The theme's own template of that name. A theme without one may have a frame of another name. */
export function parentFor(analysis: Analysis, wanted: string): TemplateDocument | undefined {
  const { project } = analysis;
  const own = analysis.documents().filter(({ path }) => project.isTemplate(path));
  const frames = own.flatMap(
    ({ path }) => analysis.ancestorsOf(path).findLast((ancestor) => project.isTemplate(ancestor.path)) ?? [],
  );
  const stemOf = (name: string): string => join(parse(name).dir, parse(name).name);
  return (
    own.find(({ name }) => stemOf(name) === stemOf(wanted)) ??
    (stemOf(wanted) === 'base' ? commonest(frames) : undefined) ??
    analysis.document(project.templates.resolve(wanted) ?? '')
  );
}

/** The blocks that a child of `parent` can fill and have shown, each with the text of its nearest definition. */
export function blocksOffered(analysis: Analysis, parent: TemplateDocument): Map<string, string> {
  const offered = new Map<string, string>();
  for (const [depth, { path, text }] of [parent, ...analysis.ancestorsOf(parent.path)].reverse().entries()) {
    const blocks = [...analysis.blocksOf(path)];
    const overrides = blocks.filter(([name]) => depth === 0 || offered.has(name));
    for (const [name, { start, end }] of overrides) {
      const replaced = /\bsuper\(/.test(text.slice(start, end)) ? undefined : offered.get(name);
      for (const [inner, source] of offered) if (replaced?.includes(source)) offered.delete(inner);
    }
    for (const [name, block] of blocks) {
      if (overrides.some(([, outer]) => encloses(outer, block))) offered.set(name, text.slice(block.start, block.end));
    }
  }
  return offered;
}

/** The block that the theme's pages write most into, unless the parent has `content`. */
export function mainBlock(
  analysis: Analysis,
  parent: TemplateDocument,
  offered: ReadonlyMap<string, string>,
): string | undefined {
  if (offered.has('content')) return 'content';
  const size = ({ start, end }: Block): number => end - start;
  const largest = analysis
    .descendantsOf((analysis.ancestorsOf(parent.path).at(-1) ?? parent).path)
    .filter(({ path }) => analysis.project.isTemplate(path))
    .flatMap(
      ({ path }) =>
        [...analysis.blocksOf(path)]
          .filter(([name]) => offered.has(name))
          .sort(([, left], [, right]) => size(right) - size(left))[0]?.[0] ?? [],
    );
  return commonest(largest) ?? MAIN_BLOCK_NAMES.find((name) => offered.has(name));
}

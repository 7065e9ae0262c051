import { basename, join } from 'pathe';
import { isInside } from '../../core/files.ts';
import { type AnyNode, type Block, walk } from '../../jinja/index.ts';
import type { TemplateDocument } from '../model.ts';
import { closest, didYouMean } from '../names/spelling.ts';
import { defineRule } from '../rule.ts';
import type { Snapshot } from '../snapshot.ts';
import { blocksIn, nodesOf } from '../templates/documents.ts';
import type { TemplateGraph } from '../templates/graph.ts';
import { dottedPath } from '../templates/syntax.ts';

/** The blocks that a template or block places or calls through `self`, and `super` if it calls that. */
function placedBy(root: AnyNode): string[] {
  const names: string[] = [];
  walk(root, (node) => {
    const path = node.type === 'Name' || node.type === 'Attribute' || node.type === 'Subscript' ? dottedPath(node) : '';
    if (path === 'super' || path?.startsWith('self.')) names.push(path.replace('self.', ''));
    if (node.type !== 'Block' || node === root) return undefined;
    names.push(node.name.text);
    return false;
  });
  return names;
}

/** The names of the blocks that appear when the first of these templates is rendered. */
function shownNames(chain: readonly TemplateDocument[]): Set<string> {
  const tables = chain.map(blocksIn);
  const fromMacros = chain.flatMap((document) => nodesOf(document, 'Macro').flatMap(placedBy));
  const shown = new Set([...placedBy(chain[chain.length - 1].tree), ...fromMacros]);
  for (const name of shown) {
    for (const block of tables.flatMap((table) => table.get(name) ?? [])) {
      const placed = placedBy(block);
      for (const inner of placed) shown.add(inner);
      if (!placed.includes('super')) break;
    }
  }
  return shown;
}

/** The template and its parents, where each has one certain parent or none and compiles. */
function certainChain(document: TemplateDocument, graph: TemplateGraph): TemplateDocument[] | undefined {
  const chain = [document, ...graph.ancestorsOf(document.path)];
  const isCertain = chain.every((link, index) => {
    const parents = nodesOf(link, 'Extends');
    if (link.tree.errors.some(({ kind }) => kind !== 'unknown-tag')) return false;
    if (index === chain.length - 1) return parents.length === 0;
    return parents.length === 1 && parents[0].template.type === 'Literal' && link.tree.body.includes(parents[0]);
  });
  return isCertain && chain.length > 1 ? chain : undefined;
}

/** Installed templates may be older than those that the user's are written for. */
function inLatestRelease(document: TemplateDocument, { project, graph }: Snapshot): TemplateDocument {
  if (project.isTemplate(document.path)) return document;
  const folder = project.templates.roots.find(
    (root) => root.latestRelease && isInside(root.folder, document.path),
  )?.latestRelease;
  return (folder && graph.document(join(folder, basename(document.path)))) || document;
}

function reason({ name: { text } }: Block, [, ...parents]: readonly TemplateDocument[], graph: TemplateGraph): string {
  const has = (other: TemplateDocument): boolean => blocksIn(other).has(text);
  const partial = parents.flatMap(({ path }) => graph.reachedFrom(path, ['include'])).find(has);
  if (partial) return `${partial.name} has one, but blocks of an included template cannot be overridden.`;
  const holder = parents.find(has);
  return holder
    ? `${holder.name} has one, but in a place that is not shown either.`
    : `${parents[0].name} has no block of this name.`;
}

export const blockNotShown = defineRule({
  code: 'block-not-shown',
  severity: 'warning',
  summary: 'A child template fills a block that none of its parents shows.',
  details: 'For an empty block it is a hint.',
  example: "{% extends 'base.html' %}\n{% block contnet %}…{% endblock %}",
  visit: ({ snapshot, document, report, sourceText }) => ({
    Template(tree) {
      const { graph } = snapshot;
      const chain = certainChain(document, graph);
      if (!chain) return;
      const chains = [
        chain,
        ...graph.descendantsOf(document.path).map((child) => [child, ...graph.ancestorsOf(child.path)]),
      ];
      const current = chain.map((link) => inLatestRelease(link, snapshot));
      const shown = new Set([...chains, current].flatMap((links) => [...shownNames(links)]));
      const blocks = blocksIn(document);
      for (const block of placedBy(tree).flatMap((name) => (shown.has(name) ? [] : (blocks.get(name) ?? [])))) {
        const { name, endName } = block;
        const meant = closest(
          name.text,
          [...shown].filter((other) => other !== 'super' && !blocks.has(other)),
        );
        const { question, fix } = didYouMean(name, meant);
        const edits = [name, endName].flatMap((span) =>
          span && meant ? [{ start: span.start, end: span.end, text: meant }] : [],
        );
        const isEmpty = block.body.every((node) => /^(\W*super\W*|\s*)$/.test(sourceText(node)));
        report(name, `The block '${name.text}' is never shown: ${reason(block, chain, graph)}${question}`, {
          fix: fix && { ...fix, edits },
          severity: isEmpty ? 'hint' : 'warning',
        });
      }
    },
  }),
});

import type { TemplateDocument } from '../../../analysis/model.ts';
import type { Need } from '../../../analysis/names/needs.ts';
import { firstOfEach, mayBeSupplied, needsIn } from '../../../analysis/names/needs.ts';
import type { RuleContext, Visitors } from '../../../analysis/rule.ts';
import type { Snapshot } from '../../../analysis/snapshot.ts';
import { nodesOf } from '../../../analysis/templates/documents.ts';
import type { Span } from '../../../core/lines.ts';
import type { Attribute } from '../../../jinja/index.ts';
import { optionsOf } from '../../../types/index.ts';
import { GETTEXT_SUPPLIER, pluginWith } from '../project/suppliers.ts';
import { isContentType } from '../project/vocabulary.ts';
import { siteOf } from './site-of.ts';

function needOf(snapshot: Snapshot, name: string, span: Span, supplier: string): Need {
  return {
    kind: 'global',
    name,
    span,
    supplier,
    stopsCompiling: false,
    isExcused: mayBeSupplied(snapshot.project, 'global'),
  };
}

function variableNeeds(snapshot: Snapshot, document: TemplateDocument): Need[] {
  const { suppliers, setup } = siteOf(snapshot);
  return nodesOf(document, 'Name').flatMap((node): Need[] => {
    const { name } = node;
    const supplier = suppliers.supplierOf('global', name);
    if (!supplier) return [];
    const plugin = pluginWith('variables', name);
    const facts = snapshot.inference.factsFor(document.path);
    const isUsed = plugin ? facts.about(node).relied.has(node) : facts.about(node).unguarded.has(node);
    if (!isUsed || facts.variableOf(node) || snapshot.project.isSuppliedByUser('global', name)) return [];
    if (setup.missingPlugins.some((enabled) => enabled.endsWith(plugin ?? 'i18n_subsites'))) return [];
    return [needOf(snapshot, name, node, supplier)];
  });
}

function attributeNeeds(snapshot: Snapshot, document: TemplateDocument): Need[] {
  const pluginOf = ({ name }: Attribute): string | undefined => pluginWith('article', name.text);
  const uses = nodesOf(document, 'Attribute').filter(pluginOf);
  if (uses.length === 0) return [];
  const facts = snapshot.inference.factsFor(document.path);
  // A test for one of a plugin's attributes stands for all of them.
  const tested = new Set(uses.filter((node) => !facts.about(node).unguarded.has(node)).map(pluginOf));
  return uses.flatMap((node): Need[] => {
    if (tested.has(pluginOf(node)) || !facts.about(node).relied.has(node)) return [];
    const owners = optionsOf(facts.typeOf(node.object)).filter(isContentType);
    const isMissing = owners.length > 0 && owners.every((owner) => !snapshot.members.find(owner, node.name.text));
    return isMissing ? [needOf(snapshot, node.name.text, node.name, `the ${pluginOf(node)} plugin`)] : [];
  });
}

export function pluginAndGettextNeeds(snapshot: Snapshot, document: TemplateDocument): Need[] {
  return [...variableNeeds(snapshot, document), ...attributeNeeds(snapshot, document)];
}

/** The visitor of the rules for these needs: one report in each file for each supplier. */
export function reportUnsupplied(source: 'gettext' | 'plugin', { snapshot, document, report }: RuleContext): Visitors {
  const isReported = ({ kind, supplier, isExcused }: Need): boolean =>
    kind === 'global' && !isExcused && (supplier === GETTEXT_SUPPLIER) === (source === 'gettext');
  return {
    Template() {
      for (const { span, name, supplier } of firstOfEach(needsIn(snapshot, document).filter(isReported))) {
        report(span, `'${name}' is undefined on this site. It needs ${supplier}.`);
      }
    },
  };
}

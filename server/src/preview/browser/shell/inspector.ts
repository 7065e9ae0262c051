import { editorLink, type Inspection, type LabelledPlace, type Remark } from '../../messages.ts';
import { byId, element } from '../dom.ts';
import { VariableTree } from './variable-tree.ts';

const LISTS = ['standIns', 'notices', 'undefinedNames', 'templates', 'blocks'] as const;

/** Shows what is known about the page: in the inspector, the status bar and the stand-ins' notice. */
export class InspectorPanel {
  private readonly variables = new VariableTree(byId('variable-tree'));
  private readonly section = byId<HTMLDetailsElement>('variables');
  private address = '';

  constructor(private readonly onOpen: (place: LabelledPlace) => void) {
    this.section.addEventListener('toggle', () => this.showVariables());
  }

  setVisible(isVisible: boolean): void {
    byId('inspector').hidden = !isVisible;
    this.showVariables();
  }

  show(address: string, inspection: Inspection | undefined): void {
    this.address = address;
    for (const name of LISTS) this.showList(byId(name), inspection?.[name] ?? []);
    const { milliseconds = 0, failed, warnings = [], standIns = [], notices = [] } = inspection ?? {};
    const time = inspection ? `Rendered in ${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms` : '';
    byId('time').textContent = failed ? 'This page fails' : time;
    byId('time').classList.toggle('failed', failed === true);
    byId('notice').hidden = warnings.length === 0;
    byId('notice-text').textContent =
      warnings.length > 1 ? `${warnings[0]} (and ${warnings.length - 1} more)` : warnings[0];
    byId('badge').textContent = `${standIns.length + notices.length || ''}`;
    this.showVariables();
  }

  private showVariables(): void {
    if (this.section.open && !byId('inspector').hidden) this.variables.show(this.address);
  }

  private showList(section: HTMLElement, remarks: readonly Remark[]): void {
    const [summary, shown] = section.children;
    const list = element('ul', {}, ...remarks.map((remark) => this.rowOf(remark)));
    section.hidden = remarks.length === 0;
    summary.setAttribute('data-count', `${remarks.length}`);
    // Replacing an equal list would take the focus from it.
    if (!list.isEqualNode(shown)) shown.replaceWith(list);
  }

  private rowOf({ text, places }: Remark): HTMLElement {
    const links = places.map((place) => {
      const link = element('a', { href: editorLink(place) }, place.label);
      link.addEventListener('click', (event) => {
        event.preventDefault();
        this.onOpen(place);
      });
      return link;
    });
    return element('li', { class: 'remark' }, text !== '' && element('span', {}, text), ...links);
  }
}

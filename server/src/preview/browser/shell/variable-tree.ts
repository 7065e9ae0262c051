import type { VariableEntry } from '../../messages.ts';
import { element } from '../dom.ts';
import { ask } from './server.ts';

/** A page's variables. A branch is fetched when it is opened, and is open again after an edit. */
export class VariableTree {
  private readonly opened = new Set<string>();
  private address = '';
  private showings = 0;

  constructor(private readonly container: HTMLElement) {}

  async show(address: string): Promise<void> {
    this.address = address;
    const showing = ++this.showings;
    const list = await this.listAt([]);
    if (showing === this.showings && !list.isEqualNode(this.container.firstChild)) this.container.replaceChildren(list);
  }

  private async listAt(trail: readonly string[]): Promise<HTMLElement> {
    const entries = (await ask('variables', [['address', this.address], ...trail.map((key) => ['trail', key])])) ?? [];
    const rows = await Promise.all(entries.map((entry) => this.rowOf(entry, [...trail, entry.name])));
    return element('ul', {}, ...rows.map((row) => element('li', {}, row)));
  }

  private async rowOf({ name, type, summary, hasChildren }: VariableEntry, trail: string[]): Promise<HTMLElement> {
    const parts = [element('b', {}, name), element('bdi', { title: summary }, summary), element('small', {}, type)];
    if (!hasChildren) return element('div', { class: 'variable' }, ...parts);
    const key = JSON.stringify(trail);
    const branch = element('details', {}, element('summary', { class: 'variable' }, ...parts));
    branch.open = this.opened.has(key);
    if (branch.open) branch.append(await this.listAt(trail));
    branch.addEventListener('toggle', async () => {
      if (!branch.open) this.opened.delete(key);
      else this.opened.add(key);
      if (!branch.open || branch.childElementCount > 1) return;
      const list = await this.listAt(trail);
      if (branch.childElementCount === 1) branch.append(list);
    });
    return branch;
  }
}

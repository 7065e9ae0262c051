import type { PageGroup } from '../../messages.ts';
import { byId, element } from '../dom.ts';
import { ask } from './server.ts';

const KEY_STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
]);

function groupElement({ label, count, pages }: PageGroup): HTMLElement {
  const options = pages.map(({ address, title, path }) =>
    element(
      'div',
      { role: 'option', 'data-address': address },
      element('bdi', {}, title),
      element('small', {}, `/${path}`),
    ),
  );
  const tally = count > pages.length ? `${pages.length} of ${count}` : `${count}`;
  const heading = element('div', { class: 'group-label', 'aria-hidden': 'true' }, label, element('small', {}, tally));
  return element('div', { role: 'group', 'aria-label': label }, heading, ...options);
}

/** The searchable list of pages. The server searches, as a site may have many thousands. */
export class PagePicker {
  private readonly dialog = byId<HTMLDialogElement>('picker');
  private readonly search = byId<HTMLInputElement>('search');
  private options: HTMLElement[] = [];
  private active = 0;
  private filling = Promise.resolve();

  constructor(private readonly onPick: (address: string) => void) {
    this.search.addEventListener('input', () => this.refill());
    this.search.addEventListener('keydown', (event) => this.press(event));
    this.dialog.addEventListener('click', ({ target }) => {
      if (target === this.dialog) this.dialog.close();
      else this.pick((target as Element).closest<HTMLElement>('[role=option]'));
    });
  }

  open(current: string): void {
    this.search.value = '';
    this.dialog.showModal();
    this.refill(current);
  }

  private refill(current?: string): void {
    this.filling = this.fill(this.search.value, current);
  }

  private async fill(search: string, current: string | undefined): Promise<void> {
    const groups = (await ask('pages', { search })) ?? [];
    if (search !== this.search.value) return;
    const list = byId('pages');
    list.replaceChildren(...groups.map(groupElement));
    byId('no-pages').hidden = groups.length > 0;
    this.options = [...list.querySelectorAll<HTMLElement>('[role=option]')];
    for (const [index, option] of this.options.entries()) option.id = `page-${index}`;
    this.activate(this.options.findIndex(({ dataset }) => dataset.address === current));
  }

  private activate(index: number): void {
    this.options[this.active]?.removeAttribute('aria-selected');
    this.active = Math.max(0, Math.min(index, this.options.length - 1));
    const option = this.options.at(this.active);
    option?.setAttribute('aria-selected', 'true');
    option?.scrollIntoView({ block: 'nearest' });
    this.search.setAttribute('aria-activedescendant', option?.id ?? '');
  }

  private async press(event: KeyboardEvent): Promise<void> {
    const step = KEY_STEPS.get(event.key);
    if (step === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    await this.filling;
    if (step === undefined) this.pick(this.options[this.active]);
    else this.activate(this.active + step);
  }

  /** A path that was typed in full is opened even when no page has it, which is how to see the 404 page. */
  private pick(option: HTMLElement | null | undefined): void {
    const typed = option === undefined && this.search.value.startsWith('/') ? this.search.value.slice(1) : undefined;
    const address = option?.dataset.address ?? typed;
    if (address === undefined) return;
    this.dialog.close();
    this.onPick(address);
  }
}

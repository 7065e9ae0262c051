import { type Box, type Cursor, editorLink, type LabelledPlace } from '../../messages.ts';
import { shell, tellShell } from './context.ts';
import { loadSources, PageSources } from './sources.ts';

const MOST_BOXES = 300;

export function openPlace(place: LabelledPlace): void {
  if (shell) tellShell({ type: 'open', place });
  else location.href = editorLink(place);
}

function visibleBoxes(elements: readonly Element[]): Box[] {
  return elements
    .map((element) => element.getBoundingClientRect())
    .filter(({ top, bottom }) => bottom >= 0 && top <= innerHeight)
    .slice(0, MOST_BOXES)
    .map(({ left, top, width, height }) => ({ left, top, width, height }));
}

/** Leads from elements to their source and back. The shell draws the outlines, so the page is only ever read. */
export class Inspector {
  private isOn = false;
  private cursor?: Cursor;
  private hovered?: Element;
  private loading?: Promise<PageSources>;
  private sources = new PageSources();

  constructor() {
    addEventListener('click', (event) => this.click(event), true);
    addEventListener('mousemove', ({ target, altKey }) => this.hover(this.isOn || altKey ? target : null), true);
    addEventListener('focusin', ({ target }) => this.hover(this.isOn ? target : null), true);
    addEventListener('mouseout', ({ relatedTarget }) => relatedTarget === null && this.hover(null), true);
    addEventListener('keyup', ({ key }) => key === 'Alt' && !this.isOn && this.hover(null), true);
    addEventListener(
      'keydown',
      ({ key }) => key === 'Escape' && this.isOn && tellShell({ type: 'stopInspecting' }),
      true,
    );
    for (const type of ['scroll', 'resize', 'load']) addEventListener(type, () => this.outline(), true);
    // The window does not hear of a picture or stylesheet that has loaded and moved things.
    document.addEventListener('load', () => this.outline(), true);
  }

  toggle(isOn: boolean): void {
    this.isOn = isOn;
    this.hover(null);
  }

  async moveCursor(cursor: Cursor | undefined): Promise<void> {
    this.cursor = cursor;
    const produced = cursor?.reveal ? (await this.currentSources()).producedBy(cursor) : [];
    if (visibleBoxes(produced).length === 0) produced[0]?.scrollIntoView({ block: 'center' });
    await this.outline(true);
  }

  pageChanged(): void {
    this.loading = undefined;
    this.outline();
  }

  private currentSources(): Promise<PageSources> {
    this.loading ??= loadSources().then((sources) => {
      this.sources = sources ?? this.sources;
      return this.sources;
    });
    return this.loading;
  }

  private hover(target: EventTarget | null): void {
    const hovered = target instanceof Element ? target : undefined;
    if (hovered === this.hovered) return;
    this.hovered = hovered;
    this.outline(true);
  }

  private async click(event: MouseEvent): Promise<void> {
    const { target, altKey } = event;
    const isOurs =
      target instanceof Element && (target.matches('preen-overlay') || target.closest('[data-preen-place]'));
    if (!(this.isOn || altKey) || !(target instanceof Element) || isOurs) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const [, place] = (await this.currentSources()).writerOf(target) ?? [];
    if (place) openPlace(place);
  }

  private async outline(mayClear = false): Promise<void> {
    if (!shell || !(this.hovered || this.cursor || mayClear)) return;
    const sources = this.hovered || this.cursor ? await this.currentSources() : this.sources;
    const [writer, place] = sources.writerOf(this.hovered ?? null) ?? [];
    const atCursor = (): Element[] => (this.cursor ? sources.producedBy(this.cursor) : []);
    const elements = writer ? [writer] : atCursor();
    tellShell({ type: 'outline', boxes: visibleBoxes(elements), label: place?.label });
  }
}

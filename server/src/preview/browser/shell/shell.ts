import {
  type Cursor,
  type Inspection,
  type LiveEvent,
  type PageToShell,
  RAW_QUERY,
  type ViewState,
} from '../../messages.ts';
import { byId } from '../dom.ts';
import type { ChoiceSwitches } from './choices.ts';
import { PageFrame } from './frame.ts';
import { History } from './history.ts';
import { host } from './host.ts';
import { InspectorPanel } from './inspector.ts';
import { PagePicker } from './picker.ts';
import { ask } from './server.ts';
import { onPress, showPressed, widthButtons } from './toolbar.ts';

/** Looking for themes and languages reads folders, so it waits for a pause in the typing. */
const QUIET_TIME = 1000;

function readable(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** Joins the toolbar, the frame and the inspector. */
export class Shell {
  private readonly frame: PageFrame;
  private readonly history = new History();
  private readonly inspector = new InspectorPanel(host.openPlace);
  private inspection?: Inspection;
  private isInspecting = false;
  private cursor?: Cursor;
  /** Set from asking for a page until it arrives, under that address or one that it was redirected to. */
  private expected?: { scrollTop: number };
  private quietTimer?: number;

  constructor(
    private view: ViewState,
    private readonly switches: ChoiceSwitches,
    isIsolated: boolean,
  ) {
    this.frame = new PageFrame(isIsolated, (message) => this.hearPage(message));
    this.connectButtons();
    this.change({});
  }

  private get address(): string {
    return this.history.current?.address ?? '';
  }

  go(address: string): void {
    this.history.visit(address);
    this.load();
  }

  /** Goes to a page that uses the file, unless the panel is pinned or already shows one. */
  async follow(file: string): Promise<void> {
    const address = this.view.pinned ? undefined : await ask('follow', { file, address: this.address });
    if (address !== undefined && address !== this.address) this.go(address);
  }

  moveCursor(cursor: Cursor | undefined): void {
    this.frame.tell({ type: 'cursor', cursor });
    this.cursor = cursor && { ...cursor, reveal: false };
  }

  async hearServer(event: LiveEvent): Promise<void> {
    clearTimeout(this.quietTimer);
    if (event.type === 'changed') {
      this.frame.tell({ type: 'live', event });
      this.quietTimer = setTimeout(() => this.switches.refresh(), QUIET_TIME);
      return this.describePage();
    }
    const { address, inspection } = this;
    const [nearest] = await Promise.all([
      ask('nearest', { address, template: inspection?.template ?? '' }),
      this.switches.refresh(),
    ]);
    // Loading an address with a fragment again would only scroll.
    if (nearest !== undefined && address === this.address) this.go(nearest.split('#')[0]);
  }

  private connectButtons(): void {
    const picker = new PagePicker((address) => this.go(address));
    onPress('back', () => this.move(-1));
    onPress('forward', () => this.move(1));
    onPress('reload', () => this.switches.send());
    onPress('location', () => picker.open(this.address));
    onPress('inspect', () => this.setInspecting(!this.isInspecting));
    onPress('pin', () => this.change({ pinned: !this.view.pinned }));
    onPress('raw', () => this.go(this.address.split(/[?#]/)[0] + (this.isRaw ? '' : `?${RAW_QUERY}`)));
    onPress('toggle-inspector', () => this.change({ inspector: !this.view.inspector }));
    onPress('notice-details', () => this.change({ inspector: true }));
    onPress('browser', () => host.openPage(this.address));
    for (const button of widthButtons()) {
      const width = Number(button.dataset.width);
      button.addEventListener('click', () => this.change({ width: width === this.view.width ? undefined : width }));
    }
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.setInspecting(false));
  }

  private get isRaw(): boolean {
    return this.address.includes(`?${RAW_QUERY}`);
  }

  private change(changes: ViewState): void {
    this.view = { ...this.view, ...changes, choices: this.switches.choices };
    const { width, pinned = false, inspector = false } = this.view;
    for (const button of widthButtons()) showPressed(button, Number(button.dataset.width) === width);
    showPressed(byId('pin'), pinned);
    showPressed(byId('toggle-inspector'), inspector);
    if (inspector === byId('inspector').hidden) this.inspector.setVisible(inspector);
    this.frame.resize(width);
    host.remember(this.view);
  }

  private setInspecting(isOn: boolean): void {
    this.isInspecting = isOn;
    showPressed(byId('inspect'), isOn);
    this.frame.tell({ type: 'inspect', on: isOn });
  }

  private move(steps: number): void {
    if (!this.history.canMove(steps)) return;
    this.history.move(steps);
    this.load();
  }

  private load(): void {
    this.expected = { scrollTop: this.history.current?.scrollTop ?? 0 };
    this.frame.load(this.address);
    this.showAddress();
  }

  private hearPage(message: PageToShell): void {
    const { current } = this.history;
    if (message.type === 'arrived') this.greet(String(message.address));
    else if (message.type === 'leaving') this.expect(String(message.address));
    else if (message.type === 'moved') this.rename(String(message.address));
    else if (message.type === 'scrolled' && current && !this.expected) current.scrollTop = message.top;
    else if (message.type === 'outline') this.frame.outline(message.boxes, message.label);
    else if (message.type === 'stopInspecting') this.setInspecting(false);
    else if (message.type === 'open') host.openPlace(message.place);
    else if (message.type === 'external') host.openExternal(String(message.url));
  }

  /** A link may lead to a feed or a picture, which has no script to say that it has arrived. */
  private expect(address: string): void {
    if (address !== this.address) this.expected = { scrollTop: 0 };
    this.history.visit(address);
    this.frame.outline([]);
    this.showAddress();
  }

  private rename(address: string): void {
    if (this.history.current) this.history.current.address = address;
    this.showAddress();
  }

  private greet(address: string): void {
    const { expected, history } = this;
    this.expected = undefined;
    if (expected && history.current) history.current.address = address;
    else history.visit(address);
    if (expected?.scrollTop) this.frame.tell({ type: 'scroll', top: expected.scrollTop });
    this.frame.tell({ type: 'inspect', on: this.isInspecting });
    this.moveCursor(this.cursor);
    if (address !== this.view.address) this.showAddress();
  }

  private showAddress(): void {
    // Not `disabled`, which would drop the keyboard's focus at the end of the history.
    byId('back').setAttribute('aria-disabled', `${!this.history.canMove(-1)}`);
    byId('forward').setAttribute('aria-disabled', `${!this.history.canMove(1)}`);
    byId('path').textContent = `/${readable(this.address)}`;
    showPressed(byId('raw'), this.isRaw);
    this.change({ address: this.address });
    this.describePage();
  }

  private async describePage(): Promise<void> {
    const { address } = this;
    const inspection = await ask('inspection', { address });
    if (address !== this.address) return;
    this.inspection = inspection;
    this.inspector.show(address, inspection);
    byId('title').textContent = inspection?.title ?? '';
    byId('raw').hidden = !inspection?.isGemtext;
  }
}

import { type Box, ISOLATED_PERMISSIONS, PAGE_FRAME_NAME, type PageToShell, type ShellToPage } from '../../messages.ts';
import { byId, element } from '../dom.ts';
import { root } from './server.ts';

const LABEL_HEIGHT = 22;

function outlineOf({ left, top, width, height }: Box): HTMLElement {
  const outline = element('div', { class: 'outline' });
  Object.assign(outline.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
  return outline;
}

/** The frame that shows the site, at a chosen width, with outlines drawn above it. */
export class PageFrame {
  private readonly frame = element('iframe', { name: PAGE_FRAME_NAME, title: 'The previewed page' });
  private width?: number;

  /** The page can open no window and steer none but its own. `isIsolated` also takes its origin away. */
  constructor(isIsolated: boolean, onMessage: (message: PageToShell) => void) {
    this.frame.setAttribute('sandbox', isIsolated ? ISOLATED_PERMISSIONS : `${ISOLATED_PERMISSIONS} allow-same-origin`);
    byId('device').prepend(this.frame);
    addEventListener('message', ({ source, data }) => {
      if (source === this.frame.contentWindow && typeof data?.type === 'string') onMessage(data);
    });
    new ResizeObserver(() => this.resize(this.width)).observe(byId('stage'));
  }

  load(address: string): void {
    const { href } = new URL(root + address);
    this.outline([]);
    this.frame.contentWindow?.location.replace(href.startsWith(root) ? href : root);
  }

  tell(message: ShellToPage): void {
    // An isolated page has no origin to name.
    this.frame.contentWindow?.postMessage(message, '*');
  }

  /** A width that does not fit is scaled down, so that the page still lays itself out at that width. */
  resize(width: number | undefined): void {
    this.width = width;
    const { clientWidth, clientHeight } = byId('stage');
    const shownWidth = width ?? clientWidth;
    const scale = Math.min(1, clientWidth / shownWidth) || 1;
    const { style } = byId('device');
    style.width = width ? `${width}px` : '100%';
    style.height = width ? `${clientHeight / scale}px` : '100%';
    style.left = `${(clientWidth - shownWidth * scale) / 2}px`;
    style.setProperty('--scale', `${scale}`);
    byId('size').textContent = width ? `${width} px${scale < 1 ? ` at ${Math.round(scale * 100)}%` : ''}` : '';
  }

  outline(boxes: readonly Box[], label?: string): void {
    const outlines = boxes.map(outlineOf);
    if (label && boxes.length > 0) {
      const [{ top, left }] = boxes;
      const tag = element('span', { class: 'outline-label' }, label);
      Object.assign(tag.style, { top: `${Math.max(top - LABEL_HEIGHT, 0)}px`, left: `${Math.max(left, 0)}px` });
      outlines.push(tag);
    }
    byId('outlines').replaceChildren(...outlines);
  }
}

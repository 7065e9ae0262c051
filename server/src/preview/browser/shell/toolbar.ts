import { byId } from '../dom.ts';

const END_KEYS = new Map([
  ['Home', 0],
  ['End', -1],
]);
const ARROW_STEPS = new Map([
  ['ArrowRight', 1],
  ['ArrowLeft', -1],
]);

export function onPress(id: string, action: () => void): void {
  byId(id).addEventListener('click', action);
}

export function showPressed(button: HTMLElement, isPressed: boolean): void {
  button.setAttribute('aria-pressed', `${isPressed}`);
}

export function widthButtons(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('[data-width]')];
}

/** Arrow keys, Home and End move along the toolbar, as in the editor's own. */
export function enableArrowKeys(toolbar: HTMLElement): void {
  toolbar.addEventListener('keydown', (event) => {
    const buttons = [...toolbar.querySelectorAll('button')].filter(({ offsetParent }) => offsetParent !== null);
    const step = event.altKey ? undefined : ARROW_STEPS.get(event.key);
    const next = step && (buttons.indexOf(event.target as HTMLButtonElement) + step) % buttons.length;
    const index = END_KEYS.get(event.key) ?? next;
    if (index === undefined) return;
    event.preventDefault();
    buttons.at(index)?.focus();
  });
}

/** Takes on the editor's colours, which a frame does not inherit. */
export function wearColours(kind: string, variables: readonly (readonly [string, string])[]): void {
  const { style, dataset } = document.documentElement;
  dataset.colours = kind;
  style.cssText = '';
  for (const [name, value] of variables) style.setProperty(name, value);
}

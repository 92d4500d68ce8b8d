// Moves the keyboard between the parts of the designer. There is one of each on the page.

export const CANVAS = '.flow-canvas';
const INSPECTOR = 'aside[aria-label="Inspector"]';

const TYPED_IN = ':is(input, textarea, select):enabled';

export function focusCanvas(): void {
  document.querySelector<HTMLElement>(CANVAS)?.focus({ preventScroll: true });
}

/** On the first field if there is one, and else on the first control. */
export function focusInspector(): void {
  const candidates = [
    `[data-control] ${TYPED_IN}`,
    `section ${TYPED_IN}`,
    'section button:enabled',
    TYPED_IN,
    'button',
  ];
  const found = candidates.map((selector) => document.querySelector<HTMLElement>(`${INSPECTOR} ${selector}`));
  found.find((control) => control !== null)?.focus();
}

export function focusCardId(): void {
  const box = document.querySelector<HTMLInputElement>(`${INSPECTOR} input[aria-label="Card id"]`);
  box?.focus();
  box?.select();
}

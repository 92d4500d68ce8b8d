const POP_UPS = '.suggest-widget .monaco-list-row, .parameter-hints-widget.visible, .find-widget.visible';

/** For a dialog with an editor in it: Escape closes what pops up there before it closes the dialog. */
export function leaveEscapeToPopUps(event: KeyboardEvent): void {
  if (event.target instanceof Element && event.target.closest('[data-editor]')?.querySelector(POP_UPS)) {
    event.preventDefault();
  }
}

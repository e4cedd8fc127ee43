/** Dialogs and popovers. They open and close, and nothing behind them is made inert. */
import { isTag } from '../core/nodes.js';
import { setAttribute } from '../core/tree.js';
import { firstFocusableIn } from './focus.js';
import { replace, supply, supplyGlobals } from './supply.js';

const modals = new Set<HTMLDialogElement>();
const openPopovers = new WeakSet<Element>();

export const isModal = (element: Element): boolean => isTag(element, 'dialog') && element.open && modals.has(element);
export const isOpenPopover = (element: Element): boolean => element.isConnected && openPopovers.has(element);

export function isClosedLayer(element: Element): boolean {
  const isLayer = isTag(element, 'dialog') || element.hasAttribute('popover');
  return isLayer && !element.hasAttribute('open') && !isOpenPopover(element);
}

class PlainToggleEvent extends Event {
  readonly oldState: string;
  readonly newState: string;

  constructor(type: string, init: ToggleEventInit = {}) {
    super(type, init);
    this.oldState = init.oldState ?? '';
    this.newState = init.newState ?? '';
  }
}

function setPopover(popover: HTMLElement, open: boolean): void {
  if (open === isOpenPopover(popover)) return;
  const states = open ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
  if (!popover.dispatchEvent(new ToggleEvent('beforetoggle', { cancelable: open, ...states }))) return;
  if (open) openPopovers.add(popover);
  else openPopovers.delete(popover);
  // Test tools ask the computed style whether something shows.
  popover.style.display = open ? 'block' : 'none';
  setTimeout(() => popover.dispatchEvent(new ToggleEvent('toggle', states)));
}

function supplyPopovers(): void {
  supply(HTMLElement.prototype, {
    get popover() {
      return this.getAttribute('popover');
    },
    set popover(kind: string | null) {
      setAttribute(this, 'popover', kind);
    },
    showPopover() {
      setPopover(this, true);
    },
    hidePopover() {
      setPopover(this, false);
    },
    togglePopover(open?: boolean) {
      setPopover(this, open ?? !isOpenPopover(this));
      return isOpenPopover(this);
    },
  });
}

function supplyDialogs(): void {
  replace(HTMLDialogElement.prototype, {
    show() {
      this.toggleAttribute('open', true);
      firstFocusableIn(this)?.focus();
    },
    showModal() {
      modals.add(this);
      this.show();
    },
    close(value?: string) {
      if (!this.open) return;
      modals.delete(this);
      this.removeAttribute('open');
      if (value !== undefined) this.returnValue = value;
      setTimeout(() => this.dispatchEvent(new Event('close')));
    },
    requestClose(value?: string) {
      if (this.open && this.dispatchEvent(new Event('cancel', { cancelable: true }))) this.close(value);
    },
  });
  window.addEventListener('keydown', ({ key, defaultPrevented }) => {
    for (const dialog of modals) if (!dialog.isConnected) modals.delete(dialog);
    if (key === 'Escape' && !defaultPrevented) [...modals].at(-1)?.requestClose();
  });
}

export function supplyLayers(): void {
  supplyGlobals({ ToggleEvent: PlainToggleEvent });
  supplyPopovers();
  supplyDialogs();
}

import { type TemplateResult, html, nothing } from 'lit';
import { isCancelKey } from '../../behaviors/keyboard/dialog-keys.js';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { reveal } from '../../behaviors/overlays/reveal.js';
import { beep } from '../../behaviors/feedback/sound.js';
import { text } from '../../core/attributes.js';
import { isComposing, isTab, originOf } from '../../core/events.js';
import { closest, findWithin } from '../../core/tree.js';
import { closeMenus } from '../../menus/panel/menu-panel.js';
import { keyedButton } from './layer-buttons.js';
import { LayerFocus } from './layer-focus.js';
import type { LayerHost } from './layer-host.js';
import { slide } from './slide.js';

/**
 * What sheets, dialogs and alerts share: a native dialog that blocks a window or the page until a button closes it.
 *
 * @slot - The content.
 * @slot buttons - The buttons. A click on one closes with its `value`, unless a listener cancels the click.
 * @csspart frame - The visible box.
 * @csspart content - The box around the content.
 * @csspart buttons - The row of buttons.
 */
export abstract class Layer<Result = string> extends OpenableElement<Result> {
  /** Its name. */
  @text() label!: string;

  /** The value that it last closed with. */
  returnValue = '';

  protected readonly openState: OpenState = new OpenState(this, {
    ready: () => this.#takeTurn(),
    present: () => this.#present(),
    dismiss: () => this.#dismiss(),
    settled: () => this.#giveUpTurn(),
  });

  readonly #focus = new LayerFocus(this);
  #host?: LayerHost;
  #leaving = false;
  #release?: () => void;

  constructor() {
    super();
    this.addEventListener('aqua-close', (event) => {
      if (event.target === this) this.returnValue = (event as CustomEvent<{ value: string }>).detail.value;
    });
  }

  /** The window or application that it blocks. With none that can block, it blocks the page. */
  protected abstract findHost(): LayerHost | undefined;

  /** Whether it comes out from under an edge. One such layer shows at a time; others wait their turn. */
  protected abstract get slides(): boolean;

  protected get dialog(): HTMLDialogElement {
    return this.find('dialog') as HTMLDialogElement;
  }

  /** Closes without asking, because its window has. @internal */
  abandon(): void {
    this.openState.end();
  }

  #takeTurn(): boolean {
    const { queue } = (this.#host ??= this.findHost()) ?? {};
    if (!queue) return true;
    if (!queue.includes(this)) queue.push(this);
    return queue[0] === this && !this.#leaving;
  }

  #giveUpTurn(): void {
    const queue = this.#host?.queue ?? [];
    const wasFirst = queue[0] === this;
    // Asked for again while it was leaving: it goes to the back.
    const again = this.openState.wanted && this.isConnected;
    if (this.openState.shown || this.#leaving) return;
    if (queue.includes(this)) queue.splice(queue.indexOf(this), 1);
    if (again) queue.push(this);
    else this.#host = undefined;
    if (wasFirst) void queue[0]?.show();
  }

  #present(): void {
    const { dialog } = this;
    closeMenus();
    reveal(this);
    this.#focus.remember();
    this.#release = this.#host?.block?.(this);
    this.setState('attached', !!this.#release && this.slides);
    this.setState('modal', !this.#release);
    this.setState('sliding', this.slides);
    this.requestUpdate();
    this.flush();
    if (!this.#release) dialog.showModal();
    else if (this.slides) dialog.show();
    else Object.assign(dialog, { popover: 'manual' }).showPopover();
    this.#host?.presented?.(this.find('.frame') as HTMLElement);
    this.#focus.enter(this.#host?.element);
    if (this.slides) void slide(this, 'in');
  }

  #dismiss(): Promise<void> | undefined {
    const { dialog } = this;
    const restoreFocus = this.#focus.leave();
    const release = this.#release;
    this.#release = undefined;
    this.setState('modal', false);
    dialog.close();
    dialog.popover = null;
    release?.();
    restoreFocus();
    const leaving = this.slides && this.isConnected ? slide(this, 'out') : undefined;
    if (!leaving) return void this.#host?.vacate?.();
    // It is closed already: what slides away is only its picture.
    this.#leaving = dialog.inert = true;
    return leaving.then(() => {
      this.#leaving = dialog.inert = false;
      this.#host?.vacate?.();
    });
  }

  /** Reports the first field that is not valid. */
  #validate(): boolean {
    const fields = findWithin<HTMLInputElement>(this.find('.content'), ':invalid:not(form,fieldset)');
    const field = fields.find((each) => !each.form?.noValidate && closest(each, 'dialog') === this.dialog);
    if (field) reveal(field);
    return !field || field.reportValidity();
  }

  #onButtonClick(event: MouseEvent): void {
    const path = event.composedPath() as Element[];
    const roots = [this.shadowRoot, this.getRootNode()];
    const isButton = (node: Element): boolean =>
      node.localName === 'aqua-button' || (node.localName === 'button' && roots.includes(node.getRootNode()));
    const button = path.slice(0, path.indexOf(this.dialog)).findLast(isButton) as HTMLButtonElement | undefined;
    if (!button || event.defaultPrevented || button.matches('[help],[href],[type=reset]')) return;
    const accepts = button.matches(':is([default],[type=submit]):not([cancel],[formnovalidate])');
    if (accepts && !this.#validate()) event.preventDefault();
    // The form is sent after the click, and must be before anyone hears that the dialog has closed.
    else if (button.type === 'submit' && button.form) setTimeout(() => this.open && this.close(button.value));
    else this.close(button.value);
  }

  // `method="dialog"` looks for its dialog in the form's own tree, where there is none.
  #onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter as HTMLButtonElement | null;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (method?.toLowerCase() !== 'dialog' || event.defaultPrevented) return;
    event.preventDefault();
    this.close(submitter?.value);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || closest(originOf(event), 'dialog') !== this.dialog) return;
    if (isTab(event)) this.#focus.tab(event);
    // The Return that opened it may still be down.
    else if (event.key === 'Enter' && event.repeat && originOf(event).localName === 'button') event.preventDefault();
    else if (isCancelKey(event) && !isComposing(event) && !keyedButton(this.dialog, 'cancel')) {
      event.preventDefault();
      if (!event.repeat) this.close();
    }
  }

  /** A close request that was no key in the dialog, such as a phone's Back gesture. */
  #onCancel(event: Event): void {
    event.preventDefault();
    const cancel = keyedButton(this.dialog, 'cancel');
    if (!cancel) this.close();
    else if (!cancel.isDisabled) cancel.pressByKey();
  }

  // A browser closes the dialog by itself when a second request in a row is refused.
  #onNativeClose(): void {
    if (this.openState.shown && !this.dialog.open && !this.dialog.popover) this.openState.end();
  }

  #onBackdropPress(event: MouseEvent): void {
    if (event.target !== this.dialog) return;
    event.preventDefault();
    this.refuse();
  }

  /** A click landed on what the layer blocks. @internal */
  refuse(): void {
    this.#focus.recall();
    beep();
    this.find('.frame')?.animate({ filter: ['brightness(.8)', 'none'] }, 250);
  }

  protected renderContent(): unknown {
    return html`
      <slot></slot>
    `;
  }

  protected renderButtons(): unknown {
    return html`
      <slot name="buttons"></slot>
    `;
  }

  protected renderLayer(
    titleBar: unknown = nothing,
    role: 'dialog' | 'alertdialog' = 'dialog',
    name = this.label,
  ): TemplateResult {
    return html`
      <dialog
        role=${role === 'dialog' ? nothing : role}
        aria-label=${name || this.ariaLabel || nothing}
        aria-describedby=${role === 'dialog' ? nothing : 'description'}
        tabindex="-1"
        @keydown=${this.#onKeyDown}
        @cancel=${this.#onCancel}
        @close=${this.#onNativeClose}
        @submit=${this.#onSubmit}
        @mousedown=${this.#onBackdropPress}
      >
        <div class="frame" part="frame">
          ${titleBar}
          <div class="body">
            <div class="content" part="content">${this.renderContent()}</div>
            <div class="buttons" part="buttons" @click=${this.#onButtonClick}>${this.renderButtons()}</div>
          </div>
        </div>
      </dialog>
    `;
  }
}

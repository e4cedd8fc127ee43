import { type PropertyDeclarations, type TemplateResult, html, nothing } from 'lit';
import { beep } from '../../behaviors/feedback/sound.js';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { reveal } from '../../behaviors/overlays/reveal.js';
import { text } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { isTab, originOf } from '../../core/events.js';
import { rendered } from '../../core/rendered.js';
import { closest, plainText } from '../../core/tree.js';
import { closeMenus } from '../../menus/panel/menu-panel.js';
import { invoked } from './invokers.js';
import { LayerAnswers } from './layer-answers.js';
import { blockWhileSeen } from './layer-blocking.js';
import { LayerFocus } from './layer-focus.js';
import type { LayerHost } from './layer-host.js';
import { ToggleEvents } from './toggle-events.js';

const waysToClose = ['any', 'closerequest', 'none'];
const refusalTime = 250;

/**
 * What sheets, dialogs and alerts share: a native dialog that blocks a window or the page until a button closes it.
 *
 * @slot - The content.
 * @slot buttons - The buttons. A click on one closes with its `value`, unless a listener cancels the click.
 * @fires {Event} cancel - Escape, a click outside or `requestClose()` asks it to close. Cancel the event to keep it open.
 * @fires {Event} close - It has been closed, other than by removing it or its `open`.
 * @fires {ToggleEvent} beforetoggle - A method or the user is about to open or close it. An opening can be cancelled.
 * @fires {ToggleEvent} toggle - A method or the user has opened or closed it.
 * @fires {CommandEvent} command - A button with `commandfor` is about to act on it. Cancel the event to stop that.
 * @csspart frame - The visible box.
 * @csspart content - The box around the content.
 * @csspart buttons - The row of buttons.
 */
export abstract class Layer<Result = string> extends OpenableElement<Result> {
  static override properties: PropertyDeclarations = {
    returnValue: { attribute: false, noAccessor: true },
    closedBy: { attribute: 'closedby', noAccessor: true },
  };

  /** Its name. */
  @text() label!: string;

  /** A copy of it, as in a restored snapshot of the page, comes closed. @internal */
  transient = false;

  protected readonly openState: OpenState = new OpenState(this, {
    transient: () => this.transient,
    ready: () => (this.#host ??= this.findHost())?.takeTurn?.() ?? true,
    present: () => this.#present(),
    dismiss: () => this.#dismiss(),
    settled: () => this.#giveUpTurn(),
  });

  readonly #focus = new LayerFocus(this);
  readonly #answers: LayerAnswers = new LayerAnswers(this);
  readonly #toggles = new ToggleEvents(this);
  #host?: LayerHost;
  #unblock?: () => void;
  #returnValue = '';
  /** Else a closing without a value empties `returnValue`, so that it agrees with what `show()` resolves with. */
  #keepsReturnValue = false;

  /** The value that it last closed with. Closing without one keeps it if it was set, or after `showModal()`. */
  get returnValue(): string {
    return this.#returnValue;
  }

  set returnValue(value: string) {
    this.#returnValue = String(value);
    this.#keepsReturnValue = true;
  }

  /**
   * With `any`, a click outside cancels it too. With `none`, not even Escape does.
   * @attr closedby
   */
  get closedBy(): string {
    const given = this.getAttribute('closedby')?.toLowerCase();
    if (given && waysToClose.includes(given)) return given;
    if (given) warn(this, `closedby="${given}" is not valid. Use ${waysToClose.join(', ')}.`);
    return this.open ? 'closerequest' : 'none';
  }

  set closedBy(way: string) {
    this.setAttribute('closedby', way);
  }

  /** The window or application that it blocks. With none that can block, it blocks the page. */
  protected abstract findHost(): LayerHost | undefined;

  /** Whether it comes out from under an edge. One such layer shows at a time; others wait their turn. */
  protected abstract get slides(): boolean;

  /** Called after it, or the room that it has, has changed size. */
  protected resized?(): void;

  get #dialog(): HTMLDialogElement {
    return rendered<HTMLDialogElement>(this, 'dialog');
  }

  /** Without a description from its author, its own words: those outside any control, list or other structure. */
  get #description(): string {
    const words = [...this.childNodes].filter((node) => ['#text', 'P', 'AQUA-TEXT'].includes(node.nodeName));
    return this.ariaDescription ?? (this.ariaDescribedByElements ?? words).map(plainText).join(' ').trim();
  }

  /** Opens it. Resolves, once it has closed, with the value that it closed with. */
  override show(): Promise<Result> {
    if (!this.openState.wanted) {
      if (!this.#toggles.before('open')) return Promise.resolve(this.resultOf(''));
      this.#toggles.after('open');
    }
    return super.show();
  }

  /** Opens it as `show()` does, but returns nothing. It must be in a document. */
  showModal(): void {
    if (this.open) return;
    if (!this.isConnected) throw new DOMException(`<${this.localName}> is not in a document.`, 'InvalidStateError');
    this.#keepsReturnValue = true;
    void this.show();
  }

  /** Closes it, unless a listener cancels `aqua-before-close`. */
  override close(value?: string): void {
    if (this.openState.mayClose(value)) this.#end(value);
  }

  /** Fires `cancel`, and then closes it unless a listener has cancelled that. */
  requestClose(value?: string): void {
    if (this.isConnected && this.#answers.mayCancel()) this.close(value);
  }

  /** Closes without asking, because its window has. @internal */
  abandon(): void {
    this.#end();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    invoked.set(this, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    invoked.set(this, false);
  }

  #end(value?: string): void {
    if (this.open) this.#toggles.before('closed');
    if (this.openState.wanted) {
      if (value !== undefined) this.#returnValue = value;
      this.#keepsReturnValue ||= value !== undefined && this.openState.shown;
      this.#toggles.after('closed');
      setTimeout(() => this.dispatchEvent(new Event('close')));
    }
    this.openState.end(value);
  }

  #giveUpTurn(): void {
    // One that is asked for again while it leaves goes to the back of its queue.
    const wantedAgain = this.openState.wanted && this.isConnected;
    if (!this.openState.shown && !this.#host?.giveUpTurn?.(wantedAgain)) this.#host = undefined;
  }

  #present(): void {
    const enter = (): void => this.#focus.enter(this.#host?.element);
    closeMenus();
    reveal(this);
    this.#focus.remember();
    this.setState('sliding', this.slides);
    this.requestUpdate();
    this.flush();
    this.#unblock = blockWhileSeen(this, this.#host, enter, () => this.resized?.());
    // A listener for the focus may have closed it again.
    if (!this.openState.shown) return this.#unblock();
    enter();
    this.#host?.opened?.();
  }

  #dismiss(): Promise<void> | undefined {
    const restoreFocus = this.#focus.leave();
    if (!this.#keepsReturnValue) this.#returnValue = '';
    this.#keepsReturnValue = false;
    this.#unblock?.();
    restoreFocus();
    return this.#host?.leave?.(this.#dialog);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || closest(originOf(event), 'dialog') !== this.#dialog) return;
    if (isTab(event)) this.#focus.tab(event);
    // The Return that opened it may still be down.
    else if (event.key === 'Enter' && event.repeat && originOf(event).localName === 'button') event.preventDefault();
    else this.#answers.onCancelKey(event);
  }

  // A browser closes the dialog by itself when a second request in a row is refused.
  #onNativeClose(): void {
    if (this.openState.shown && !this.#dialog.open && !this.#dialog.popover) this.#end();
  }

  #onBackdropPress(event: MouseEvent): void {
    if (event.target !== this.#dialog) return;
    event.preventDefault();
    this.refuse();
  }

  /** A click landed on what the layer blocks. @internal */
  refuse(): void {
    if (this.closedBy === 'any') return this.#answers.dismiss();
    this.#focus.recall();
    beep();
    this.find('.frame')?.animate({ filter: ['brightness(.8)', 'none'] }, refusalTime);
  }

  protected override updated(): void {
    const dialog = this.#dialog;
    dialog.ariaLabelledByElements = this.ariaLabelledByElements;
    dialog.ariaDescription = this.openState.shown ? this.#description || null : null;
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
        closedby=${this.closedBy === 'none' ? 'none' : nothing}
        @keydown=${this.#onKeyDown}
        @cancel=${this.#answers.onCloseRequest}
        @close=${this.#onNativeClose}
        @submit=${this.#answers.onSubmit}
        @mousedown=${this.#onBackdropPress}
      >
        <div class="frame" part="frame">
          ${titleBar}
          <div class="body">
            <div class="content" part="content">${this.renderContent()}</div>
            <div class="buttons" part="buttons" @click=${this.#answers.onButtonClick}>${this.renderButtons()}</div>
          </div>
        </div>
      </dialog>
    `;
  }
}

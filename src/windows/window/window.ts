import { type TemplateResult, html, nothing } from 'lit';
import { focusFirst, hasFocusWithin, tabStops } from '../../behaviors/focus.js';
import { OpenState } from '../../behaviors/open-state.js';
import { flag, text } from '../../core/attributes.js';
import { emit, originOf } from '../../core/events.js';
import { titleBar } from '../../layout/title-bar/title-bar.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { WindowSheets } from './window-sheets.js';
import { windowStyles } from './window.styles.js';

/**
 * A window: a title bar with its buttons, and content.
 *
 * @tag aqua-window
 * @slot - The content, and the window's sheets.
 * @slot header - An `aqua-window-header`, which stays under the title bar.
 * @fires {CustomEvent} aqua-open - It has opened again.
 * @fires {CustomEvent<{value: string}>} aqua-before-close - It is about to close. Cancel the event to keep it open.
 * @fires {CustomEvent<{value: string}>} aqua-close - It has closed.
 * @fires {CustomEvent<{collapsed: boolean}>} aqua-collapse - The user collapsed or expanded it.
 * @fires {CustomEvent<{zoomed: boolean}>} aqua-zoom - The user zoomed it in or out.
 * @csspart frame - The whole window.
 * @csspart title-bar - The title bar.
 * @csspart title - The title.
 * @csspart close-button - The close button or box.
 * @csspart minimize-button - The minimize button or collapse box.
 * @csspart zoom-button - The zoom button or box.
 * @csspart content - The box around the content.
 * @cssproperty --aqua-window-padding - The space around the content. By default the theme's margin.
 */
export class AquaWindow extends AquaElement {
  static override styles = windowStyles;
  static override properties = { open: { attribute: false, noAccessor: true } };

  /** The title. */
  @text() label!: string;
  /** The window has been closed, or starts so. */
  @flag() closed!: boolean;
  /** Draws the window and its controls without colour. */
  @flag() inactive!: boolean;
  /** Puts a dot in the close button: there are unsaved changes. */
  @flag() modified!: boolean;
  /** Only the title bar shows. */
  @flag() collapsed!: boolean;
  /** The window is in its standard state, rather than at the size that it was given. */
  @flag() zoomed!: boolean;
  /** Takes away the close button. */
  @flag() noClose!: boolean;
  /** Takes away the minimize button or collapse box. */
  @flag() noMinimize!: boolean;
  /** Takes away the zoom button. */
  @flag() noZoom!: boolean;

  /** @internal */
  readonly layerHost = new WindowSheets(this);

  readonly #openState: OpenState = new OpenState(this, {
    standing: true,
    present: () => {},
    dismiss: () => this.layerHost.cancelAll(),
  });

  /** The opposite of `closed`. */
  get open(): boolean {
    return !this.closed;
  }

  set open(open: boolean) {
    this.closed = !open;
  }

  /** Opens it. Resolves, once it has closed, with the value that it closed with. */
  show(): Promise<string> {
    return this.#openState.show();
  }

  /** Closes it, unless a listener cancels `aqua-before-close`. */
  close(value?: string): void {
    this.#openState.close(value);
  }

  /** Moves focus to the first control in the window, or in its sheet. */
  override focus(): void {
    this.flush();
    const body = this.find('.body');
    if (body && !hasFocusWithin(body)) focusFirst([...tabStops(body), this.find('.frame')]);
  }

  protected override attributeChanged(name: string): void {
    if (name === 'closed') this.#openState.sync();
  }

  #collapse = (): void => {
    this.collapsed = !this.collapsed;
    emit(this, 'aqua-collapse', { collapsed: this.collapsed });
  };

  #zoom = (): void => {
    this.zoomed = !this.zoomed;
    this.collapsed = false;
    emit(this, 'aqua-zoom', { zoomed: this.zoomed });
  };

  #onDoubleClick(event: MouseEvent): void {
    const origin = originOf(event);
    const onBar = origin.getRootNode() === this.shadowRoot && origin.closest('.title-bar') && !origin.closest('button');
    if (onBar && !this.noMinimize) this.#collapse();
  }

  protected override render(): TemplateResult {
    const { label, modified, collapsed } = this;
    const buttons = {
      close: !this.noClose && !this.layerHost.blocked && (() => this.close()),
      minimize: !this.noMinimize && this.#collapse,
      zoom: !this.noZoom && this.#zoom,
    };
    return html`
      <div
        class="frame"
        part="frame"
        role="group"
        tabindex="-1"
        aria-labelledby=${label ? 'title' : nothing}
        @dblclick=${this.#onDoubleClick}
      >
        ${titleBar(this, { label, modified, collapsed, buttons })}
        <div class="body">
          <slot name="header"></slot>
          <div class="content" part="content"><slot></slot></div>
          <slot name="sheet"></slot>
        </div>
      </div>
    `;
  }
}

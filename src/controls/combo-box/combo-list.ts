import { type TemplateResult, html, nothing } from 'lit';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import { OpenState, type Openable } from '../../behaviors/overlays/open-state.js';
import { placeBelow } from '../../behaviors/overlays/placement.js';
import { positionPopup } from '../../behaviors/overlays/popup.js';
import { listen } from '../../core/events.js';
import { windowOf } from '../../core/tree.js';
import { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { isDisabled, optionText } from '../option/options.js';

/** The scrolling list of a combo box. Focus stays in the field. */
export class ComboList {
  readonly state: OpenState;
  /** The highlighted option. */
  active: HTMLElement | undefined;
  readonly #host: Openable;
  readonly #accept: (option: HTMLElement) => void;
  readonly #bars: ScrollBars;
  #stopListening?: () => void;

  constructor(host: Openable, accept: (option: HTMLElement) => void) {
    this.#host = host;
    this.#accept = accept;
    this.#bars = new ScrollBars(host, { unit: () => 19 });
    this.state = new OpenState(host, { present: () => this.#present(), dismiss: () => this.#dismiss() });
    host.addController({ hostUpdated: () => this.state.shown && this.#position() });
  }

  get options(): HTMLElement[] {
    return [...this.#host.querySelectorAll<HTMLElement>('aqua-option:not([hidden])')];
  }

  get #popup(): HTMLElement {
    return this.#host.find('.popup') as HTMLElement;
  }

  #present(): void {
    const position = (): void => this.#position();
    this.#stopListening = listen(
      windowOf(this.#host),
      {
        pointerdown: (event) => {
          const path = event.composedPath();
          if (!path.includes(this.#popup) && !path.includes(this.#host.find('.opener') as Element)) this.state.close();
        },
        scroll: position,
        resize: position,
      },
      true,
    );
    this.#popup.showPopover();
    this.#host.focus({ preventScroll: true });
    this.#host.requestUpdate();
    this.#host.flush();
  }

  #dismiss(): void {
    this.#stopListening?.();
    this.#popup.hidePopover();
    this.#host.requestUpdate();
    this.#host.flush();
  }

  #position(): void {
    const field = (this.#host.find('.field') as Element).getBoundingClientRect();
    const list = this.#host.find('#list') as HTMLElement;
    const row = this.#host.find('#active');
    this.#popup.style.width = `${field.width}px`;
    positionPopup(this.#popup, (scene) => placeBelow(field, scene));
    if (row)
      list.scrollTop = Math.min(
        row.offsetTop,
        Math.max(list.scrollTop, row.offsetTop + row.offsetHeight - list.clientHeight),
      );
  }

  #optionAt(event: Event): HTMLElement | undefined {
    const row = (event.target as Element).closest<HTMLElement>('[role=option]:not([aria-disabled])');
    return row ? this.options[Number(row.dataset.index)] : undefined;
  }

  #onMove = (event: PointerEvent): void => {
    const option = event.pointerType !== 'touch' && this.#optionAt(event);
    if (!option || option === this.active) return;
    this.active = option;
    this.#host.requestUpdate();
  };

  /** A mouse may have been pressed on the arrow and dragged here; a finger may only have been scrolling. */
  #onChoose = (event: PointerEvent): void => {
    const option =
      (event.type === 'click' || event.pointerType === 'mouse') && this.state.shown && this.#optionAt(event);
    if (option) this.#accept(option);
  };

  #renderOption(option: HTMLElement, index: number): TemplateResult {
    const active = option === this.active;
    return html`
      <div
        role="option"
        part="option"
        id=${active ? 'active' : nothing}
        data-index=${index}
        aria-selected=${active}
        aria-disabled=${isDisabled(option) || nothing}
      >
        ${iconOf(option)}
        <span>${optionText(option)}</span>
      </div>
    `;
  }

  render(label: string): TemplateResult {
    return html`
      <div
        class="popup scrolling text"
        part="list"
        popover="manual"
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        <div
          id="list"
          class="scroller"
          role="listbox"
          tabindex="0"
          aria-label=${label || nothing}
          @pointermove=${this.#onMove}
          @pointerup=${this.#onChoose}
          @click=${this.#onChoose}
        >
          ${this.state.shown ? this.options.map((option, index) => this.#renderOption(option, index)) : nothing}
        </div>
        ${this.#bars.render()}
      </div>
    `;
  }
}

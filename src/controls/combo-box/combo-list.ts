import { type TemplateResult, html, nothing } from 'lit';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import { OpenState, type Openable } from '../../behaviors/overlays/open-state.js';
import { placeBelow } from '../../behaviors/overlays/placement.js';
import { type Anchoring, followAnchor, popupLength, positionPopup } from '../../behaviors/overlays/popup.js';
import { viewportBox } from '../../core/coordinates.js';
import { listen } from '../../core/events.js';
import { isElement } from '../../core/nodes.js';
import { rendered } from '../../core/rendered.js';
import { windowOf } from '../../core/tree.js';
import { ScrollBars } from '../../layout/scroll-bars/scroll-bars.js';
import { renderGroup } from '../option/option-group.js';
import type { AquaOption } from '../option/option.js';
import {
  type OptionMark,
  findMarked,
  isDisabled,
  isOffered,
  isOption,
  markOf,
  optionChanges,
  optionText,
  optionValue,
  optionsIn,
  sectionsIn,
} from '../option/options.js';

interface Combo extends Openable {
  readonly list: HTMLDataListElement | null;
}

const rowHeight = 19;

/** The words of a row. An option of a `<datalist>` often has only a value. */
export const suggestionText = (option: Element): string => optionText(option) || optionValue(option);

/** The scrolling list of a combo box. Focus stays in the field. */
export class ComboList {
  readonly state: OpenState;
  readonly #host: Combo;
  readonly #accept: (option: HTMLElement) => void;
  readonly #bars: ScrollBars;
  #active?: OptionMark;
  /** The options that the last render drew. */
  #drawn: AquaOption[] = [];
  #stopListening?: () => void;
  #anchoring?: Anchoring;
  /** Follows a `<datalist>` while the list is open. */
  #observer?: MutationObserver;

  constructor(host: Combo, accept: (option: HTMLElement) => void) {
    this.#host = host;
    this.#accept = accept;
    this.#bars = new ScrollBars(host, { unit: () => rowHeight });
    this.state = new OpenState(host, {
      transient: () => true,
      present: () => this.#present(),
      dismiss: () => this.#dismiss(),
    });
    host.addController({ hostUpdated: () => this.state.shown && this.#position() });
  }

  /** The options that the user can choose. */
  get options(): AquaOption[] {
    return optionsIn(this.#host.list ?? this.#host).filter(isOffered);
  }

  /** The highlighted option, while there is still one of its value. */
  get active(): AquaOption | undefined {
    return this.#active && findMarked(this.options, this.#active);
  }

  set active(option: AquaOption | undefined) {
    this.#active = option && markOf(option);
  }

  get #popup(): HTMLElement {
    return rendered(this.#host, '.popup');
  }

  #present(): void {
    this.#stopListening = listen(
      windowOf(this.#host),
      {
        pointerdown: (event) => {
          const ours: unknown[] = [this.#popup, this.#host.find('.opener')];
          if (!event.composedPath().some((node) => ours.includes(node))) this.state.close();
        },
      },
      true,
    );
    const { list } = this.#host;
    if (list) {
      this.#observer ??= new MutationObserver(() => this.#host.requestUpdate());
      this.#observer.observe(list, { ...optionChanges, childList: true });
    }
    this.#popup.showPopover();
    this.#host.focus({ preventScroll: true });
    this.#host.requestUpdate();
    this.#host.flush();
    if (!this.state.shown) return;
    this.#anchoring = followAnchor(this.#popup, rendered(this.#host, '.field'), {
      position: () => this.#position(),
      leave: () => this.state.end(),
    });
  }

  #dismiss(): void {
    this.#anchoring?.stop();
    this.#stopListening?.();
    this.#observer?.disconnect();
    this.#popup.hidePopover();
    this.#host.requestUpdate();
    this.#host.flush();
  }

  #position(): void {
    const popup = this.#popup;
    const field = viewportBox(rendered(this.#host, '.field'));
    const list = rendered(this.#host, '#list');
    const row = this.#host.find('#active');
    popup.style.width = popupLength(popup, field.width);
    positionPopup(popup, (scene) => placeBelow(field, scene));
    if (row)
      list.scrollTop = Math.min(
        row.offsetTop,
        Math.max(list.scrollTop, row.offsetTop + row.offsetHeight - list.clientHeight),
      );
  }

  #optionAt({ target }: Event): AquaOption | undefined {
    const row = isElement(target) && target.closest<HTMLElement>('[role=option]:not([aria-disabled])');
    return row ? this.#drawn[Number(row.dataset.index)] : undefined;
  }

  #onMove = (event: PointerEvent): void => {
    const option = event.pointerType !== 'touch' && this.#optionAt(event);
    if (!option || option === this.#active?.option) return;
    this.active = option;
    this.#host.requestUpdate();
  };

  /** A mouse may have been pressed on the arrow and dragged here; a finger may only have been scrolling. */
  #onChoose = (event: PointerEvent): void => {
    const option =
      (event.type === 'click' || event.pointerType === 'mouse') && this.state.shown && this.#optionAt(event);
    if (option) this.#accept(option);
  };

  #renderOption(option: AquaOption, index: number, active: boolean): TemplateResult {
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
        <span>${suggestionText(option)}</span>
      </div>
    `;
  }

  #renderLines(): unknown[] {
    const sections = this.state.shown ? sectionsIn(this.#host.list ?? this.#host) : [];
    const active = sections.length ? this.active : undefined;
    this.#drawn = [];
    return sections.map(({ group, lines }) => {
      const rows = lines.map((line) =>
        isOption(line)
          ? this.#renderOption(line, this.#drawn.push(line) - 1, line === active)
          : html`
              <div class="rule"></div>
            `,
      );
      return group ? renderGroup(group, rows) : rows;
    });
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
          ${this.#renderLines()}
        </div>
        ${this.#bars.render()}
      </div>
    `;
  }
}

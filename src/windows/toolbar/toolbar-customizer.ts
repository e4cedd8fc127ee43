import { type TemplateResult, html } from 'lit';
import { startDrag } from '../../behaviors/pointer/drag.js';
import { iconOf } from '../../behaviors/pictures/icon-copy.js';
import { moved, placeAmong } from '../../behaviors/pointer/reorder.js';
import { arrowStep } from '../../behaviors/keyboard/roving.js';
import { isInside } from '../../core/geometry.js';
import type { Phrase } from '../../core/phrases.js';
import { say } from '../../core/strings.js';
import { isRtl } from '../../core/tree.js';
import { AquaSheet } from '../../dialogs/sheet/sheet.js';
import type { AquaToolbarItem } from '../toolbar-item/toolbar-item.js';
import { toolbarCustomizerStyles } from './toolbar-customizer.styles.js';

const spacers = { separator: 'Separator', space: 'Space', 'flexible-space': 'Flexible Space' } satisfies Record<
  string,
  Phrase
>;
export const displays = { both: 'Icon & Text', icon: 'Icon Only', text: 'Text Only' } satisfies Record<string, Phrase>;

export const isSpacer = (key: string): key is keyof typeof spacers => Object.hasOwn(spacers, key);

interface Customizable {
  get items(): string[];
  set items(items: string[] | null);
  display: string;
  readonly available: AquaToolbarItem[];
  customized(): void;
}

/** The Customize sheet. It edits a copy of the row, and the toolbar follows each change. */
export class ToolbarCustomizer extends AquaSheet {
  static override styles = toolbarCustomizerStyles;

  toolbar!: Customizable;

  #set(items: string[] | null, focus?: number): void {
    this.toolbar.items = items;
    this.toolbar.customized();
    this.requestUpdate();
    this.flush();
    if (focus !== undefined) (this.#tiles.at(Math.min(focus, this.#tiles.length - 1)) ?? this.find('.tile'))?.focus();
  }

  get #tiles(): HTMLElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLElement>('.current > .tile')];
  }

  /** The row without an item that is about to be put somewhere: one of the row itself, or any but a spacer. */
  #without(key: string, index: number): string[] {
    return this.toolbar.items.filter((other, at) => (index < 0 ? other !== key || isSpacer(key) : at !== index));
  }

  #onPointerDown(press: PointerEvent, key: string, index: number): void {
    if (press.button) return;
    const before = this.toolbar.items;
    const rest = this.#without(key, index);
    const row = this.find('.current') as HTMLElement;
    let at = index < 0 && !isSpacer(key) ? before.indexOf(key) : index;
    const follow = (event: PointerEvent): void => {
      const boxes = this.#tiles.filter((_, tile) => tile !== at).map((tile) => tile.getBoundingClientRect());
      const above = boxes.filter((box) => box.bottom + 8 < event.y).length;
      const line = boxes.filter((box) => box.bottom + 8 >= event.y && box.top - 8 <= event.y);
      at = isInside(event, row.getBoundingClientRect(), 8) ? above + placeAmong(line, event, 'x', isRtl(this)) : -1;
      this.#set(at >= 0 ? rest.toSpliced(at, 0, key) : index < 0 ? before : rest);
      if (at < 0 && index < 0 && !isSpacer(key)) at = before.indexOf(key);
    };
    startDrag(
      press,
      { threshold: 3, move: (_, event) => follow(event), end: (cancelled) => cancelled && this.#set(before) },
      row,
    );
  }

  #onKeyDown(event: KeyboardEvent, index: number): void {
    const { items } = this.toolbar;
    const step = arrowStep(event.key, { axis: 'horizontal', rtl: isRtl(this) });
    if (event.key === 'Delete' || event.key === 'Backspace') this.#set(items.toSpliced(index, 1), index);
    else if (step && event.altKey) this.#set(moved(items, index, index + step), Math.max(0, index + step));
    else if (step) this.#tiles[index + step]?.focus();
    else return;
    event.preventDefault();
  }

  #renderTile(key: string, index: number): TemplateResult {
    const item = this.toolbar.available.find((each) => each.key === key && each.kind === 'button');
    const picture =
      item?.icon || item?.querySelector('[slot=icon]')
        ? iconOf(item, index + 1)
        : html`
            <span class="blank"></span>
          `;
    return html`
      <button
        class="tile text"
        @pointerdown=${(press: PointerEvent) => this.#onPointerDown(press, key, index)}
        @keydown=${(event: KeyboardEvent) => index >= 0 && this.#onKeyDown(event, index)}
        @click=${() => index < 0 && this.#set([...this.#without(key, index), key])}
      >
        ${picture}${item?.label ?? (isSpacer(key) ? say(this, spacers[key]) : key)}
      </button>
    `;
  }

  #onDisplay({ target }: Event): void {
    this.toolbar.display = (target as HTMLSelectElement).value;
    this.toolbar.customized();
  }

  protected override renderContent(): TemplateResult {
    const { available, items, display } = this.toolbar;
    const offered = [
      ...available.filter((item) => item.kind === 'button').map((item) => item.key),
      ...Object.keys(spacers),
    ];
    return html`
      <p>${say(this, 'Drag items into the toolbar below, or press Return on one.')}</p>
      <div role="group" aria-label=${say(this, 'Available items')}>
        ${offered.map((key) => this.#renderTile(key, -1))}
      </div>
      <p>${say(this, 'Drag an item out, or press Delete, to remove it. Option-arrow moves it.')}</p>
      <div role="group" class="current" aria-label=${say(this, 'Current toolbar')}>
        ${items.map((key, index) => this.#renderTile(key, index))}
      </div>
      <aqua-popup-button label=${say(this, 'Show:')} .value=${display} @change=${this.#onDisplay}>
        ${Object.entries(displays).map(
          ([value, phrase]) => html`
            <aqua-option value=${value}>${say(this, phrase)}</aqua-option>
          `,
        )}
      </aqua-popup-button>
    `;
  }

  #onRestore(event: Event): void {
    event.preventDefault();
    this.#set(null);
  }

  protected override renderButtons(): TemplateResult {
    return html`
      <aqua-button @click=${this.#onRestore}>${say(this, 'Restore Defaults')}</aqua-button>
      <aqua-button default>${say(this, 'Done')}</aqua-button>
    `;
  }

  protected override render(): TemplateResult {
    return this.renderLayer(undefined, 'dialog', say(this, 'Customize Toolbar…').replace('…', ''));
  }
}

import { type TemplateResult, html, nothing } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import type { FormValue } from '../../behaviors/forms/form-control.js';
import { onLongPress } from '../../behaviors/pointer/long-press.js';
import { pictureAt } from '../../behaviors/pictures/picture.js';
import { placeBelow } from '../../behaviors/overlays/placement.js';
import { trackPress } from '../../behaviors/pointer/press.js';
import { choice, flag, isOn, text } from '../../core/attributes.js';
import { consume, emitEdit } from '../../core/events.js';
import { ItemMenu } from '../../menus/panel/item-menu.js';
import { MenuTrigger } from '../../menus/panel/menu-trigger.js';
import type { ChoiceGroup } from '../choice-group/choice-group.js';
import { Checkable } from '../toggle/checkable.js';
import { bevelButtonStyles } from './bevel-button.styles.js';

/**
 * A button for a picture, which can push, toggle, be one of a set, or carry a menu.
 *
 * @tag aqua-bevel-button
 * @slot - The label. `label` does the same.
 * @slot icon - The picture.
 * @slot menu - Menu items.
 * @fires {CustomEvent} aqua-open - Its menu has opened.
 * @fires {CustomEvent<{value: string}>} aqua-before-close - It is about to close. Cancel the event to keep it open.
 * @fires {CustomEvent<{value: string}>} aqua-close - It has closed.
 * @csspart button - The button.
 * @cssstate pressed - The pointer is holding it down.
 * @partsOf MenuPanel
 */
export class AquaBevelButton extends Checkable {
  static override styles = bevelButtonStyles;

  /** A `toggle` stays in, and is a checkbox to its form. In an `aqua-bevel-group`, the group decides. */
  @choice('push', 'toggle') behavior!: 'push' | 'toggle';
  /** `none` is the borderless icon button. Platinum's corners are always square. */
  @choice('rounded', 'square', 'none') shape!: 'rounded' | 'square' | 'none';
  /** The bevel's width: 2, 3 or 4 px. */
  @choice('small', 'medium', 'large') bevel!: 'small' | 'medium' | 'large';
  /** Where the label stands, seen from the picture. */
  @choice('below', 'above', 'start', 'end') labelPosition!: 'below' | 'above' | 'start' | 'end';
  /** The address of the picture. */
  @text() icon!: string;
  /** A click does the button's own work; the menu opens on a long press, or with Down Arrow. */
  @flag() longPress!: boolean;
  /** Whether its menu is open. */
  @flag() open!: boolean;

  readonly #menu: ItemMenu = new ItemMenu(this, {
    opener: () => this.find('#control'),
    place: (scene) => placeBelow(this.getBoundingClientRect(), scene),
  });

  /** It was turned on before it had a group. @internal */
  wanted = false;

  readonly #trigger = new MenuTrigger(this.#menu, () => this.#hasMenu && !this.isDisabled);

  constructor() {
    super();
    new Children(this, {});
  }

  get #group(): ChoiceGroup | null {
    return this.closest<ChoiceGroup>('aqua-bevel-group:defined');
  }

  get #role(): string {
    return this.#group?.exclusive
      ? 'radio'
      : this.#group?.getAttribute('behavior') === 'toggle'
        ? 'toggle'
        : this.behavior;
  }

  get #hasMenu(): boolean {
    return !!this.querySelector(':scope > [slot=menu]');
  }

  /** @internal */
  override get isDisabled(): boolean {
    return super.isDisabled || !!this.#group?.isDisabled;
  }

  /** Whether it is in. */
  override get checked(): boolean {
    const group = this.#group;
    return group?.exclusive ? group.isOn(this) : super.checked;
  }

  override set checked(checked: boolean) {
    const group = this.#group;
    const on = isOn(checked);
    this.wanted = !group && on;
    if (!group?.exclusive) super.checked = on;
    else if (on || group.chosen === this) group.select(on ? this : undefined);
  }

  /** Opens its menu. Resolves with the value that was chosen, or an empty string. */
  show(): Promise<string> {
    return this.#menu.state.show();
  }

  /** Closes its menu. */
  close(value?: string): void {
    this.#menu.state.close(value);
  }

  override click(): void {
    this.flush();
    this.find('#control')?.click();
  }

  protected override get fallbackName(): string {
    return '';
  }

  protected override get formValue(): FormValue {
    return this.#role === 'toggle' ? super.formValue : null;
  }

  protected override labelClicked(event: MouseEvent): void {
    consume(event);
    this.click();
  }

  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (name === 'open') this.#menu.state.sync();
  }

  #onPointerDown(press: PointerEvent): void {
    if (this.isDisabled) return;
    if (this.#hasMenu && !this.longPress) return this.#trigger.handleEvent(press);
    trackPress(press, (pressed) => this.setState('pressed', pressed));
    if (this.#hasMenu) onLongPress(press, () => this.#menu.showHeld(press));
  }

  #onClick(event: MouseEvent): void {
    if (this.#hasMenu && !this.longPress) this.#trigger.handleEvent(event);
    else if (this.#role === 'radio') this.#group?.pick(this, event);
    else if (this.#role === 'toggle') {
      this.checked = this.indeterminate || !this.checked;
      this.indeterminate = false;
      emitEdit(this);
    }
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!this.longPress || event.key === 'ArrowDown') this.#trigger.handleEvent(event);
  }

  protected override render(): TemplateResult {
    const { checked, indeterminate } = this;
    const role = this.#role;
    const hasMenu = this.#hasMenu;
    const group = this.#group;
    const joined = group?.hasAttribute('joined') ? 'joined' : '';
    const state = indeterminate ? 'mixed' : checked && role !== 'push' ? 'on' : '';
    return html`
      <button
        id="control"
        class="text ${this.shape} ${this.bevel}-bevel ${this.labelPosition} ${state} ${joined} ${hasMenu ? 'opens' : ''}"
        part="button"
        role=${role === 'radio' ? role : nothing}
        tabindex=${role === 'radio' && group?.tabStop !== this ? -1 : 0}
        aria-checked=${role === 'radio' ? checked : nothing}
        aria-pressed=${role === 'toggle' ? (indeterminate ? 'mixed' : checked) : nothing}
        aria-haspopup=${hasMenu && role !== 'radio' ? 'menu' : nothing}
        aria-expanded=${hasMenu && role !== 'radio' ? this.#menu.state.shown : nothing}
        ?disabled=${this.isDisabled}
        @pointerdown=${this.#onPointerDown}
        @click=${this.#onClick}
        @keydown=${this.#onKeyDown}
      >
        <slot name="icon">${pictureAt(this.icon)}</slot>
        <slot></slot>
        ${this.label}
      </button>
      ${this.#menu.renderItems(this.label, 'menu')}
    `;
  }
}

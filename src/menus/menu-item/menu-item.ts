import { type TemplateResult, html, nothing } from 'lit';
import { chordName, chordSymbols } from '../../behaviors/keyboard/chord.js';
import { pictureAt } from '../../behaviors/pictures/picture.js';
import { type Command, checkedChord, commands } from '../../behaviors/keyboard/shortcuts.js';
import { targetOf } from '../../behaviors/overlays/target.js';
import { choice, flag, isOn, text } from '../../core/attributes.js';
import { bubbling, consume, emit } from '../../core/events.js';
import { closest, findWithin, flatPath, isReachable, labelText, setAttribute } from '../../core/tree.js';
import { AquaElement } from '../../themes/aqua-element.js';
import { EntryLink } from '../panel/entry-link.js';
import { type MenuEntry, listOf, menuOf } from '../panel/item-menu.js';
import { menuItemStyles } from './menu-item.styles.js';

export interface AquaSelectDetail {
  value: string;
  checked: boolean;
  item: AquaMenuItem;
}

/**
 * A command or a setting in a menu.
 *
 * @tag aqua-menu-item
 * @slot - The item's name. Give the item a `style` to show it in its own font.
 * @slot icon - A 16 px picture before the name.
 * @fires {CustomEvent<AquaSelectDetail>} aqua-select - It was chosen, by pointer, key or shortcut. Bubbles.
 * @csspart row - The whole line.
 * @csspart label - The name.
 * @csspart shortcut - The keyboard equivalent.
 */
export class AquaMenuItem extends AquaElement implements MenuEntry, Command {
  static override styles = menuItemStyles;

  static override properties = { value: { noAccessor: true }, disabled: { type: Boolean, noAccessor: true } };

  /** A `checkbox` item toggles. A `radio` item unchecks the others of its group. */
  @choice('normal', 'checkbox', 'radio') type!: 'normal' | 'checkbox' | 'radio';
  /** Shows the mark. */
  @flag() checked!: boolean;
  /** Shows a dash: the setting holds for part of the selection. */
  @flag() indeterminate!: boolean;
  /** The mark of a checked item. On a normal item, a mark that always shows. */
  @choice('', 'check', 'dash', 'bullet', 'diamond') mark!: '' | 'check' | 'dash' | 'bullet' | 'diamond';
  /** Names a group of radio items. Without it, those between two separators form one. */
  @text() group!: string;
  /** A keyboard equivalent, such as `Mod+Shift+S`. */
  @text() shortcut!: string;
  /** The address of a 16 px picture. */
  @text() icon!: string;
  /** Takes the place of the item before it while Option is held. */
  @flag() alternate!: boolean;
  /** In an `aqua-app`, the command that it runs. The application then dims it while nothing can handle that. */
  @text() command!: string;

  /** The browser is left to act on its shortcut. @internal */
  leavesKey = false;
  #title?: string;
  #unhandled = false;
  readonly #link = new EntryLink(this);

  constructor() {
    super();
    this.addEventListener('click', (event) => (this.disabled ? consume(event) : this.#choose()), true);
  }

  /**
   * What `aqua-select` reports. Without it, the item's name.
   * @attr value
   */
  get value(): string {
    return this.getAttribute('value') ?? this.text;
  }

  set value(value: string) {
    setAttribute(this, 'value', value);
  }

  /**
   * Dims the item. It also reads true while nothing can handle the item's `command`.
   * @attr disabled
   */
  get disabled(): boolean {
    return (this.#unhandled && !!this.command) || this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', isOn(disabled));
  }

  /** The item's name. */
  get text(): string {
    return this.#title ?? labelText(this);
  }

  /** Its application says whether its command can run now, and perhaps gives it other words. @internal */
  followCommand(handled: boolean, title: string | undefined): void {
    if (handled === this.#unhandled) this.attributeChanged('disabled');
    if (handled === this.#unhandled || title !== this.#title) this.requestUpdate();
    this.#unhandled = !handled;
    this.#title = title;
  }

  /** @internal */
  get rowElement(): HTMLElement | null {
    return this.find('.row');
  }

  /** @internal */
  get takesShortcut(): boolean {
    return !this.leavesKey && this.available;
  }

  /** Whether the user could choose it now. @internal */
  get available(): boolean {
    const list = flatPath(this).findLast((element) => element.matches('[role=menu]'));
    const outermost = (list?.getRootNode() as ShadowRoot | undefined)?.host ?? this;
    const off =
      this.disabled ||
      closest(this, '[hidden],[inert],aqua-menu[disabled]') ||
      outermost.matches('[disabled],:disabled,:state(switched-off)');
    return (
      !off &&
      isReachable(
        closest(this, 'aqua-menu-bar') ??
          (outermost.localName === 'aqua-context-menu' ? (targetOf(outermost) ?? outermost) : outermost),
      )
    );
  }

  /** @internal */
  runShortcut(): void {
    const title = flatPath(this).findLast((element) => element.localName === 'aqua-menu');
    (title as { flash?(): void } | undefined)?.flash?.();
    this.click();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    commands.set(this, !!this.shortcut);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    commands.set(this, false);
  }

  protected override attributeChanged(name: string): void {
    if (!this.isConnected) return;
    this.#link.changed();
    if (name === 'shortcut') commands.set(this, !!this.shortcut);
    if (name === 'checked' && this.checked && this.hasUpdated) this.#uncheckOthers();
  }

  #radioGroup(): AquaMenuItem[] {
    const lines = findWithin(listOf(this) ?? null, 'aqua-menu-item,aqua-menu,aqua-separator');
    const section = (line: Element): number =>
      lines
        .slice(0, lines.indexOf(line as HTMLElement))
        .findLastIndex((before) => before.localName === 'aqua-separator');
    const own = section(this);
    return (lines as AquaMenuItem[]).filter(
      (item) => item.type === 'radio' && item.group === this.group && (this.group || section(item) === own),
    );
  }

  #uncheckOthers(): void {
    if (this.type !== 'radio') return;
    for (const item of this.#radioGroup()) if (item !== this) item.checked = item.indeterminate = false;
  }

  #choose(): void {
    if (this.type !== 'normal') {
      this.checked = this.type === 'radio' || this.indeterminate || !this.checked;
      this.indeterminate = false;
    }
    const detail: AquaSelectDetail = { value: this.value, checked: this.checked, item: this };
    emit(this, 'aqua-select', detail, bubbling);
  }

  #onTextChange(): void {
    menuOf(this)?.host.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { type, checked, indeterminate, shortcut } = this;
    const chord = checkedChord(this, 'shortcut', shortcut);
    const [modifiers, key] = chord ? chordSymbols(chord) : [];
    // prettier-ignore
    const symbols = html`${modifiers}<span>${key}</span>`;
    const plain = type === 'normal';
    const mark = indeterminate ? 'dash' : checked ? this.mark || 'check' : plain && this.mark;
    return html`
      <div
        class="row"
        part="row"
        role=${plain ? 'menuitem' : `menuitem${type}`}
        tabindex="-1"
        data-mark=${mark || nothing}
        aria-checked=${plain ? nothing : indeterminate && type === 'checkbox' ? 'mixed' : checked}
        aria-disabled=${this.disabled || nothing}
        aria-keyshortcuts=${chord ? chordName(chord) : nothing}
      >
        <slot name="icon">${pictureAt(this.icon)}</slot>
        <span class="label" part="label">
          ${
            this.#title ??
            html`
              <slot @slotchange=${this.#onTextChange}></slot>
            `
          }
        </span>
        <span class="shortcut" part="shortcut" aria-hidden="true" ?hidden=${!chord}>${symbols}</span>
      </div>
    `;
  }
}

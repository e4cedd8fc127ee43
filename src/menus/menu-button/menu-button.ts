import { type TemplateResult, html, nothing } from 'lit';
import { Naming } from '../../behaviors/forms/naming.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { placeBelow } from '../../behaviors/overlays/placement.js';
import { flag, text } from '../../core/attributes.js';
import { isSwitchedOff } from '../../layout/group-box/switch-off.js';
import { ItemMenu } from '../panel/item-menu.js';
import { MenuTrigger } from '../panel/menu-trigger.js';

/**
 * A button with a menu of commands below it.
 *
 * @csspart button - The button.
 * @partsOf MenuPanel
 */
export abstract class MenuButton extends OpenableElement {
  /** The words on the button. */
  @text() label!: string;
  /** Dims the button. */
  @flag() disabled!: boolean;

  protected readonly menu: ItemMenu = new ItemMenu(this, {
    opener: () => this.find('#control'),
    place: (scene) => placeBelow((this.find('#control') as Element).getBoundingClientRect(), scene),
  });

  protected readonly openState = this.menu.state;
  readonly #trigger = new MenuTrigger(this.menu, () => !this.off);

  constructor() {
    super();
    new Naming(this, '#control');
  }

  protected get off(): boolean {
    return this.disabled || isSwitchedOff(this);
  }

  override focus(options?: FocusOptions): void {
    this.find('#control')?.focus(options);
  }

  protected renderButton(classes: string, content: unknown): TemplateResult {
    return html`
      <div
        id="control"
        class="text ${classes}"
        part="button"
        role="button"
        tabindex=${this.off ? nothing : 0}
        aria-haspopup="menu"
        aria-expanded=${this.openState.shown}
        aria-disabled=${this.off || nothing}
        @pointerdown=${this.#trigger}
        @click=${this.#trigger}
        @keydown=${this.#trigger}
      >
        ${content}
      </div>
    `;
  }
}

import { type TemplateResult, html } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { placeBelow } from '../../behaviors/overlays/placement.js';
import { positionPopup } from '../../behaviors/overlays/popup.js';
import { isCommandHeld } from '../../behaviors/keyboard/shortcuts.js';
import { ensureDrawn, keepClickInside, targetOf } from '../../behaviors/overlays/target.js';
import { text } from '../../core/attributes.js';
import { consume, isComposing, listen } from '../../core/events.js';
import { setHelpText, takesHelpText } from '../../core/help-text.js';
import { Registry } from '../../core/registry.js';
import { labelText, setAttribute, windowOf } from '../../core/tree.js';
import { helpTagStyles } from './help-tag.styles.js';
import { followTarget } from './help-triggers.js';

// A control may arrive after its tag, or be replaced. It is looked for again whenever the user comes near anything.
const attachAll = ({ target }: Event): void => tags.near(target as Node).forEach((tag) => tag.attach());
const tags: Registry<AquaHelpTag> = new Registry({ pointerover: attachAll, keydown: attachAll });

/**
 * A few words about a control, shown below it: a yellow tag in Aqua and a balloon in Platinum.
 *
 * @tag aqua-help-tag
 * @slot - The words, which also become the control's accessible description.
 * @slot expanded - Longer words, shown instead while Command (elsewhere Control) is held.
 * @csspart tag - The tag or balloon.
 */
export class AquaHelpTag extends OpenableElement {
  static override styles = helpTagStyles;

  /** The id of its control. Without it, its parent. */
  @text('for') htmlFor!: string;

  protected readonly openState: OpenState = new OpenState(this, {
    present: () => this.#present(),
    dismiss: () => this.#dismiss(),
  });
  #target: HTMLElement | null = null;
  #detach?: () => void;
  /** Gives the control its description, or without words takes it back. */
  #describe?: (words?: string) => void;
  #stopListening?: () => void;
  #expanded = false;

  constructor() {
    super();
    new Children(this, { subtree: true, characterData: true }, () => this.#describe?.(labelText(this)));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    tags.set(this, true);
    this.attach();
    if (!this.#target) requestAnimationFrame(() => this.attach());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    tags.set(this, false);
    this.attach();
  }

  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    if (name === 'for') this.attach();
  }

  /** @internal */
  attach(): void {
    const target = targetOf(this);
    if (target === this.#target) return;
    this.#detach?.();
    this.#detach = undefined;
    this.#target = target;
    if (!target) return;
    const stop = followTarget(this, target);
    const { ariaDescription } = target;
    const others = target.getAttribute('aria-describedby');
    const joins = others && !target.ariaDescribedByElements?.includes(this);
    // `aria-describedby` would hide a plain description, so the tag joins it.
    if (joins) target.ariaDescribedByElements = [...(target.ariaDescribedByElements ?? []), this];
    this.#describe = (words) => {
      if (others) return;
      if (takesHelpText(target)) setHelpText(target, words);
      else target.ariaDescription = words ?? ariaDescription;
    };
    this.#describe(labelText(this));
    this.#detach = () => {
      stop();
      this.#describe?.();
      this.#describe = undefined;
      if (joins) setAttribute(target, 'aria-describedby', others);
    };
  }

  get #popup(): HTMLElement {
    return this.find('[popover]') as HTMLElement;
  }

  #present(): void {
    const position = (): void => this.#position();
    const onKey = (event: KeyboardEvent): void => {
      if (event.type === 'keydown' && event.key === 'Escape' && !isComposing(event)) {
        consume(event);
        return this.close();
      }
      this.#expanded = isCommandHeld(event) && !!this.querySelector('[slot=expanded]');
      this.requestUpdate();
    };
    for (const other of tags.near(this)) if (other !== this) other.close();
    this.#stopListening = listen(
      windowOf(this),
      { keydown: onKey, keyup: onKey, scroll: position, resize: position },
      true,
    );
    ensureDrawn(this);
    this.setState('showing', true);
    this.#popup.showPopover();
    position();
  }

  #dismiss(): void {
    this.#stopListening?.();
    this.#expanded = false;
    this.#popup.hidePopover();
    this.setState('showing', false);
  }

  #position(): void {
    const anchor = (this.#target ?? this).getBoundingClientRect();
    const { x, y } = positionPopup(this.#popup, (scene) => placeBelow(anchor, scene, 'centre'));
    this.#popup.classList.toggle('above', y < anchor.y);
    this.#popup.style.setProperty('--_tip', `${anchor.x + anchor.width / 2 - x}px`);
  }

  protected override updated(): void {
    if (this.openState.shown) this.#position();
  }

  protected override render(): TemplateResult {
    return html`
      <div popover="manual" @click=${keepClickInside}>
        <div class="text" part="tag" role="tooltip"><slot name=${this.#expanded ? 'expanded' : ''}></slot></div>
      </div>
    `;
  }
}

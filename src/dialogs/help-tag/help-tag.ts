import { type TemplateResult, html } from 'lit';
import { Children } from '../../behaviors/observers/children.js';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { placeBelow } from '../../behaviors/overlays/placement.js';
import { type Anchoring, followAnchor, popupLength, positionPopup } from '../../behaviors/overlays/popup.js';
import { isCommandHeld } from '../../behaviors/keyboard/platform.js';
import { keepClickInside } from '../../behaviors/overlays/keep-click.js';
import { ensureDrawn, targetOf } from '../../behaviors/overlays/target.js';
import { text } from '../../core/attributes.js';
import { consume, isComposing, listen } from '../../core/events.js';
import { viewportBox } from '../../core/coordinates.js';
import { isNode } from '../../core/nodes.js';
import { rendered } from '../../core/rendered.js';
import { Registry } from '../../core/registry.js';
import { windowOf } from '../../core/tree.js';
import { Description } from './description.js';
import { helpTagStyles } from './help-tag.styles.js';
import { followTarget } from './help-triggers.js';

// A control may arrive after its tag, or be replaced. It is looked for again whenever the user comes near anything.
function attachAll({ target }: Event): void {
  if (isNode(target)) for (const tag of tags.near(target)) tag.attach();
}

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
    transient: () => true,
    present: () => this.#present(),
    dismiss: () => this.#dismiss(),
  });
  #target: Element | null = null;
  #stopFollowing?: () => void;
  #description?: Description;
  #anchoring?: Anchoring;
  #undoDrawing?: () => void;
  #stopListening?: () => void;
  #expanded = false;

  constructor() {
    super();
    new Children(this, { subtree: true, characterData: true }, () => this.#description?.update());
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
    this.#stopFollowing?.();
    this.#description?.end();
    this.#target = target;
    this.#stopFollowing = target ? followTarget(this, target) : undefined;
    this.#description = target ? new Description(this, target) : undefined;
  }

  get #popup(): HTMLElement {
    return rendered(this, '[popover]');
  }

  #present(): void {
    const onKey = (event: KeyboardEvent): void => {
      if (event.type === 'keydown' && event.key === 'Escape' && !isComposing(event)) {
        consume(event);
        return this.close();
      }
      this.#expanded = isCommandHeld(event) && !!this.querySelector('[slot=expanded]');
      this.requestUpdate();
    };
    for (const other of tags.near(this)) if (other !== this) other.close();
    this.#stopListening = listen(windowOf(this), { keydown: onKey, keyup: onKey }, true);
    this.#undoDrawing = ensureDrawn(this);
    this.setState('showing', true);
    this.#popup.showPopover();
    this.#position();
    this.#anchoring = followAnchor(this.#popup, this.#target ?? this, {
      position: () => this.#position(),
      leave: () => this.openState.end(),
    });
  }

  #dismiss(): void {
    this.#stopListening?.();
    this.#anchoring?.stop();
    this.#expanded = false;
    this.#popup.hidePopover();
    this.setState('showing', false);
    this.#undoDrawing?.();
  }

  #position(): void {
    const anchor = viewportBox(this.#target ?? this);
    const { x, y } = positionPopup(this.#popup, (scene) => placeBelow(anchor, scene, 'centre'));
    this.#popup.classList.toggle('above', y < anchor.y);
    this.#popup.style.setProperty('--_tip', popupLength(this.#popup, anchor.x + anchor.width / 2 - x));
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

import { type TemplateResult, html, nothing } from 'lit';
import { type KeyedButton, answerKey, keyScopeOf } from '../../behaviors/keyboard/dialog-keys.js';
import { FormAssociated } from '../../behaviors/forms/form-associated.js';
import { watchOnScreen } from '../../behaviors/observers/on-screen.js';
import { trackPress } from '../../behaviors/pointer/press.js';
import { choice, flag, text } from '../../core/attributes.js';
import { consume, emit, listen } from '../../core/events.js';
import { descriptionOf } from '../../core/help-text.js';
import { say } from '../../core/strings.js';
import { buttonStyles } from './button.styles.js';
import { actOnForm, catchImplicitSubmit } from './form-action.js';

const highlightTime = 130;

declare global {
  interface WindowEventMap {
    /** Tells default buttons which button is held down, if any. @internal */
    'aqua--press': CustomEvent<Element | null>;
  }
}

/**
 * A push button.
 *
 * @tag aqua-button
 * @slot - The label.
 * @csspart button - The native button or link.
 * @cssstate pressed - The button is held down.
 */
export class AquaButton extends FormAssociated implements KeyedButton {
  static override styles = buttonStyles;

  /** What the button does to its form. */
  @choice('button', 'submit', 'reset') type!: 'button' | 'submit' | 'reset';
  /** Sent with `name` when it submits a form, and the result of a sheet or dialog that it closes. */
  @text() value!: string;
  /** Gives it colour or the ring, and lets Return press it in a dialog, sheet or window. */
  @flag() default!: boolean;
  /** Lets Escape and Command-period press it in a dialog, sheet or window. */
  @flag() cancel!: boolean;
  /** Says that it can lose data. A sheet or dialog sets it apart from the safe buttons. */
  @flag() destructive!: boolean;
  /** Makes it the Help button. */
  @flag() help!: boolean;
  /** Makes it a link to this address. */
  @text() href!: string;
  /** Where the link opens. */
  @text() target!: string;
  /** The link's relation to this page. */
  @text() rel!: string;
  /** Downloads the link's target, under this name if one is given. */
  @text() download!: string;

  #stopListening?: () => void;

  override connectedCallback(): void {
    this.requestUpdate();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listen();
  }

  protected override updated(): void {
    // References do for a button, whose own text is its usual name. Fields need `Naming`.
    const button = this.find('.button') as Element;
    button.ariaLabelledByElements = this.ariaLabelledByElements ?? (this.id ? ([...this.labels] as Element[]) : null);
    button.ariaDescribedByElements = this.ariaDescribedByElements;
    button.ariaDescription = descriptionOf(this);
    this.#listen();
  }

  #listen(): void {
    this.#stopListening?.();
    watchOnScreen(this, this.isConnected && this.default);
    if (!this.isConnected || !(this.default || this.cancel || this.type === 'submit')) return;
    this.#stopListening = listen(this.ownerDocument, {
      keydown: (event) => answerKey(this, event),
      keypress: (event) => catchImplicitSubmit(this, event),
      'aqua--press': ({ detail }) => this.setState('yielding', !!detail && keyScopeOf(detail) === keyScopeOf(this)),
    });
  }

  override click(): void {
    this.flush();
    if (this.hasUpdated) this.find('.button')?.click();
    else super.click();
  }

  /** @internal */
  pressByKey(): void {
    this.#setPressed(true);
    setTimeout(() => this.#setPressed(false), highlightTime);
    this.click();
  }

  protected override labelClicked(event: MouseEvent): void {
    if (!this.hasUpdated) return;
    consume(event);
    this.click();
  }

  #setPressed(pressed: boolean): void {
    // Losing the focus to a button that is being pressed must not announce that none is.
    if (pressed === this.matches(':state(pressed)')) return;
    this.setState('pressed', pressed);
    emit(this.ownerDocument, 'aqua--press', pressed ? this : null);
  }

  /** The one listener for every sign of a press. @internal */
  handleEvent(event: Event): void {
    if (this.isDisabled) return;
    if (event.type === 'pointerdown') trackPress(event as PointerEvent, (pressed) => this.#setPressed(pressed));
    else if (event.type === 'blur') this.#setPressed(false);
    else if ((event as KeyboardEvent).key === ' ' && !this.href) this.#setPressed(event.type === 'keydown');
  }

  // The inner form hears of a click only after every listener has had its chance to cancel it, as a native form does.
  #onSubmit(event: Event): void {
    event.preventDefault();
    if (this.form) actOnForm(this, this.form, this.type);
  }

  protected override render(): TemplateResult {
    const disabled = this.isDisabled;
    const name = this.ariaLabel ?? (this.help ? say(this, 'Help') : nothing);
    const mark = this.help
      ? html`
          <span class="mark">?</span>
        `
      : nothing;
    if (this.href && !disabled) {
      return html`
        <a
          class="button text"
          part="button"
          aria-label=${name}
          href=${this.href}
          target=${this.target || nothing}
          rel=${this.rel || nothing}
          download=${this.getAttribute('download') ?? nothing}
          @pointerdown=${this}
        >
          ${mark}
          <slot ?hidden=${this.help}></slot>
        </a>
      `;
    }
    return html`
      <button
        class="button text"
        part="button"
        aria-label=${name}
        form="action"
        ?disabled=${disabled}
        @pointerdown=${this}
        @keydown=${this}
        @keyup=${this}
        @blur=${this}
      >
        ${mark}
        <slot ?hidden=${this.help}></slot>
      </button>
      ${
        this.type === 'button'
          ? nothing
          : html`
              <form id="action" hidden @submit=${this.#onSubmit}></form>
            `
      }
    `;
  }
}

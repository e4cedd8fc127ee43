import { type TemplateResult, html, nothing } from 'lit';
import { type KeyedButton, answerKey, keyScopeOf } from '../../behaviors/keyboard/dialog-keys.js';
import { watchOnScreen } from '../../behaviors/observers/on-screen.js';
import { trackPress } from '../../behaviors/pointer/press.js';
import { choice, flag, text } from '../../core/attributes.js';
import { warn } from '../../core/errors.js';
import { bubbling, cancelable, consume, emit, isEvent, listen, originOf } from '../../core/events.js';
import { descriptionOf } from '../../core/help-text.js';
import { say } from '../../core/strings.js';
import { rootOf, setAttribute } from '../../core/tree.js';
import { buttonStyles } from './button.styles.js';
import { actOnForm, catchImplicitSubmit } from './form-action.js';
import { Submitter } from './submitter.js';

const highlightTime = 130;
const referring = '[id],[aria-labelledby],[aria-describedby],[popovertarget],[commandfor]';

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
export class AquaButton extends Submitter implements KeyedButton {
  static override styles = buttonStyles;

  /** What the button does to its form. */
  @choice('button', 'submit', 'reset') type!: 'button' | 'submit' | 'reset';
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
  /** What it asks of the element that `commandfor` names, such as `show-modal`. */
  @text() command!: string;
  /** What it does to the popover that `popovertarget` names: `toggle`, `show` or `hide`. */
  @text('popovertargetaction') popoverTargetAction!: string;

  #stopListening?: () => void;
  #customMessage = '';
  /** Targets that were given as elements. They need no id, and their attribute is then empty. */
  #targets?: Record<string, Element | null>;

  /**
   * The element that gets its `command`. Set the attribute to an id.
   * @attr commandfor
   */
  get commandForElement(): Element | null {
    return this.#target('commandfor');
  }

  set commandForElement(element: Element | null) {
    this.#setTarget('commandfor', element);
  }

  /**
   * The popover that it opens and closes. Set the attribute to an id.
   * @attr popovertarget
   */
  get popoverTargetElement(): Element | null {
    return this.#target('popovertarget');
  }

  set popoverTargetElement(element: Element | null) {
    this.#setTarget('popovertarget', element);
  }

  #target(attribute: string): Element | null {
    const id = this.getAttribute(attribute);
    return (id === '' ? this.#targets?.[attribute] : id && this.isConnected && rootOf(this).getElementById(id)) || null;
  }

  #setTarget(attribute: string, element: Element | null): void {
    (this.#targets ??= {})[attribute] = element;
    setAttribute(this, attribute, element && '');
  }

  /** Whether the form validates it, as it does only a submit button. */
  override get willValidate(): boolean {
    return this.type === 'submit' && super.willValidate;
  }

  /** Keeps a submit button's form from being sent, for a reason of your own. An empty string takes that back. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    const reason = this.willValidate ? this.#customMessage : '';
    this.internals.setValidity({ customError: !!reason }, reason, this.find('.button') ?? undefined);
  }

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
    const button = this.find('.button');
    if (!button) return;
    button.ariaLabelledByElements = this.ariaLabelledByElements ?? (this.id ? ([...this.labels] as Element[]) : null);
    button.ariaDescribedByElements = this.ariaDescribedByElements;
    button.ariaDescription = descriptionOf(this);
    if (this.#customMessage) this.setCustomValidity(this.#customMessage);
    if (!this.firstChild && this.hasAttribute('label')) warn(this, 'Write its label as its content.');
    if (this.matches(referring)) this.#followReferences();
    this.#listen();
  }

  /** What it points at may come later in the page, or be replaced by the time that it has focus. */
  #followReferences(): void {
    this.#passTargets();
    this.addEventListener('focus', this);
    if (this.ownerDocument.readyState === 'loading')
      this.ownerDocument.addEventListener('DOMContentLoaded', this, { once: true });
  }

  /** The native button inside opens popovers and gives commands, but cannot find their targets by id from there. */
  #passTargets(): void {
    const { commandForElement, popoverTargetAction, popoverTargetElement } = this;
    const button = this.find('button');
    if (!button) return;
    Object.assign(button, { commandForElement, popoverTargetAction, popoverTargetElement });
    // As attributes, which our dialogs read also in an engine without commands.
    for (const name of ['command', 'value']) setAttribute(button, name, this.getAttribute(name));
  }

  protected override clicked(click: MouseEvent): void {
    this.#passTargets();
    if (!this.isConnected || originOf(click) !== this) return;
    // A label clicks the host, but only a click on the native button does anything.
    consume(click);
    this.click();
  }

  #listen(): void {
    this.#stopListening?.();
    // It would not hear the release of a held Space.
    if (this.isDisabled || !this.isConnected) this.#setPressed(false);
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
    if (this.isConnected) return this.find('.button')?.click();
    // A form outside a document can be reset, but not sent.
    const taken = !this.isDisabled && this.dispatchEvent(new PointerEvent('click', { ...bubbling, ...cancelable }));
    if (taken && this.type === 'reset' && this.form) actOnForm(this, this.form, this.type);
  }

  /** @internal */
  pressByKey(): void {
    this.#setPressed(true);
    setTimeout(() => this.#setPressed(false), highlightTime);
    this.click();
  }

  #setPressed(pressed: boolean): void {
    // Losing the focus to a button that is being pressed must not announce that none is.
    if (pressed === this.matches(':state(pressed)')) return;
    this.setState('pressed', pressed);
    emit(this.ownerDocument, 'aqua--press', pressed ? this : null);
  }

  /** The one listener for every sign of a press, and for `#followReferences`. @internal */
  handleEvent(event: Event): void {
    if (event.type === 'focus' || event.type === 'DOMContentLoaded') return this.requestUpdate();
    if (this.isDisabled) return;
    if (isEvent(event, 'pointerdown')) trackPress(event, (pressed) => this.#setPressed(pressed));
    else if (event.type === 'blur') this.#setPressed(false);
    else if ('key' in event && event.key === ' ') this.#onSpace(event);
  }

  #onSpace({ type, currentTarget }: Event): void {
    this.#setPressed(type === 'keydown');
    // Most buttons never get here, and listeners take time to add.
    for (const release of ['keyup', 'blur']) currentTarget?.addEventListener(release, this);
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
        type="submit"
        form="action"
        ?disabled=${disabled}
        @pointerdown=${this}
        @keydown=${this}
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

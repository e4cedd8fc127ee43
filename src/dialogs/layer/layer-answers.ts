import { isCancelKey, keyScopeOf } from '../../behaviors/keyboard/dialog-keys.js';
import { isKeyTaken } from '../../behaviors/keyboard/key-owner.js';
import { reveal } from '../../behaviors/overlays/reveal.js';
import type { BaseElement } from '../../core/base-element.js';
import { originOf } from '../../core/events.js';
import { isTag } from '../../core/nodes.js';
import { rendered } from '../../core/rendered.js';
import { closest, findWithin } from '../../core/tree.js';
import { asDefaultAction } from './default-action.js';
import { keyedButton } from './layer-buttons.js';

interface Answered extends BaseElement {
  readonly open: boolean;
  readonly closedBy: string;
  close(value?: string): void;
}

/** Buttons among the answers that have other work than to close it. */
const givesNoAnswer = '[help],[href],[type=reset],[popovertarget],[command$=popover],[command$=close]';

const sameKeyTime = 500;

/** The ways in which the user closes a layer. Each ignores what belongs to a dialog, popover or field inside it. */
export class LayerAnswers {
  readonly #layer: Answered;
  /** When it last left an Escape to something inside. */
  #yieldedAt = -Infinity;

  constructor(layer: Answered) {
    this.#layer = layer;
  }

  get #dialog(): HTMLElement {
    return rendered(this.#layer, 'dialog');
  }

  /** Fires `cancel`, and says whether the closing may go on. */
  mayCancel(): boolean {
    return this.#layer.open && this.#layer.dispatchEvent(new Event('cancel', { cancelable: true }));
  }

  /** Does what Escape does. */
  dismiss(): void {
    const button = keyedButton(this.#dialog, 'cancel');
    if (this.#layer.closedBy === 'none' || button?.isDisabled || !this.mayCancel()) return;
    if (button) button.pressByKey();
    else this.#layer.close();
  }

  /** Reports the first field that is not valid. */
  #validate(): boolean {
    const fields = findWithin<HTMLInputElement>(this.#layer.find('.content'), ':invalid:not(form,fieldset)');
    const field = fields.find((each) => !each.form?.noValidate && closest(each, 'dialog') === this.#dialog);
    if (field) reveal(field);
    return !field || field.reportValidity();
  }

  readonly onButtonClick = (event: MouseEvent): void => {
    const layer = this.#layer;
    const path = event.composedPath();
    const roots = [layer.shadowRoot, layer.getRootNode()];
    const button = path
      .slice(0, path.indexOf(this.#dialog))
      .filter((node) => isTag(node, 'aqua-button', 'button'))
      .findLast((node) => node.localName === 'aqua-button' || roots.includes(node.getRootNode()));
    if (!button || event.defaultPrevented || button.matches(givesNoAnswer)) return;
    if (closest(button, 'dialog,[popover]') !== this.#dialog) return;
    const accepts = button.matches(':is([default],[type=submit]):not([cancel],[formnovalidate])');
    if (accepts && !this.#validate()) event.preventDefault();
    // The form is sent after the click, and must be before anyone hears that the dialog has closed.
    else if (button.type === 'submit' && button.form) setTimeout(() => layer.open && layer.close(button.value));
    else layer.close(button.value);
  };

  // `method="dialog"` looks for its dialog in the form's own tree, where there is none.
  readonly onSubmit = {
    capture: true,
    handleEvent: (event: SubmitEvent): void => {
      const [form, submitter] = [originOf(event), event.submitter];
      const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
      if (method?.toLowerCase() !== 'dialog' || closest(form, 'dialog') !== this.#dialog) return;
      asDefaultAction(event, () => {
        event.preventDefault();
        this.#layer.close(submitter?.getAttribute('value') ?? undefined);
      });
    },
  };

  onCancelKey(event: KeyboardEvent): void {
    if (!isCancelKey(event)) return;
    const scope = keyScopeOf(originOf(event));
    if (scope && scope !== this.#dialog && keyedButton(scope, 'cancel')) return;
    const answer = (): void => {
      if (isKeyTaken(event, this.#dialog)) return void (this.#yieldedAt = event.timeStamp);
      event.preventDefault();
      if (!event.repeat) this.dismiss();
    };
    // After a framework's listeners, which are at its root, and before buttons and shortcuts, at the document.
    asDefaultAction(event, answer, this.#layer.ownerDocument.documentElement);
  }

  /** A close request that was no key in the dialog, such as a phone's Back gesture. */
  readonly onCloseRequest = (event: Event): void => {
    // A file input's `cancel` bubbles.
    if (event.target !== this.#dialog) return;
    event.preventDefault();
    // WebKit sends one Escape to both a popover and the dialog under it.
    if (event.timeStamp - this.#yieldedAt > sameKeyTime) this.dismiss();
  };
}

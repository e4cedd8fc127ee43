import { Naming } from '../../behaviors/forms/naming.js';
import { watchOnScreen } from '../../behaviors/observers/on-screen.js';
import { text } from '../../core/attributes.js';
import type { Phrase } from '../../core/phrases.js';
import { say } from '../../core/strings.js';
import { AquaElement } from '../../themes/aqua-element.js';

/** What shows an amount or activity and takes no input. */
export abstract class Indicator extends AquaElement {
  /** Lets a `<label>` name it, as it names a native `<progress>`. @internal */
  static formAssociated = true;

  /** Names it for assistive technology. */
  @text() label!: string;

  constructor(defaultName: Phrase) {
    super();
    new Naming(this, '[role]', () => this.label || say(this, defaultName));
  }

  protected get moving(): boolean {
    return false;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    watchOnScreen(this, false);
  }

  protected override updated(): void {
    watchOnScreen(this, this.isConnected && this.moving);
  }
}

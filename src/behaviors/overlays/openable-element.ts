import { flag } from '../../core/attributes.js';
import { AquaElement } from '../../themes/aqua-element.js';
import type { OpenState } from './open-state.js';

/**
 * @fires {CustomEvent} aqua-open - It has opened.
 * @fires {CustomEvent<{value: string}>} aqua-before-close - It is about to close. Cancel the event to keep it open.
 * @fires {CustomEvent<{value: string}>} aqua-close - It has closed.
 */
export abstract class OpenableElement<Result = string> extends AquaElement {
  /** Whether it is open. Removing this closes it without `aqua-before-close`. */
  @flag() open!: boolean;

  protected abstract readonly openState: OpenState;

  /** Opens it. Resolves, once it has closed, with the value that it closed with. */
  show(): Promise<Result> {
    return this.openState.show().then((value) => this.resultOf(value));
  }

  protected resultOf(value: string): Result {
    return value as Result;
  }

  /** Closes it, unless a listener cancels `aqua-before-close`. */
  close(value?: string): void {
    this.openState.close(value);
  }

  protected override attributeChanged(name: string): void {
    if (name === 'open') this.openState.sync();
  }
}

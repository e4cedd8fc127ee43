import { type TemplateResult, html } from 'lit';
import { OpenState } from '../../behaviors/overlays/open-state.js';
import { OpenableElement } from '../../behaviors/overlays/openable-element.js';
import { text } from '../../core/attributes.js';
import type { AquaWindow } from '../../windows/window/window.js';

/**
 * An element that is a ready-made window, shut until it is shown.
 *
 * @csspart window - The window.
 */
export abstract class Accessory extends OpenableElement {
  /** The window's title, in place of the usual one. */
  @text() label!: string;

  protected readonly openState: OpenState = new OpenState(this, {
    standing: true,
    present: () => this.flush(),
    dismiss: () => this.flush(),
  });

  override show(): Promise<string> {
    const closing = super.show();
    this.find<AquaWindow>('aqua-window')?.activate();
    return closing;
  }

  #onBeforeClose(event: Event): void {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.close();
  }

  protected renderWindow(title: string, kind: AquaWindow['kind'], content: unknown, closable = true): TemplateResult {
    return html`
      <aqua-window
        part="window"
        kind=${kind}
        label=${this.label || title}
        ?closed=${!this.open}
        ?no-close=${!closable}
        no-zoom
        no-resize
        @aqua-before-close=${this.#onBeforeClose}
      >
        ${content}
      </aqua-window>
    `;
  }
}

import type { BaseElement } from '../../core/base-element.js';

type Styles = Partial<
  Record<'translate' | 'zIndex' | 'width' | 'height' | 'minWidth' | 'minHeight' | 'maxWidth' | 'maxHeight', string>
>;

/**
 * The styles that put a window in its place on a desktop. A window from markup may yet be hydrated, and a `style`
 * attribute would be a mismatch, so a finished animation holds them. A script's window takes the quicker inline way.
 */
export class WindowPlacement {
  readonly #window: BaseElement;
  readonly #fromMarkup: boolean;
  #styles: Styles = {};
  #animation?: Animation;

  /** Call from the window's constructor, where only one from markup is connected or being parsed. */
  constructor(window: BaseElement) {
    this.#window = window;
    this.#fromMarkup = window.isConnected || window.ownerDocument?.readyState === 'loading';
  }

  set(styles: Styles): void {
    Object.assign(this.#styles, styles);
    if (!this.#fromMarkup) return void Object.assign(this.#window.style, styles);
    const keyframe = Object.fromEntries(Object.entries(this.#styles).filter(([, value]) => value));
    (this.#animation ??= this.#window.animate([], { fill: 'forwards' })).persist();
    (this.#animation.effect as KeyframeEffect).setKeyframes([keyframe, keyframe]);
    // WebKit must restyle the shadow tree with its host, and setting a state sees to that.
    this.#window.setState('managed', true);
  }

  clear(): void {
    if (!this.#fromMarkup) for (const name in this.#styles) this.set({ [name]: '' });
    this.#animation?.cancel();
    this.#animation = undefined;
    this.#styles = {};
  }
}
